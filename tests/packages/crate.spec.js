// The crate gives a working command, whether installed from its package or from a git URL.
import { copyFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { EXAMPLE, VERSION, emptyFolder } from "./outside.js";

// The native tests have compiled the dependencies there.
const TARGET = ["--target-dir", resolve("target")];

// The command needs no WebAssembly, so it is installed by the machine's own cargo.
const OWN_PATH = process.env.PATH.split(delimiter).filter((it) => !it.endsWith("debian-rust")).join(delimiter);

test.setTimeout(20 * 60_000);

let folder;
test.beforeEach(() => (folder = emptyFolder(OWN_PATH)));
test.afterEach(() => folder.remove());

function expectInstalls(...source) {
  folder.run("cargo", "install", "--debug", "--locked", "--root", "installed", ...TARGET, ...source);
  const ivscsp = (...args) => folder.run(join(folder.path, "installed/bin/ivscsp"), ...args);
  copyFileSync(EXAMPLE, join(folder.path, "problem.json"));

  expect(ivscsp("--version")).toContain(VERSION);
  expect(ivscsp("--help")).toContain("ivscsp analyze ");
  const { sets } = JSON.parse(ivscsp("analyze", "problem.json", "--json"));
  expect([sets.NO.count, sets.PO.count, sets.IO.count]).toEqual(["0", "5", "3"]);
}

test("from the package, which holds only what it needs", () => {
  // Installing it is the verification.
  folder.run("cargo", "package", "--no-verify", "--locked", "--allow-dirty", "--manifest-path", resolve("Cargo.toml"), ...TARGET);
  const crate = resolve(`target/package/ivscsp-${VERSION}.crate`);
  const listing = folder.run("tar", "-tzf", crate);
  expect(listing).toContain("LICENSE-MIT");
  expect(listing).not.toMatch(/node_modules|\.js$|^[^/]*\/(tests|scripts|fuzz)\//m);
  folder.run("tar", "-xzf", crate);
  expectInstalls("--path", `ivscsp-${VERSION}`);
});

test("from a git URL", () => {
  // A repository of the files as they stand, since the checkout may be shallow or have changes.
  folder.run("git", "init", "--bare", "repository");
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  const options = [...settings.flatMap((it) => ["-c", it]), "--git-dir=repository", `--work-tree=${resolve(".")}`];
  folder.run("git", ...options, "add", "--all");
  folder.run("git", ...options, "commit", "--no-verify", "--message=Test");
  try {
    expectInstalls("--git", pathToFileURL(join(folder.path, "repository")).href, "ivscsp");
  } catch (error) {
    const reason = "Debian 12's cargo-web cannot fetch from git, and no other cargo leads PATH.";
    const isDebianFault = error.message.includes("invalid version 0 on git_proxy_options");
    if (isDebianFault) console.warn(`Skipped: ${reason}`);
    test.skip(isDebianFault, reason);
    throw error;
  }
});
