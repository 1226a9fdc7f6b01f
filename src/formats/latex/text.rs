//! Any text as LaTeX source that compiles, also under pdfLaTeX and without further packages.

use std::collections::BTreeSet;

/// Each character, followed by what prints it in a formula.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta
    ϑ\vartheta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon
    φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z}
    Η\mathrm{H} Θ\Theta Ι\mathrm{I} Κ\mathrm{K} Λ\Lambda Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi
    Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi Χ\mathrm{X} Ψ\Psi Ω\Omega
    −- ∞\infty ⊥\bot ⊤\top ≤\leq ≥\geq ≠\neq ≈\approx ×\times ✓\surd ∈\in ∧\wedge ∨\vee ⇒\Rightarrow
    →\rightarrow ←\leftarrow ′' ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9";
/// Latin letters and marks that pdfLaTeX has in its 8-bit fonts, but not in its default ones.
const ONLY_IN_T1: &str = "«»‹›‚„˛ÐðÞþĄąĐđĘęĮįŊŋǪǫŲų";
/// pdfLaTeX knows every other character up to `ž`.
const UNKNOWN_LATIN: &str = "ĦħĸĿŀŉŦŧ";
const KNOWN_MARKS: &str = "‘’“”—…•€";

/// `text` as LaTeX source that prints it.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        let command = match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => &format!("\\{c}"),
            // After a row's `\\` or a rule, these would start an argument.
            '[' | '*' if out.is_empty() => &format!("{{{c}}}"),
            '\\' => "\\textbackslash{}",
            '^' => "\\textasciicircum{}",
            '~' => "\\textasciitilde{}",
            '<' => "\\textless{}",
            '>' => "\\textgreater{}",
            '|' => "\\textbar{}",
            '-' if out.ends_with('-') => "{}-",
            '–' => "\\textendash{}",
            '"' => "\\texttt{\\char34}",
            _ if c.is_control() || c.is_whitespace() => " ",
            _ if ONLY_IN_T1.contains(c) => {
                &format!("{{\\ifdefined\\Umathcode\\else\\fontencoding{{T1}}\\selectfont\\fi {c}}}")
            }
            _ => &symbol(c).map_or_else(|| c.to_string(), |symbol| format!("${symbol}$")),
        };
        out += command;
    }
    out
}

fn symbol(c: char) -> Option<&'static str> {
    (!c.is_ascii()).then(|| SYMBOLS.split_whitespace().find_map(|entry| entry.strip_prefix(c)))?
}

/// Lines that make pdfLaTeX print the code of each character in `source` for which the document has
/// no font, where it would otherwise stop. They mean nothing to XeLaTeX and LuaLaTeX.
pub(super) fn stand_ins(source: &str) -> String {
    let is_doubtful = |&c: &char| {
        UNKNOWN_LATIN.contains(c)
            || (c > 'ž' && !KNOWN_MARKS.contains(c) && !ONLY_IN_T1.contains(c))
    };
    let line = |c: char| {
        let name = format!("\\csname u8:\\detokenize{{{c}}}\\endcsname");
        format!("\\expandafter\\providecommand{name}{{{{[U+{:04X}]}}}}%\n", u32::from(c))
    };
    BTreeSet::from_iter(source.chars().filter(is_doubtful)).into_iter().map(line).collect()
}
