#!/usr/bin/env bash
# Usage: tests/fuzz/run.sh [TARGET...]
# Fuzzes each target, or all, for FUZZ_SECONDS (default 60) under the address and undefined-behaviour
# sanitizers. What the fuzzer learns stays in build/fuzz/corpus for the next run. A finding is saved
# in build/fuzz/findings; once it is mended, add it to the target's file in seeds/.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=build/fuzz

cmake -S . -B "$out" --log-level=WARNING -DCMAKE_RULE_MESSAGES=OFF -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_COMPILER="${FUZZ_CXX:-clang++}" -DCMAKE_CXX_FLAGS='-O1 -gline-tables-only' \
  -DTENUA_BUILD_FUZZ=ON -DTENUA_SANITIZERS=address,undefined
MAKEFLAGS=--no-print-directory cmake --build "$out" -j "$(getconf _NPROCESSORS_ONLN)" --target fuzzer

targets=("$@")
[ $# -gt 0 ] || mapfile -t targets < <(basename -s .txt tests/fuzz/seeds/*.txt)
status=0
for target in "${targets[@]}"; do
  corpus=$out/corpus/$target
  log=$out/$target.log
  mkdir -p "$corpus" "$out/findings"
  number=0
  while IFS= read -r seed; do
    number=$((number + 1))
    printf %b "$seed" >"$corpus/seed-$number"
  done <"tests/fuzz/seeds/$target.txt"
  if TENUA_FUZZ_TARGET=$target "$out/bin/fuzzer" -max_total_time="${FUZZ_SECONDS:-60}" -timeout=10 \
    -entropic=0 -max_len=1024 -malloc_limit_mb=256 -dict=tests/fuzz/tokens.dict \
    -artifact_prefix="$out/findings/$target-" "$corpus" 2>"$log"; then
    echo "$target: nothing found. $(tail -n 1 "$log")"
  else
    grep -av '^#[0-9]\|^INFO\|NEW_FUNC' "$log" | cut -c 1-200 | tail -n 40 | cat -v >&2
    echo "$target: FAILED; see $log"
    status=1
  fi
done
exit "$status"
