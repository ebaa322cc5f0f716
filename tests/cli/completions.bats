#!/usr/bin/env bats
# The completions, in the shells themselves.
load common

# What is typed before the tab, and the one word that it must give.
CASES=(
  'tenua-unify --algo eg-h' eg-hash
  'tenua-unify -a rob,henc' 'rob,henckel'
  'tenua-unify --adapter gpr' gprolog
  'tenua-unify --exec-syntax se' sexp
  'tenua-gen tw' twin
  'tenua-gen --seed 1 sui' suite
  'tenua-gen std6 --spoil cy' cycle
  'tenua-check --allow' --allow-timeouts
  'tenua-stats --format mar' markdown
  'tenua-shrink --adapter sy' sympy
  'tenua-fmt --to d' dot
  'tenua-test --init pyt' python
)

in_bash() {
  read -ra COMP_WORDS <<<"$1"
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
  _tenua "${COMP_WORDS[0]}"
  echo "${COMPREPLY[*]}"
}

in_fish() {
  # shellcheck disable=SC2016  # fish expands them
  HOME=$PWD XDG_CONFIG_HOME=$PWD XDG_DATA_HOME=$PWD fish --no-config -c \
    'set -p fish_complete_path $argv[1]; complete -C $argv[2]' "$ROOT/completions" "$1" | cut -f1
}

@test "the completions are those of today's tools; if not, run completions/generate.py" {
  "$ROOT/completions/generate.py" "$BUILD/bin" .
  diff -r -x generate.py "$ROOT/completions" .
}

@test "bash completes options, names and values" {
  # shellcheck disable=SC1091
  source "$ROOT/completions/tenua.bash"
  for ((i = 0; i < ${#CASES[@]}; i += 2)); do
    same "$(in_bash "${CASES[i]}")" "${CASES[i + 1]}"
  done
  same "$(in_bash 'tenua-fmt --from = pro')" prolog
  same "$(in_bash 'tenua-gen tptp tw')" ''
}

@test "fish completes options, names, values and files" {
  for ((i = 0; i < ${#CASES[@]}; i += 2)); do
    same "$(in_fish "${CASES[i]}")" "${CASES[i + 1]}"
  done
  touch pairs.txt
  same "$(in_fish 'tenua-check pai')" pairs.txt
}

@test "zsh completes options, names, values and files" {
  touch pairs.txt
  typed=('tenua-check pai')
  wanted=pairs.txt
  for ((i = 0; i < ${#CASES[@]}; i += 2)); do
    typed+=("${CASES[i]}")
    wanted+=$'\n'${CASES[i + 1]}
  done
  TERM=xterm timeout 120 zsh -f "$ROOT/tests/cli/complete.zsh" "$ROOT/completions" "${typed[@]}" >lines
  same "$(sed 's/[ ,]$//; s/.* //' lines)" "$wanted"
}
