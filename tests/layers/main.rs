//! Each folder of `src/`, and of `src/ui/`, uses only those before it.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{ItemMod, Macro, UseTree};

/// A module, and its children in the order in which they may use one another.
const ORDERS: [(&str, &str); 2] = [
    (
        "",
        "model solver sums notions advice unknowns regions wording figures meetings formats report exercises api library cli ui bin",
    ),
    (
        "ui",
        "storage site state worker widgets svg settled results picture explanations dominance map decide canvas \
         lessons authoring gallery meetings experiments export files frame",
    ),
];

/// Collects the paths that a module names within the crate, each from the crate's root.
struct Imports {
    module: Vec<String>,
    found: Vec<Vec<String>>,
}

impl Imports {
    fn note(&mut self, path: &[String]) {
        let ups = path.iter().take_while(|name| *name == "super").count();
        match path.split_first() {
            Some((first, rest)) if first == "crate" => self.found.push(rest.to_vec()),
            _ if ups > 0 => {
                self.found.push([&self.module[..self.module.len() - ups], &path[ups..]].concat());
            }
            _ => {}
        }
    }

    fn note_tree(&mut self, prefix: &[String], tree: &UseTree) {
        let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.note_tree(&with(&path.ident), &path.tree),
            UseTree::Name(name) => self.note(&with(&name.ident)),
            UseTree::Rename(rename) => self.note(&with(&rename.ident)),
            UseTree::Glob(_) => self.note(prefix),
            UseTree::Group(group) => group.items.iter().for_each(|it| self.note_tree(prefix, it)),
        }
    }

    /// The body of a macro such as `html!` is not Rust, so any names joined by colons count.
    fn note_tokens(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (vec![], 0);
        for token in tokens {
            if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':') {
                colons += 1;
                continue;
            }
            if std::mem::take(&mut colons) != 2 {
                self.note(&std::mem::take(&mut path));
            }
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.note_tokens(group.stream()),
                _ => {}
            }
        }
        self.note(&path);
    }
}

impl Visit<'_> for Imports {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        self.module.push(item.ident.to_string());
        visit::visit_item_mod(self, item);
        self.module.pop();
    }

    fn visit_use_tree(&mut self, tree: &UseTree) {
        self.note_tree(&[], tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.note(&path.segments.iter().map(|it| it.ident.to_string()).collect::<Vec<_>>());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &Macro) {
        visit::visit_macro(self, call);
        self.note_tokens(call.tokens.clone());
    }
}

/// What is wrong with a file, whose name is given from `src/`.
fn breaches(file: &str, text: &str) -> Vec<String> {
    let module = file.trim_end_matches(".rs").trim_end_matches("/mod");
    let module: Vec<String> = module.split('/').map(str::to_owned).collect();
    let mut imports = Imports { module: module.clone(), found: vec![] };
    imports.visit_file(&syn::parse_file(text).unwrap());
    let mut breaches = vec![];
    for (parent, order) in ORDERS {
        let parent: Vec<String> = parent.split_terminator('/').map(str::to_owned).collect();
        let child = |path: &[String]| path.strip_prefix(&parent[..])?.first().cloned();
        let rank = |name: &str| order.split(' ').position(|it| it == name);
        let Some(own) = child(&module) else { continue };
        if rank(&own).is_none() {
            breaches.push(format!("{own} has no place in the order"));
            continue;
        }
        let used = imports.found.iter().filter_map(|path| child(path));
        let later = used.filter(|used| rank(used) > rank(&own));
        breaches.extend(later.map(|used| format!("{file} uses {used}")));
    }
    breaches
}

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn dependencies_point_one_way() {
    let mut found = vec![];
    for path in sources(Path::new("src")) {
        let file = path.strip_prefix("src").unwrap().to_str().unwrap().replace('\\', "/");
        if file.ends_with(".rs") && file != "lib.rs" {
            found.extend(breaches(&file, &fs::read_to_string(&path).unwrap()));
        }
    }
    assert_eq!(found, [""; 0]);
}

#[test]
fn a_planted_cycle_is_found_however_it_is_written() {
    let file = "ui/state/action.rs";
    let text = fs::read_to_string(Path::new("src").join(file)).unwrap();
    for planted in [
        "use crate::ui::decide::DecideTab;",
        "use crate::{model::Cell, ui::{decide as d}};",
        "use super::super::decide::*;",
        "mod inner { pub use super::super::super::decide; }",
        "fn f() -> Vec<crate::ui::decide::DecideTab> {}",
        "fn f() { html! { <p>{ x }<crate::ui::decide::DecideTab /></p> } }",
    ] {
        let found = breaches(file, &format!("{text}{planted}"));
        assert_eq!(found, ["ui/state/action.rs uses decide"], "{planted}");
    }
    assert_eq!(breaches("model/mod.rs", "use super::solver;"), ["model/mod.rs uses solver"]);
    assert_eq!(breaches("ui/junk/mod.rs", ""), ["junk has no place in the order"]);
    let mention = "// crate::ui::decide\nconst A: &str = \"crate::ui::decide\";";
    assert_eq!(breaches(file, mention), [""; 0]);
}
