#!/usr/bin/env bats
# Descriptors as outputs, closed streams, and input that was cut off.

load common

@test "-o with a descriptor adds to the file behind it" {
  record=$(tenua-gen std6 1)
  ln -s /dev/fd/3 link
  ln -s /dev/fd table
  for name in /dev/fd/3 /proc/self/fd/3 /dev/./fd//3 link table/3 /dev/stderr; do
    echo old >log
    tenua-gen std6 1 -o "$name" 3>>log 2>&3
    same "$(cat log)" $'old\n'"$record"
  done
  { echo before && tenua-gen std6 1 -o /dev/fd/1 && echo after; } >log
  same "$(cat log)" $'before\n'"$record"$'\nafter'
  echo old >log
  bash -c 'exec 7>>log; tenua-gen std6 1 -o "/proc/$$/fd/7" 7>&-; true'
  same "$(cat log)" $'old\n'"$record"
}

@test "-o with a descriptor that is closed, or only for reading, is an error" {
  echo old >log
  run -2 bash -c 'tenua-gen std6 1 -o /dev/fd/7 7<log'
  contains "$output" 'cannot write /dev/fd/7'
  same "$(cat log)" old
  run -2 bash -c 'tenua-stats -e "x = a" -o table --save-state /dev/fd/3 3>&-'
  [ ! -e table ]
}

@test "two outputs cannot be one file under different names" {
  run -2 tenua-stats -e 'x = a' -o out --save-state ./out
  run -2 tenua-stats -e 'x = a' --plot out.svg --save-state out.svg
  contains "$output" 'a file of their own'
}

@test "with a standard stream closed, no file takes its place" {
  printf 'x = a\nx = (\n' >in
  run -2 bash -c 'tenua-unify --no-time -o out in 2>&-'
  same "$(cat out)" "x = a$TAB{x <- a}${TAB}algo=fast"
  run -2 bash -c 'tenua-gen std6 1 >&-'
  run -2 bash -c 'tenua-unify -o out <&-'
  contains "$output" 'cannot read <stdin>'
  contains "$(cat out)" 'x = a'
}

@test "a tool's record without its newline gets a warning, and a typed line does not" {
  tenua-gen std6 1..3 | tenua-unify --no-time >whole
  head -c -2 whole >in-tags
  { cat whole && printf 'f(x) = f'; } >in-problem
  for tool in tenua-check tenua-stats tenua-unify tenua-fmt; do
    run -0 "$tool" in-tags
    contains "$output" 'in-tags:3:'
    contains "$output" 'cut off'
  done
  run -0 tenua-unify in-problem
  contains "$output" 'in-problem:4:9: warning:'
  printf 'x = a\t{x <- a}\nx = b\t{x <- b}' >typed
  run -0 tenua-check -q typed whole -e "$(head -1 whole)"
  [[ $output != *warning* ]]
}
