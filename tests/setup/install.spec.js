// What the scripts install on machines unlike this one, and that they install nothing twice.
import { readFileSync, writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { pretendMachine } from "./machine.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  machine: async ({}, use, info) => use((commands, facts) => pretendMachine(info.outputPath(), commands, facts)),
});

const BINDGEN = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
const RUSTUP = ["rustup", "rustc", "cargo"];
const ADD_TARGET = "rustup target add wasm32-unknown-unknown";
const TOOLS = ["cargo install trunk@0.21.14 in .cargo", `cargo install wasm-bindgen-cli@${BINDGEN} in .cargo`];
const SERVE = "trunk serve --cargo-profile serve --dist target/site-served";
const ON_DEBIAN = ". scripts/lib/setup.sh; debian_bin=$HOME/debian; need_wasm_tools";
const NODE = ". scripts/lib/setup.sh; need_node";
const WEBKIT = ". scripts/lib/setup.sh; need_webkit";
const DEBIAN_RUST = "apt-get install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm";

for (const system of ["Linux", "Darwin"]) {
  test(`with rustup on ${system}, serve adds the target and the tools once`, ({ machine }) => {
    const run = machine([...RUSTUP, "xcode-select"], { system, "rust-default": "1.100.0" });
    const first = run("scripts/serve");
    expect(first.did).toEqual([ADD_TARGET, ...TOOLS, SERVE]);
    expect(first.said.match(/Installing/g)).toHaveLength(3);
    expect(run("cd scripts; ./serve --open").did).toEqual([`${SERVE} --open`]);
  });
}

test("without Rust, rustup is installed", ({ machine }) => {
  const run = machine(["curl"], {});
  expect(run("scripts/serve").did).toEqual(["curl", ADD_TARGET, ...TOOLS, SERVE]);
  expect(run("scripts/serve").did).toEqual([SERVE]);
});

test("an old Rust stays the default, and stable is installed beside it", ({ machine }) => {
  const run = machine(RUSTUP, { "rust-default": "1.9.0", "wasm-default": "" });
  const stable = "rustup toolchain install stable --no-self-update --target wasm32-unknown-unknown";
  expect(run("scripts/serve").did).toEqual([stable, ...TOOLS, SERVE]);
  expect(run("scripts/serve").did).toEqual([SERVE]);
});

test("another version of wasm-bindgen is left in place", ({ machine }, info) => {
  const run = machine([...RUSTUP, "trunk", "wasm-bindgen"], { "rust-default": "1.96.0", "wasm-default": "" });
  writeFileSync(info.outputPath("bin/trunk.version"), "0.22.1");
  writeFileSync(info.outputPath("bin/wasm-bindgen-cli.version"), "0.2.99");
  expect(run("scripts/serve").did).toEqual([`cargo install wasm-bindgen-cli@${BINDGEN} in .cache/ivscsp`, SERVE]);
  expect(run("scripts/serve").did).toEqual([SERVE]);
});

test.describe("where rustup cannot add the target", () => {
  test.skip(process.platform !== "linux", "The Debian route uses GNU install.");
  const facts = { "rust-default": "1.95.0", "no-rustup-server": "" };
  const steps = [ADD_TARGET, DEBIAN_RUST, "apt-get install lld-22", "cargo build-std by debian", ...TOOLS];

  test("root gets Debian's Rust, once", ({ machine }) => {
    const run = machine([...RUSTUP, "apt-get"], { ...facts, user: "0" });
    expect(run(ON_DEBIAN)).toMatchObject({ status: 0, did: steps });
    expect(run("scripts/serve").did).toEqual([SERVE]);
  });

  test("another user gets it through sudo, and builds without", ({ machine }) => {
    const { status, did } = machine([...RUSTUP, "apt-get", "sudo"], facts)(ON_DEBIAN);
    expect(status).toBe(0);
    expect(did.filter((line) => !line.startsWith("sudo"))).toEqual(steps);
    expect(did.filter((line) => line.startsWith("sudo")).join()).toBe(
      "sudo apt-get,sudo env,sudo env,sudo rm,sudo install",
    );
  });

  test("without sudo, or off Debian, the error says what to do", ({ machine }) => {
    const run = machine([...RUSTUP, "apt-get"], facts);
    expect(run(ON_DEBIAN)).toMatchObject({ status: 1, said: expect.stringContaining("Run this as root") });
    const elsewhere = run("rm $HOME/bin/apt-get; scripts/serve");
    expect(elsewhere).toMatchObject({ status: 1, said: expect.stringContaining(`then run: ${ADD_TARGET}`) });
  });
});

test("Node comes from the system's packages", ({ machine }) => {
  const run = machine(["brew"], { system: "Darwin", node: "v24.1.0" });
  expect(run(NODE)).toMatchObject({ status: 0, did: ["brew install node", "npm ci"] });
  expect(run(NODE)).toMatchObject({ status: 0, did: [] });
  expect(run(`echo >>package-lock.json; ${NODE}`).did).toEqual(["npm ci"]);
});

test("an old Node is passed over for one from npm", ({ machine }) => {
  const run = machine(["apt-get"], { user: "0", node: "v18.20.4" });
  expect(run(NODE).did).toEqual(["apt-get install nodejs npm", "npm install node@22", "npm ci"]);
  expect(run(NODE)).toMatchObject({ status: 0, did: [] });
});

test("WebKit's driver comes from apt, once", ({ machine }) => {
  const run = machine(["apt-get", "node"], { user: "0" });
  expect(run(WEBKIT)).toMatchObject({ status: 0, did: ["apt-get install webkit2gtk-driver xvfb"] });
  expect(run(WEBKIT)).toMatchObject({ status: 0, did: [], said: "" });
});

test("without apt, the test in WebKit is said to be skipped, unless a setting asked for it", ({ machine }) => {
  const run = machine(["brew", "node"], { system: "Darwin" });
  expect(run(WEBKIT)).toMatchObject({ status: 0, did: [], said: expect.stringContaining("WebKit will be skipped") });
  const asked = run(`export WEBKIT_DRIVER=/nowhere; ${WEBKIT}`);
  expect(asked).toMatchObject({ status: 1, said: expect.stringContaining("Check WEBKIT_DRIVER") });
});
