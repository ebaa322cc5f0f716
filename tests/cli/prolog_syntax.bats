#!/usr/bin/env bats
# Our reader and writer of Prolog's terms, against SWI-Prolog's reader.
load common

swi() { swipl "$ROOT/tests/cli/prolog_terms.pl" "$@"; }

disagreements() {
  tenua-fmt --from prolog --to prolog "$1" >written &&
    tenua-fmt --from prolog --to json "$1" >trees &&
    swi compare "$1" written trees
}

@test "chosen terms are read and written as SWI-Prolog reads them" {
  run -0 disagreements "$DATA/prolog-terms.txt"
  same "$output" ''
}

@test "so are random terms that SWI-Prolog wrote" {
  swi random 1 5000 >terms
  same "$(wc -l <terms)" 5000
  run -0 disagreements terms
  same "$output" ''
}

@test "a term that is read or written wrongly would be noticed" {
  echo 't(1 - 2 - 3).' >terms
  echo 't(1 - (2 - 3))' | tenua-fmt --to json >trees
  run -0 swi compare terms terms trees
  contains "${lines[0]}" 'read t(1 - 2 - 3). as'
  contains "${lines[1]}" 'wrote'
}
