# Tests every change, and publishes the tested site to GitHub Pages from main.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      # Fixed, so that a new clippy lint cannot stop a release.
      RUSTUP_TOOLCHAIN: 1.96.0
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The seals of past releases are checked against their history.
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --no-self-update
      - uses: Swatinem/rust-cache@v2
      - run: scripts/test
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failure-screenshots
          path: target/e2e
          if-no-files-found: ignore
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist

  publish:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
