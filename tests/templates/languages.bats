#!/usr/bin/env bats
# Each template, with its real compiler, by the command that `tenua-test --init` prints.
#
# By default that is a short trial, which is skipped if the compiler is missing. With
# TENUA_ALL_TEMPLATES set, as by `make test-templates`, it is the whole test, and none is skipped.
load ../cli/common

# needs COMMAND...: a version manager's stand-in may be on PATH with no compiler behind it.
needs() {
  "$@" >/dev/null 2>&1 </dev/null && return
  [ -n "${TENUA_ALL_TEMPLATES:-}" ] || skip "$1 is not installed"
  echo "$1 is not installed" >&2
  return 1
}

# Takes the place of tenua-test in the printed command, and notes the program.
test_program() {
  PROGRAM=$*
  local options=(--level smoke --no-growth)
  [ -z "${TENUA_ALL_TEMPLATES:-}" ] || options=()
  tenua-test "${options[@]}" "$@"
}

# tries LANGUAGE SYNTAX ANCHOR TRAP: TRAP goes into the user's part, behind the line that matches
# ANCHOR, and throws when the left side is the constant `boom`. So one build serves every check.
tries() {
  export XDG_CACHE_HOME=$PWD/.cache GOCACHE=$PWD/.cache/go
  local command file
  command=$(tenua-test --init "$1")
  file=$(echo ?nifier.*)
  same "$(sed '/The plumbing/q' "$file" | grep -c -- "$3")" 1
  TRAP=$4 ANCHOR=$3 awk '{ print } $0 ~ ENVIRON["ANCHOR"] { print ENVIRON["TRAP"] }' "$file" >trapped
  mv trapped "$file"
  eval "${command/tenua-test/test_program}"

  # One process answers all of these, and only the last can be right if it has died.
  { printf '%s\n' 'boom = x' 'ac(p) |- p(x, y) = p(a, b)' 'f(x) <=? f(a)' 'f(x, 1.5) = f(-1, y)' \
    '[x|y] = [1, 2]' && tenua-gen deep 20000; } >problems
  [ "$2" != sexp ] || sed -i 2,3d problems
  tenua-unify --exec "echo >>starts; exec $PROGRAM" --exec-syntax "$2" --literals --timeout 60 \
    -o answers problems 2>errors
  same "$(wc -l <starts)" 1
  contains "$(head -n 1 answers)" "${TAB}CRASH"
  contains "$(cat errors)" 'planted trap'
  [ "$2" = sexp ] || same "$(sed -n 2,3p answers | cut -f 2 | xargs)" 'CRASH CRASH'
  [ "$2" = sexp ] || contains "$(cat errors)" 'laws or matching'
  # Those that read tenua's syntax refuse lists.
  grep -v "${TAB}CRASH" answers >answered
  same "$(grep -c core_ns= answered)" "$([ "$2" = tenua ] && echo 2 || echo 3)"
  tenua-check -q answered
}

@test "python" {
  needs python3 --version
  tries python json '^    bindings: Bindings = {}' \
    '    assert left != ["boom"], "planted trap"'
}

@test "javascript" {
  needs node --version
  tries javascript json '^function unify' \
    'if (first[0] === "boom") throw new Error("planted trap");'
}

@test "cpp" {
  needs c++ --version
  tries c++ tenua '^std::optional<Bindings> unify' \
    'if (first->name == "boom") throw std::runtime_error("planted trap");'
}

@test "java" {
  needs javac -version
  tries java tenua '> unify.Term left' \
    'if (left instanceof Compound c && c.symbol().equals("boom")) throw new Error("planted trap");'
}

@test "ocaml" {
  needs ocamlopt -version
  tries ocaml tenua '^let unify' \
    'if left = App ("boom", []) then failwith "planted trap";'
}

@test "haskell" {
  needs ghc --version
  tries haskell tenua '^unify ::' \
    'unify (App "boom" _) _ = error "planted trap"'
}

@test "rust" {
  needs rustc --version
  tries rust tenua '^fn unify' \
    'assert!(!matches!(left, Term::App(name, _) if name == "boom"), "planted trap");'
}

@test "go" {
  needs go version
  tries go tenua '^func unify' \
    'if left.Name == "boom" { panic("planted trap") }'
}

@test "scheme" {
  needs guile --version
  tries scheme sexp '^.define .unify' \
    "(when (eq? left 'BOOM) (error \"planted trap\"))"
}

@test "prolog" {
  needs swipl --version
  tries prolog prolog '^%   Binds the variables' \
    "unify(Left, _) :- Left == boom, throw('planted trap')."
}
