# Written by completions/generate.py. Change that, and run it again.
# shellcheck shell=bash

# Each of these knows one tool. Given an option, it sets `kind` and `words` for its value. Given
# nothing, it sets `words` to the options, and `firsts` to what the first argument may be.

_tenua_check() {
  case $1 in
    --expect) kind='word' ;;
    --max-failures) kind='word' ;;
    -j | --jobs) kind='word' ;;
    --theory) kind='word' ;;
    --timeout) kind='word' ;;
    --max-memory) kind='word' ;;
    -e | --expression) kind='word' ;;
    --syntax) kind='word' words='auto tenua prolog sexp json ml haskell lisp' ;;
    --vars) kind='word' ;;
    --slash) kind='word' ;;
    --max-line) kind='word' ;;
    --max-errors) kind='word' ;;
    -o | --output) kind='file' ;;
    --explain) kind='word' ;;
    '') words='--strict --rational --allow-timeouts --expect --max-failures -j --jobs --theory --match --minimal --timeout --max-memory -e --expression --syntax --vars --slash --multiline --max-line --max-errors --check-arity -o --output --failures -q --quiet --explain -h --help --version' firsts='' ;;
  esac
}

_tenua_fmt() {
  case $1 in
    -e | --expression) kind='word' ;;
    --from | --syntax) kind='word' words='auto tenua prolog sexp json ml haskell lisp' ;;
    --vars) kind='word' ;;
    --slash) kind='word' ;;
    --max-line) kind='word' ;;
    --max-errors) kind='word' ;;
    --theory) kind='word' ;;
    --kind) kind='word' words='auto term problem answer' ;;
    --form) kind='word' words='auto explicit triangular' ;;
    --to) kind='word' words='auto tenua prolog sexp json ml haskell lisp dot maude' ;;
    --width) kind='word' ;;
    -o | --output) kind='file' ;;
    -j | --jobs) kind='word' ;;
    '') words='-e --expression --from --syntax --vars --slash --multiline --max-line --max-errors --theory --match --kind --form --apply --rename --to --width -o --output -j --jobs -h --help --version' firsts='' ;;
  esac
}

_tenua_gen() {
  case $1 in
    -n | --count) kind='word' words='inf' ;;
    --seed) kind='word' ;;
    --start) kind='word' ;;
    --shard) kind='word' ;;
    --theory) kind='word' ;;
    --assume) kind='word' ;;
    --signature) kind='word' words='default monoid group ring field' ;;
    --spoil) kind='word' words='clash cycle' ;;
    --var-prob) kind='word' ;;
    --max-depth) kind='word' ;;
    --clash-prob) kind='word' ;;
    --vars) kind='word' ;;
    --max-depth-structure) kind='word' ;;
    --max-depth-unifier) kind='word' ;;
    --small-term-prob) kind='word' ;;
    --const-prob) kind='word' ;;
    --clash-sym-prob) kind='word' ;;
    --uni) kind='word' ;;
    --dcl) kind='word' ;;
    --icl) kind='word' ;;
    --cyc) kind='word' ;;
    --cyc-dcl) kind='word' ;;
    --dcl-icl) kind='word' ;;
    --cyc-icl) kind='word' ;;
    --cyc-dcl-icl) kind='word' ;;
    --max-size) kind='word' ;;
    --level) kind='word' words='smoke quick full' ;;
    --order) kind='word' words='listed strongest' ;;
    --pairs) kind='word' words='resolution superposition' ;;
    -o | --output) kind='file' ;;
    --max-line) kind='word' ;;
    -j | --jobs) kind='word' ;;
    '') words='-n --count --seed --start --shard --theory --match --assume --signature --spoil --var-prob --max-depth --clash-prob --vars --max-depth-structure --max-depth-unifier --small-term-prob --const-prob --clash-sym-prob --uni --dcl --icl --cyc --cyc-dcl --dcl-icl --cyc-icl --cyc-dcl-icl --max-size --level --order --pairs -o --output --max-line -j --jobs --list -h --help --version' firsts='std1 std2 std3 std4 std5 std6 std7 std8 twin deep chain sums repeats swaps mirror layers pick clauses rnd1 rnd2 tangles needles planted all suite tptp' ;;
  esac
}

_tenua_shrink() {
  case $1 in
    -a | --algo) kind='list' words='rob rules mm2 mm eg eg-hash eg-list rda rda-union cb huet henckel pw prob fast stickel all' ;;
    --exec) kind='file' ;;
    --adapter) kind='word' words='swipl gprolog tau-prolog sympy nltk maude maude-irredundant' ;;
    --exec-syntax) kind='word' words='auto tenua json prolog sexp' ;;
    --name) kind='word' ;;
    --start-timeout) kind='word' ;;
    --answer-prefix) kind='word' ;;
    --test) kind='file' ;;
    --assume) kind='word' ;;
    --signature) kind='word' words='default monoid group ring field' ;;
    --theory) kind='word' ;;
    --max-tests) kind='word' ;;
    --max-time) kind='word' ;;
    --max-results) kind='word' ;;
    --timeout) kind='word' ;;
    --max-memory) kind='word' ;;
    -e | --expression) kind='word' ;;
    --syntax) kind='word' words='auto tenua prolog sexp json ml haskell lisp' ;;
    --vars) kind='word' ;;
    --slash) kind='word' ;;
    --max-line) kind='word' ;;
    --max-errors) kind='word' ;;
    -o | --output) kind='file' ;;
    '') words='-a --algo --exec --adapter --exec-syntax --name --start-timeout --one-shot --answer-prefix --literals --no-sentinel --test --strict --minimal --rational --allow-timeouts --assume --signature --theory --match --max-tests --max-time --max-results --timeout --max-memory -e --expression --syntax --vars --slash --multiline --max-line --max-errors -o --output -h --help --version' firsts='' ;;
  esac
}

_tenua_stats() {
  case $1 in
    --by) kind='list' words='algo class gen n outcome seed spoil src verdict' ;;
    --baseline) kind='word' words='rob rules mm2 mm eg eg-hash eg-list rda rda-union cb huet henckel pw prob fast stickel' ;;
    --measure) kind='word' words='ns core_ns steps' ;;
    --max-growth) kind='word' words='linear quadratic polynomial' ;;
    --timeout) kind='word' ;;
    -e | --expression) kind='word' ;;
    --syntax) kind='word' words='auto tenua prolog sexp json ml haskell lisp' ;;
    --vars) kind='word' ;;
    --slash) kind='word' ;;
    --max-line) kind='word' ;;
    --max-errors) kind='word' ;;
    --theory) kind='word' ;;
    --format) kind='word' words='table csv json markdown latex' ;;
    -o | --output) kind='file' ;;
    --plot) kind='file' ;;
    --save-state) kind='file' ;;
    --shard) kind='word' ;;
    '') words='--by --baseline --measure --growth --max-growth --timeout -e --expression --syntax --vars --slash --multiline --max-line --max-errors --theory --match --format -o --output --plot -q --quiet --no-progress --save-state --shard --merge --partial -h --help --version' firsts='' ;;
  esac
}

_tenua_test() {
  case $1 in
    --exec) kind='file' ;;
    --adapter) kind='word' words='swipl gprolog tau-prolog sympy nltk maude maude-irredundant' ;;
    -a | --algo) kind='word' words='rob rules mm2 mm eg eg-hash eg-list rda rda-union cb huet henckel pw prob fast stickel all' ;;
    --init) kind='word' words='python javascript java ocaml haskell rust go scheme prolog' ;;
    --name) kind='word' ;;
    --exec-syntax) kind='word' words='auto tenua json prolog sexp' ;;
    --answer-prefix) kind='word' ;;
    --slash) kind='word' ;;
    --assume) kind='word' ;;
    --signature) kind='word' words='default monoid group ring field' ;;
    --theory) kind='word' ;;
    --level) kind='word' words='smoke quick full' ;;
    --time) kind='word' ;;
    --seed) kind='word' ;;
    --regressions) kind='file' ;;
    --max-growth) kind='word' words='linear quadratic polynomial' ;;
    --timeout) kind='word' ;;
    --start-timeout) kind='word' ;;
    --max-memory) kind='word' ;;
    --format) kind='word' words='text json junit tap' ;;
    -o | --output) kind='file' ;;
    '') words='--exec --adapter -a --algo --init --name --exec-syntax --one-shot --answer-prefix --literals --no-sentinel --slash --assume --signature --rational --strict --minimal --theory --match --level --time --seed --regressions --no-growth --max-growth --timeout --start-timeout --max-memory --allow-timeouts --format -o --output -h --help --version' firsts='' ;;
  esac
}

_tenua_unify() {
  case $1 in
    -a | --algo) kind='list' words='rob rules mm2 mm eg eg-hash eg-list rda rda-union cb huet henckel pw prob fast stickel all' ;;
    --exec) kind='file' ;;
    --adapter) kind='word' words='swipl gprolog tau-prolog sympy nltk maude maude-irredundant' ;;
    --exec-syntax) kind='word' words='auto tenua json prolog sexp' ;;
    --name) kind='word' ;;
    --start-timeout) kind='word' ;;
    --answer-prefix) kind='word' ;;
    -e | --expression) kind='word' ;;
    --syntax) kind='word' words='auto tenua prolog sexp json ml haskell lisp' ;;
    --vars) kind='word' ;;
    --slash) kind='word' ;;
    --max-line) kind='word' ;;
    --max-errors) kind='word' ;;
    --theory) kind='word' ;;
    -o | --output) kind='file' ;;
    --form) kind='word' words='auto explicit triangular' ;;
    --first) kind='word' ;;
    --repeat) kind='word' ;;
    --timeout) kind='word' ;;
    --max-memory) kind='word' ;;
    -j | --jobs) kind='word' ;;
    '') words='-a --algo --exec --adapter --exec-syntax --name --start-timeout --one-shot --answer-prefix --literals --no-sentinel --list --rational -e --expression --syntax --vars --slash --multiline --max-line --max-errors --check-arity --theory --match -o --output --form --answer-only --trace --dot --first --minimal --count --no-time --phases --steps --repeat --timeout --max-memory --no-skip -j --jobs -h --help --version' firsts='' ;;
  esac
}

_tenua_offer() {
  local done_part=
  if [[ $kind == list && $current == *,* ]]; then done_part=${current%,*},; fi
  if [[ $kind == file ]]; then
    compopt -o default 2>/dev/null
  else
    mapfile -t COMPREPLY < <(compgen -P "$done_part" -W "$words" -- "${current#"$done_part"}")
  fi
  return 0
}

_tenua() {
  local tool=${1##*/} current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]}
  local describe=_${tool//-/_} kind='' words='' firsts='' word
  COMPREPLY=()
  # bash splits --name=value into three words.
  if [[ $current == = ]]; then current=; fi
  if [[ $option == = ]]; then option=${COMP_WORDS[COMP_CWORD - 2]}; fi
  "$describe" "$option"
  if [[ -z $kind ]]; then
    "$describe" ''
    if [[ $current != -* ]]; then
      words=$firsts
      for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ " $firsts " == *" $word "* ]]; then words=; fi
      done
      [[ -n $words ]] || kind='file'
    fi
  fi
  _tenua_offer
}

complete -F _tenua tenua-check tenua-fmt tenua-gen tenua-shrink tenua-stats tenua-test tenua-unify
