// Runs commands as a user of the packages would: in an empty folder, away from the checkout.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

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
