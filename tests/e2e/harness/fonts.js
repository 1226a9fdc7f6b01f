// Gives a browser one family of fonts and hides the rest, so that a result does not depend on what
// else is installed. Only Linux heeds this; elsewhere the system font is the same on every machine.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

/** The widest usual system font, the tallest, and one with the measures of Arial and Times. */
export const FAMILIES = ["DejaVu", "Noto", "Liberation"];

/**
 * The path of a fontconfig file with only this family, and DejaVu Sans for the signs that it lacks.
 * @param {string} family
 */
export function fontConfig(family) {
  const folder = resolve("target/fonts");
  const faces = { "system-ui": "Sans", "sans-serif": "Sans", sans: "Sans", serif: "Serif" };
  const aliases = Object.entries(faces).map(
    ([name, face]) => `<alias binding="same"><family>${name}</family><prefer><family>${family} ${face}</family></prefer></alias>`,
  );
  const globs = [`${family}Sans-*`, `${family}Serif-*`, `${family}Serif.*`, "DejaVuSans*"].map((name) => `<glob>*/${name}</glob>`);
  const path = `${folder}/${family}.conf`;
  mkdirSync(folder, { recursive: true });
  // Every worker writes it, and none may read half of it.
  writeFileSync(
    `${path}.${process.pid}`,
    `<fontconfig><dir>/usr/share/fonts</dir><cachedir>${folder}</cachedir>${aliases.join("")}
    <match><edit name="family" mode="append_last"><string>${family} Sans</string></edit></match>
    <selectfont><rejectfont><glob>*.*</glob></rejectfont><acceptfont>${globs.join("")}</acceptfont></selectfont></fontconfig>`,
  );
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
