// Minifies styles and scripts, and rewrites what the oldest supported browsers would not understand.
import { transformSync } from "esbuild";
import { transform } from "lightningcss";

/** docs/development.md says which feature sets each of these. */
const OLDEST = { chrome: [117, 0], firefox: [121, 0], safari: [16, 4] };

const SCRIPT_TARGETS = Object.entries(OLDEST).map(([browser, version]) => browser + version.join("."));
const STYLE_TARGETS = Object.fromEntries(
  Object.entries({ ...OLDEST, ios_saf: OLDEST.safari }).map(([browser, [major, minor]]) => [browser, (major << 16) | (minor << 8)]),
);

/** @param {string} code */
export function minifyScript(code) {
  // Only in a module may the names at the top level be shortened.
  const format = /^export\b/m.test(code) ? "esm" : undefined;
  return transformSync(code, { minify: true, format, target: SCRIPT_TARGETS, charset: "utf8" }).code.trimEnd();
}

/** @param {string} css */
function minifyStyle(css) {
  return transform({ filename: "index.html", code: Buffer.from(css), minify: true, targets: STYLE_TARGETS }).code.toString();
}

/**
 * Minifies a page's scripts, and its styles into one sheet in the place of the first.
 * @param {string} page
 */
export function minifyPage(page) {
  const style = /\s*<style[^>]*>(.*?)<\/style>/gs;
  const sheets = [...page.matchAll(style)];
  const merged = `<style>${minifyStyle(sheets.map(([, css]) => css).join("\n"))}</style>`;
  return page
    .replace(style, (_, __, at) => (at === sheets[0].index ? merged : ""))
    .replace(/(<script[^>]*>)(.*?)(?=<\/script>)/gs, (_, tag, code) => tag + minifyScript(code));
}
