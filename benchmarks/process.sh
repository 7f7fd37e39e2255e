#!/usr/bin/env bash
# Times whole runs of ./nrsched. Needs GNU time; it simulates over two million slots.
set -euo pipefail
nrsched=$(cd "$(dirname "$0")/.." && pwd)/nrsched
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
"$nrsched" --version

measure() {
  local label=$1
  shift
  env time -f "$label: %e s, %M kB resident" "$@" --out "$out" --overwrite --quiet >/dev/null
}

measure "the paper's study" "$nrsched" run
for slots in 12000 120000; do
  measure "$slots slots" "$nrsched" run --schedulers jade --ues 30 --seeds 1 --slots $slots
done
for threads in 1 2; do
  measure "a long study on $threads thread(s)" "$nrsched" run --schedulers jade --ues 30 --seeds 160 --slots 6000 --threads $threads
done
