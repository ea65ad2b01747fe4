#!/usr/bin/env bash
# run.sh BUILD [SECONDS [TARGET…]] runs the fuzzers of a build, as many at once as there are cores.
# Corpora grow in BUILD/corpus; a finding is saved in BUILD/findings, beside its target's log.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
build=$1
seconds=${2:-300}
targets=("${@:3}")
[ ${#targets[@]} -gt 0 ] || mapfile -t targets < <(
  find "$build/tests/fuzz" -maxdepth 1 -type f -name 'fuzz-*' -printf '%f\n' | cut -d - -f 2- | sort)

"$build/tests/fuzz/write-seeds" "$build/corpus"
mkdir -p "$build/findings"

# The program tests have the mistakes that people make, which generated programs lack.
find "$root/interpreter/languages" -name '*.cases' | while read -r cases; do
  awk -v stem="$build/corpus/$(basename "${cases%/cases/*}"/*.lang .lang)/$(basename "$cases")" \
    '/^=== /{close(out); out = stem NR; next} /^--- /{close(out); out = ""} out{print > out}' "$cases"
done

fuzz() {
  local log=$build/findings/$1.log
  if "$build/tests/fuzz/fuzz-$1" -max_total_time="$seconds" -max_len=8192 -timeout=20 \
    -artifact_prefix="$build/findings/$1-" "$build/corpus/$1" 2>"$log" >&2; then
    echo "$1: $(tail -n 1 "$log")"
  else
    echo "$1: FAILED, see $log"
    return 1
  fi
}

export -f fuzz
export build seconds G_SLICE=always-malloc G_DEBUG=fatal-criticals
export LAVAGNA_EXTENSION_PATH=$build/interpreter/extensions
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -I {} bash -c 'fuzz {}'
