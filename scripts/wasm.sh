#!/usr/bin/env bash
# Runs a command, such as `trunk build`, with a Rust that can build for WebAssembly.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/paths.sh

if ! has_wasm_target; then
    export PATH=$debian_rust:$PATH CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
fi
# A folder of its own, since this Rust may not be the one that builds natively.
export CARGO_TARGET_DIR=$PWD/target/wasm
flags=(
    # Leaves source locations out of panics, and with them the builder's folders.
    -Zlocation-detail=none
    # Moves 16 bytes in one instruction.
    -Ctarget-feature=+simd128
    # At opt-level z not even indexing is inlined, and solving takes nearly twice as long.
    -Cllvm-args=--inline-threshold=15
)
# Longer moves become one instruction too. An older LLVM refuses these options.
if [[ $(rustc -Cllvm-args=--help-hidden) == *--max-store-memcpy* ]]; then
    flags+=(-Cllvm-args=--max-store-{memcpy,memmove,memset}=1)
fi
# The first flag is unstable, as is building the standard library.
export RUSTC_BOOTSTRAP=1 RUSTFLAGS="${RUSTFLAGS:-} ${flags[*]}"
exec "$@"
