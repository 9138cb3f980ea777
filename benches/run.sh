#!/usr/bin/env bash
# Prints the tables of docs/performance.md. Run through `make bench`, on a quiet machine.
set -euo pipefail
cd "$(dirname "$0")/.."

mkdir -p target/bench
c++ -O3 -DNDEBUG -w -o target/bench/lemon benches/lemon.cpp -llemon
cargo bench --quiet --features internals --bench native --no-run

# Processor time used, and time that a virtual machine's host gave to others. Both are 0 where unknown.
ticks() { awk '/^cpu / { print $2 + $3 + $4, $9 }' /proc/stat 2>/dev/null || echo 0 0; }
read -r used stolen < <(ticks)
cargo bench --quiet --features internals --bench native
node benches/browser.js
read -r used_now stolen_now < <(ticks)
((used_now == used)) || echo "Time lost to other users of the host: $((100 * (stolen_now - stolen) / (used_now - used)))%."
