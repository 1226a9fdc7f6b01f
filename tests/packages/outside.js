// Runs commands as a user of the packages would: in an empty folder, away from the checkout.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const VERSION = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)[1];
export const EXAMPLE = resolve("static/examples/figure-1.json");

export function emptyFolder(PATH = process.env.PATH) {
  const path = mkdtempSync(join(tmpdir(), "ivscsp-"));
  return {
    path,
    run(command, ...args) {
      const env = { ...process.env, PATH, FORCE_COLOR: "0" };
      const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: path, env, encoding: "utf8" });
      if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
      return stdout;
    },
    remove: () => rmSync(path, { recursive: true }),
  };
}

/** A new project with the packed npm package installed, and that package's `open`. */
export async function installedPackage() {
  const folder = emptyFolder();
  writeFileSync(join(folder.path, "package.json"), '{"type": "module"}');
  folder.run("npm", "install", "--offline", resolve(`target/npm/ivscsp-${VERSION}.tgz`));
  const { open } = await import(pathToFileURL(join(folder.path, "node_modules/ivscsp/index.js")).href);
  return { folder, open };
}
