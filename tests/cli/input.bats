#!/usr/bin/env bats
# Files as people save them, and what every filter does about bad ones.
load common

clean() { printf 'f(x, é) = f(a, y)\n# note\ng(x) = g("s")\t?\tk=v\nx = f(x)\n'; }

# on_terminal COMMAND: what the command shows on a terminal.
on_terminal() { TERM=xterm script -qec "$1" /dev/null </dev/null; }

@test "encodings and line ends make no difference" {
  clean | tenua-unify --no-time >expected
  { printf '\xef\xbb\xbf' && clean; } >bom
  clean | iconv -f UTF-8 -t UTF-16 >utf16
  { printf '\xfe\xff' && clean | iconv -f UTF-8 -t UTF-16BE; } >utf16be
  clean | sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16LE >utf16-unmarked
  clean | sed 's/$/\r/' >crlf
  clean | tr '\n' '\r' >cr
  clean | head -c -1 >unended
  printf '"f(x, é) = f(a, y)"\t\t\n"# note"\t\t\n"g(x) = g(""s"")"\t"?"\t"k=v"\n\t\t\nx = f(x)\t\t\n' >sheet
  for file in bom utf16 utf16be utf16-unmarked crlf cr unended sheet; do
    tenua-unify --no-time "$file" | sed 's/^\(# note\)\t*/\1/' | diff expected -
  done
}

@test "a bad line gets its place and cause, and costs nothing else" {
  printf 'x = a\nf(é, , b) = y\ny = b\n' >pairs
  run -2 --separate-stderr tenua-unify --answer-only pairs
  same "$output" $'{x <- a}\n{y <- b}'
  # shellcheck disable=SC2154
  same "$stderr" "pairs:2:6: expected a term, found ','"
}

@test "line numbers are right far into a file, in the next file, and for every -j" {
  { tenua-gen rnd2 -n 20000 && echo oops && tenua-gen rnd2 -n 20000; } >pairs
  for jobs in 1 4; do
    run -2 --separate-stderr tenua-unify -j "$jobs" pairs - <<<$'x = a\n)'
    same "$(cut -d ' ' -f 1 <<<"$stderr")" $'pairs:20001:5:\n<stdin>:2:1:'
    same "${#lines[@]}" 40001
  done
}

@test "surplus parentheses are a warning, once" {
  run -0 --separate-stderr tenua-unify --no-time -e 'f(a, g(y))))) = x'
  same "$stderr" "<argument>:1:11: warning: ignored a surplus ')'"
  contains "$output" "f(a, g(y)) = x$TAB"
}

@test "what is not text is named, with its cure, and the other files are read" {
  clean | gzip >packed
  head -c 3000 "$BUILD/bin/tenua-unify" >binary
  clean | iconv -f UTF-8 -t UTF-32 >wide
  mkdir folder
  run -2 --separate-stderr tenua-unify --answer-only packed binary wide folder absent -e 'x = a'
  same "$output" '{x <- a}'
  contains "$stderr" 'packed: expected UTF-8 text, found gzip data; unpack it'
  contains "$stderr" 'binary: expected UTF-8 text, found binary data'
  contains "$stderr" 'iconv -f UTF-32'
  contains "$stderr" 'cannot read folder: Is a directory'
  contains "$stderr" 'cannot read absent: No such file'
}

@test "a flood of errors is summarised" {
  seq 1000 >pairs
  run -2 tenua-unify pairs
  same "${#lines[@]}" 21
  contains "${lines[20]}" '1000 bad lines in all'
  run -2 tenua-unify --max-errors 0 pairs
  same "${#lines[@]}" 1000
}

@test "control characters never get through" {
  printf "# \e[2J\nx = '\e[2J'\t{x <- \e}\tk=\e\nx = \e\ny = a %% \e\nx = a\tFAIL\talgo=%%1B\n" >$'bad\e'
  for tool in tenua-unify tenua-check tenua-fmt tenua-stats; do
    run -2 "$tool" $'bad\e'
    [[ $output != *$'\e'* ]]
  done
}

@test "a terminal gets a caret and colour, unless NO_COLOR is set" {
  run -2 on_terminal "NO_COLOR=1 tenua-unify -e '名(a,, b) = x'"
  contains "$output" $'  名(a,, b) = x\r\n       ^'
  [[ $output != *$'\e'* ]]
  run -2 on_terminal "NO_COLOR= tenua-unify -e 'f(a,, b) = x'"
  contains "$output" $'\e[1;31m<argument>:1:5:'
}

@test "a tool that waits on a terminal says so" {
  run -0 on_terminal tenua-unify
  contains "$output" 'waiting for input from the terminal'
}

@test "--multiline goes on while parentheses are open" {
  printf 'f(x,  %% first )\n\n  g(y)) =\n  f(a, g(b))\nf(z)\n= f(c)\nf(a,\n  b c) = x\nx = a\nf(x\n' >pairs
  run -2 --separate-stderr tenua-unify --multiline --no-time pairs
  same "$(cut -f 1,2 <<<"$output")" "f(x, g(y)) = f(a, g(b))$TAB{x <- a, y <- b}
f(z) = f(c)$TAB{z <- c}
x = a$TAB{x <- a}"
  same "$(cut -d ' ' -f 1 <<<"$stderr")" $'pairs:8:5:\npairs:10:4:'
}

@test "--multiline finds the end of a comment in a line that starts with %" {
  run -0 tenua-unify --multiline --answer-only < <(printf '/* one\n%% two */\nX = a.\n/* three */\nX = b.\n')
  same "$output" $'{X <- a}\n{X <- b}'
}

@test "a line over --max-line is refused without being held" {
  flood() { echo 'x = a' && head -c 300M /dev/zero | tr '\0' a && printf '\ny = b\n'; }
  capped() { ulimit -v 200000 && tenua-unify --answer-only --max-line 1M; }
  run -2 --separate-stderr capped < <(flood)
  same "$output" $'{x <- a}\n{y <- b}'
  contains "$stderr" '<stdin>:2:1: expected a line of at most 1048576 bytes'
  run -2 tenua-unify --max-line 5 -e 'x = ab'
}
