// A pretend machine: a copy of the scripts, and a PATH on which every installer is a stand-in.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const STAND_IN = resolve("tests/setup/stand-in.sh");
const REAL = "awk bash cat cmp cp dirname env grep install ln mkdir mktemp rm sed sh sort".split(" ");
const PROJECT = "Cargo.lock Cargo.toml Trunk.toml package.json package-lock.json scripts tests/e2e/harness".split(" ");

/** Returns a function that runs a shell command there, and tells what it installed and said. */
export function pretendMachine(home, commands, facts) {
  const bin = join(home, "bin");
  for (const folder of [bin, join(home, "facts")]) mkdirSync(folder, { recursive: true });
  for (const name of REAL) {
    const path = execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" });
    symlinkSync(path.trim(), join(bin, name));
  }
  for (const name of ["cc", "id", "uname", "rustup-init", ...commands]) symlinkSync(STAND_IN, join(bin, name));
  for (const [name, value] of Object.entries({ system: "Linux", user: "1000", ...facts })) {
    writeFileSync(join(home, "facts", name), `${value}\n`);
  }
  const cwd = join(home, "a project");
  for (const file of PROJECT) cpSync(file, join(cwd, file), { recursive: true });

  return (command) => {
    writeFileSync(join(home, "log"), "");
    const env = { HOME: home, PATH: bin, STAND_IN, REAL_NODE: process.execPath };
    const { status, stderr } = spawnSync("bash", ["--norc", "-c", command], { cwd, env, encoding: "utf8" });
    const did = readFileSync(join(home, "log"), "utf8").split("\n").filter(Boolean);
    return { status, said: stderr, did: did.map((line) => line.trim()) };
  };
}
