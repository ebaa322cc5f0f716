#!/usr/bin/env bats
# tenua-stats --save-state and --merge.

load common

answered() { tenua-gen "$@" | tenua-unify --algo rob,eg --no-time --steps | tenua-check 2>/dev/null; }

@test "merged shards equal the whole, in every format" {
  options=(--baseline eg --by "class,outcome")
  for k in 0 1 2; do
    answered rnd2 -n 4000 --shard "$k/3" | tenua-stats -q "${options[@]}" --save-state "$k"
  done
  answered rnd2 -n 4000 >whole
  for format in table json; do
    same "$(tenua-stats --merge --format $format 2 0 1 2>&1)" \
      "$(tenua-stats "${options[@]}" --format $format whole)"
  done
  tenua-stats --merge --partial -q 0 1 --save-state both
  same "$(tenua-stats --merge --by algo both 2)" "$(tenua-stats --by algo --baseline eg whole)"
}

@test "a missing or doubled shard is noticed without a label" {
  for k in 0 1 2; do answered rnd2 --shard "$k/3" | tenua-stats -q --save-state "$k"; done
  run -2 tenua-stats --merge 0 1
  contains "$output" 'shard 2 of 3 is missing'
  run -0 tenua-stats --merge --partial 0 1
  contains "$output" 'warning: shard 2 of 3 is missing'
  cp 1 again
  run -2 tenua-stats --merge --partial 0 1 2 again
  contains "$output" 'doubled: 1 and again'
}

@test "labels cover families and empty shards" {
  for k in 0 1 2 3 4 5; do
    tenua-gen std6 1..5 --shard "$k/6" | tenua-unify --algo rob,eg --no-time --steps |
      tenua-stats -q --shard "$k/6" --save-state "$k"
  done
  same "$(tenua-stats --merge 0 1 2 3 4 5)" \
    "$(tenua-gen std6 1..5 | tenua-unify --algo rob,eg --no-time --steps | tenua-stats)"
  run -2 tenua-stats --merge 0 2 3 4
  contains "$output" 'shards 1, 5 of 6 are missing'
  run -2 tenua-stats --merge 0 1 2 3 4 5 3
  contains "$output" 'shard 3 of 6 is doubled'
  answered std6 1..5 | tenua-stats -q --save-state plain
  run -2 tenua-stats --merge 0 plain
  run -0 tenua-stats --merge plain
  contains "$output" 'cannot tell whether a shard is missing'
}

@test "states of different groupings, damaged states and records are refused" {
  answered rnd2 --shard 0/2 | tenua-stats -q --save-state 0
  answered rnd2 --shard 1/2 | tee records | tenua-stats -q --by class --save-state 1
  run -2 tenua-stats --merge 0 1
  contains "$output" 'cannot merge 1: it was saved with --by class'
  run -2 tenua-stats --merge --partial --by class 0
  run -2 tenua-stats --merge --partial --baseline eg 0
  head -c 300 0 >short
  run -2 tenua-stats --merge short
  contains "$output" 'short:'
  sed '1s/1/3/' 0 >newer
  run -2 tenua-stats --merge newer
  contains "$output" 'newer:1:19: expected a state of version 1'
  run -2 tenua-stats --merge records
  contains "$output" 'records are read without --merge'
}

@test "a state of version 1 still loads, and still matches today's fingerprints" {
  options=(--baseline eg --by class)
  same "$(tenua-stats --merge --format json "$DATA/state-v1.txt")" \
    "$(tenua-stats "${options[@]}" --format json "$DATA/state-v1-records.txt")"
  tenua-stats -q "${options[@]}" --shard 0/1 --save-state today "$DATA/state-v1-records.txt"
  same "$(grep ^part today)" "$(grep ^part "$DATA/state-v1.txt")"
}
