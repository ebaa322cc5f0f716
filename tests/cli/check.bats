#!/usr/bin/env bats
# tenua-check's options and explanations. The verdicts themselves are in unit/checker_test.cpp.
load common

record() { printf '%s\t%s\n' "$@"; }

@test "typed pairs go through unify, check and stats" {
  tenua-check --strict -q "$DATA/worked-examples.txt" "$DATA/traps.txt"
  cut -f 1 "$DATA/worked-examples.txt" | tenua-unify | tenua-check | tenua-stats >table
  grep -Eq '^fast +unifiable +5 +100.0%' table
}

@test "every record is passed on with its verdict, and a failure is status 1" {
  record 'x = a' '{x<-a}' 'x = a' "FAIL${TAB}k=v verdict=ok" 'x = a' '{x <-' >answers
  run -1 --separate-stderr tenua-check answers
  same "$output" "x = a$TAB{x<-a}${TAB}verdict=ok
x = a${TAB}FAIL${TAB}k=v verdict=missed
x = a$TAB{x <-${TAB}verdict=malformed"
  # shellcheck disable=SC2154
  same "${stderr_lines[-1]}" 'tenua-check: 3 records: 1 ok, 1 missed, 1 malformed'
  same "$(tenua-check --failures answers 2>/dev/null | wc -l)" 2
  same "$(tenua-check -q answers 2>/dev/null | wc -l)" 0
}

@test "an explanation has the place, a right answer and the likely slip" {
  run -1 tenua-check -q < <(record 'f(x, g(y)) = f(y, g(a))' '{x <- y, y <- a}')
  contains "${lines[0]}" '<stdin>:1: not-unifier:'
  contains "${lines[0]}" 'argument 1 of f: y against a'
  contains "$output" 'right:   {x <- a, y <- a}'
  contains "$output" 'read as triangular, it would unify'
  run -1 tenua-check -q < <(record 'a = a, f(x, y) = f(y, g(x))' '[x <- y; y <- g(x)]' 'f(x, y) = f(x, y)' '{x <- y}')
  contains "$output" 'the occurs check has missed this cycle'
  contains "$output" 'makes x and y equal where they can differ'
  run -1 tenua-check -q < <(record 'f(a, x) = f(b, g(x))' '[x <- g(x)]')
  contains "$output" 'the occurs check has missed this cycle'
  run -1 tenua-check -q < <(record 'f(x, y) = f(y, x)' '[x <- y; y <- x]')
  contains "$output" 'before binding one to the other'
}

@test "only the first failures are explained, and huge ones briefly" {
  tenua-gen deep 5000..5009 | sed 's/?/{x <- b}/' >answers
  run -1 tenua-check -q answers
  same "$(grep -c 'levels further down' <<<"$output")" 5
  [ "${#output}" -lt 5000 ]
}

@test "--allow-timeouts excuses TIMEOUT and LIMIT, and nothing else" {
  record 'x = a' TIMEOUT 'x = a' LIMIT >answers
  run -1 tenua-check answers
  run -0 tenua-check --allow-timeouts answers
  run -1 tenua-check --allow-timeouts < <(record 'x = a' CRASH)
  run -1 tenua-check --allow-timeouts -e 'x = a'
}

@test "nothing to check is status 2, and bad input outranks a failure" {
  run -2 tenua-check <<<'# empty'
  contains "$output" 'nothing to check'
  run -2 tenua-check < <(record 'x = a' FAIL 'x = (' FAIL)
}

@test "--max-failures ends an endless run, at the same record for every -j" {
  for jobs in 1 3; do
    status=0
    tenua-check -j "$jobs" --max-failures 3000 < <(tenua-gen rnd2 -n inf | sed 's/?/FAIL/') >"out$jobs" 2>"err$jobs" || status=$?
    same "$status" 1
  done
  same "$(grep -c verdict=missed out1)" 3000
  cmp out1 out3
  cmp err1 err3
}

@test "an answer is written anew along with its problem" {
  run -0 --separate-stderr tenua-check --syntax tenua < <(record 'f(X, y) = f(y, John)' '{X <- John, y <- John}')
  same "$output" "f(_X, y) = f(y, 'John')$TAB{_X <- 'John', y <- 'John'}${TAB}verdict=ok"
}

@test "--expect fails a run that was cut off, or has too many records" {
  tenua-gen rnd2 -n 30 | tenua-unify >answers
  run -0 tenua-check -q --expect 30 answers
  run -2 tenua-check -q --expect 30 < <(head -n 10 answers)
  contains "$output" 'expected 30 records, found 10'
  run -2 tenua-check -q --expect 30 answers answers
  contains "$output" 'expected 30 records, found 60'
  run -2 tenua-check --expect 30 </dev/null
  contains "$output" 'expected 30 records, found 0'
  echo old >checked
  run -2 tenua-check --expect 31 -o checked answers
  same "$(cat checked)" old
}

@test "--expect outranks a failure, but knows that --max-failures leaves records unread" {
  record 'x = a' FAIL 'x = a' FAIL 'x = a' FAIL >answers
  run -1 tenua-check --expect 3 answers
  run -2 tenua-check --expect 4 answers
  run -1 tenua-check --expect 3 --max-failures 1 answers
  run -2 tenua-check --expect 1 --max-failures 2 answers
}

@test "a run that --allow-timeouts has mostly excused gets a warning, even under -q" {
  record 'x = a' TIMEOUT 'x = a' '{x <- a}' >half
  run -0 tenua-check -q --allow-timeouts half
  [[ $output != *warning* ]]
  run -0 tenua-check -q --allow-timeouts half -e "x = a${TAB}LIMIT"
  contains "$output" 'warning: --allow-timeouts excused 2 of 3 records'
}
