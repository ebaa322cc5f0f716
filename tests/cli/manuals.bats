#!/usr/bin/env bats
# The man pages, the README and --help say what the tools do.
load common

TOOLS=(tenua-test tenua-gen tenua-unify tenua-check tenua-stats tenua-shrink tenua-fmt)

options_of() {
  "$1" --help | sed -n 's/^  \(-[-[:alnum:]]*\(, -[-[:alnum:]]*\)*\).*/\1/p' | tr -s ', ' '\n'
}

# missing_from FILE OPTION...
missing_from() {
  for option in "${@:2}"; do
    grep -qE -- "(^|[^-[:alnum:]])$option([^-[:alnum:]]|$)" "$1" || echo "$option"
  done
}

# run_examples SOURCE...: each in a new folder that holds what the folder `given` does.
run_examples() {
  local source failed=0
  mkdir -p given
  for source; do
    cp -a given "in-${source##*/}"
    (cd "in-${source##*/}" && "$ROOT/tests/cli/examples.py" "$source") || failed=1
  done
  return "$failed"
}

@test "every option is in its tool's man page and in the completions" {
  for tool in "${TOOLS[@]}"; do
    mapfile -t options < <(options_of "$tool")
    [ "${#options[@]}" -ge 10 ]
    mandoc -Tascii -Owidth=1000 "$ROOT/man/$tool.1" | sed 's/.\x08//g' >man-page
    sed -n "/^_${tool/-/_}()/,/^}/p" "$ROOT/completions/tenua.bash" >bash
    sed -n "/^  $tool)/,/;;/p" "$ROOT/completions/_tenua" >zsh
    sed 's/ -[xrad] .*//; s/^complete -c//; s/ -l / --/g; s/ -s / -/g' "$ROOT/completions/$tool.fish" >fish
    for file in man-page bash zsh fish; do
      same "$tool, $file: $(missing_from "$file" "${options[@]}" --no-such)" "$tool, $file: --no-such"
    done
  done
}

@test "the man pages are clean mdoc, and refer only to pages of ours that exist" {
  # Whether other pages are installed, and what day it is, depend on the machine.
  run --separate-stderr mandoc -Tlint "$ROOT"/man/*
  same "$(grep -v 'referenced manual not found\|outdated mandoc.db\|date in the future' <<<"$output")" ''
  sed -n 's/^\.Xr \(tenua[-a-z]*\) \([0-9]\).*/\1.\2/p' "$ROOT"/man/* | sort -u >named
  same "$(cat named)" "$(cd "$ROOT/man" && printf '%s\n' * | sort)"
}

@test "the examples of the man pages run" {
  mapfile -t pages < <(grep -l '^\$ ' "$ROOT"/man/*.[157])
  [ "${#pages[@]}" -gt "${#TOOLS[@]}" ]
  run_examples "${pages[@]}"
}

@test "the examples of the README run" {
  mkdir given
  ln -s "$BUILD" given/build
  ln -s "$ROOT"/{tools,tests,Makefile.inc} given
  run_examples "$ROOT/README.md"
}

@test "the examples of --help run" {
  mkdir given
  # The reader's own unifier, which lacks the occurs check, so that there is something to shrink.
  printf '#!/bin/sh\nexec tenua-unify --answer-only --rational\n' | tee given/mine >given/my-unifier
  chmod +x given/*
  run_examples "${TOOLS[@]}"
}

@test "an example that fails, or prints something else, is noticed" {
  for block in '$ tenua-fmt -e "f(" | cat' $'$ tenua-fmt -e "f( a )"\nf(b)' '$ false' 'no command'; do
    printf '%s\n' '```console' "$block" '```' >page.md
    run -1 "$ROOT/tests/cli/examples.py" page.md
  done
  printf '%s\n' '```console' '$ tenua-unify -e "x = a"' 'x = a {x <- a} algo=fast ns=1' '```' >page.md
  "$ROOT/tests/cli/examples.py" page.md
}
