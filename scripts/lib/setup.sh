# shellcheck shell=bash
# Sourced by every script: moves to the project's root and defines the `need_` functions, each of
# which installs what is missing, says so, and is quick when nothing is.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

. scripts/lib/system.sh
. scripts/lib/debian-rust.sh
. scripts/lib/rust.sh
. scripts/lib/node.sh
. scripts/lib/python.sh
. scripts/lib/browsers.sh
