#!/usr/bin/env bats
# tenua-stats: growth classes from real step counts, and --max-growth.

load common

steps() { tenua-gen "$2" "$3" | tenua-unify --algo "$1" --no-time --steps --form triangular --timeout 0; }

# classes ALGORITHMS FAMILY SIZES: the distinct classes, one a line.
classes() { steps "$@" | tenua-stats --growth --format csv | sed 1d | cut -d, -f5 | tr -d '"' | sort -u; }

@test "the exponential algorithms are named so" {
  for family in std6 std7 std8; do same "$(classes rob "$family" 1..12)" exponential; done
  same "$(classes rules,mm2 std6 1..12)" exponential
  same "$(classes rda,henckel twin 1..14)" exponential
  contains "$(steps rob std6 1..12 | tenua-stats --growth)" '^size = 2.0'
}

@test "the quadratic algorithms are named so" {
  same "$(classes eg-list std1 10..1000:x2)" quadratic
  same "$(classes rda-union,cb,prob twin 10..1000:x2)" quadratic
  same "$(classes rda-union,cb,prob std6 1..100)" quadratic
}

@test "the almost linear algorithms keep to --max-growth linear on every family" {
  {
    for family in std1 std2 std5 std6 std7 std8 twin deep chain; do tenua-gen "$family" 16..4096:x2; done
    tenua-gen std3 3..12
    tenua-gen std4 4..128:x2
  } | tenua-unify --algo mm,eg,eg-hash,huet,pw,fast --no-time --steps --form triangular >in
  tenua-stats --max-growth linear in
  same "$(grep algo=pw in | tenua-stats --growth --format csv | sed 1d | cut -d, -f5 | sort -u)" linear
}

@test "growth is against symbols, not against n" {
  same "$(classes eg std3 1..10)" linear
}

@test "--max-growth fails what is too fast" {
  steps cb std6 10..1000:x2 >quadratic
  steps rob std6 1..12 >exponential
  run -1 tenua-stats --max-growth linear quadratic
  contains "$output" 'cb on std6 exceeds --max-growth linear: it is quadratic'
  run -0 tenua-stats --max-growth quadratic quadratic
  run -0 tenua-stats --max-growth polynomial quadratic
  run -1 tenua-stats --max-growth polynomial exponential
}

@test "too few points, or none, never pass" {
  steps eg std6 10..1000:x10 >three
  run -2 tenua-stats --max-growth polynomial three
  contains "$output" 'too few points: 4 sizes are needed; try more values of n'
  tenua-gen std6 1..20 | tenua-unify --no-time >unmeasured
  run -2 tenua-stats --max-growth linear unmeasured
  contains "$output" '--no-time'
  tenua-gen rnd2 | tenua-unify >random
  run -2 tenua-stats --max-growth linear random
}

@test "a time-out counts as evidence, unless the times before it lead up to it" {
  steps eg std6 10..1000:x2 | sed 's/steps=\(.*\)/ns=\1000/' >in
  run -0 tenua-stats --max-growth linear in
  tenua-gen std6 1280 | sed 's/?/TIMEOUT/; s/$/ algo=eg/' >late
  run -1 tenua-stats --max-growth polynomial in late
  contains "$output" 'TIMEOUT at n=1280'
  run -0 tenua-stats --max-growth linear --timeout 15ms in late
  sed -i s/TIMEOUT/CRASH/ late
  run -2 tenua-stats --max-growth linear --timeout 15ms in late
}

@test "the growth of wrong answers is undecided" {
  steps eg std6 10..1000:x2 >in
  tenua-check in | tenua-stats --max-growth linear
  sed '3s/\t.*\t/\tCLASH\t/' in >wrong
  run -1 tenua-check -o judged wrong
  run -2 tenua-stats --max-growth linear judged
  contains "$output" 'found 1 of its answers wrong'
}

@test "the start of a quadratic does not pass for n log n" {
  steps rda chain 1..10 >in
  run -2 tenua-stats --max-growth linear in
  contains "$output" 'n log n and a quadratic fit alike'
  for family in std1 std2 std5 std6 twin deep chain; do steps eg,huet,pw "$family" 1..10; done >in
  tenua-stats --max-growth linear in
  same "$(classes pw std5 1..8)" linear
}

@test "noisy times of a linear unifier are undecided, with advice that an outside program can follow" {
  run -2 tenua-stats --max-growth linear "$DATA/noisy-linear.tenua"
  contains "$output" 'undecided'
  contains "$output" 'try --measure core_ns'
  [[ $output != *exceed* && $output != *--steps* && $output != *'size^'* ]]
  run -2 tenua-stats --max-growth linear --measure core_ns "$DATA/noisy-linear.tenua"
  [[ $output != *--measure* ]]
  sed 's/ core_ns=.*//; s/growers.py/eg/' "$DATA/noisy-linear.tenua" >built-in
  run -2 tenua-stats --max-growth linear built-in
  contains "$output" 'try tenua-unify --steps'
}

@test "a quadratic under large fixed costs does not pass, and fails at larger sizes" {
  timed() {
    tenua-gen twin "$1" | awk -F'\t' -v OFS='\t' '{ split($3, part, "n="); n = part[3] }
      { printf "%s\tFAIL\t%s algo=library ns=%.0f\n", $1, $3, 900000 + 40000 * n + 300 * n * n }'
  }
  timed 1..40 >small
  run -2 tenua-stats --max-growth linear small
  contains "$output" 'an overhead hides the growth; try larger n'
  timed 4..4096:x2 >large
  run -1 tenua-stats --max-growth linear large
  contains "$output" 'it is quadratic'
}

@test "a missing answer alone is no evidence of growth" {
  steps eg std6 10..1000:x2 >counted
  sed 's/steps=\(.*\)/ns=\1000/' counted >timed
  tenua-gen std6 1280 | sed 's/?/TIMEOUT/; s/$/ algo=eg/' >late
  run -2 tenua-stats --max-growth linear counted late
  contains "$output" 'no times to judge it by'
  run -2 tenua-stats --max-growth linear --timeout 200ms timed late
  contains "$output" 'a busy machine could explain'
  sed -i s/TIMEOUT/LIMIT/ late
  run -2 tenua-stats --max-growth linear timed late
}

@test "a round trip that hides a quadratic core does not pass" {
  tenua-gen twin 4..4096:x2 | awk -F'\t' -v OFS='\t' '{ split($3, part, "n="); n = part[3]; core = 20 * n + n * n / 2 }
    { printf "%s\tFAIL\t%s algo=library ns=%.0f core_ns=%.0f\n", $1, $3, 50000 + 20000 * n + core, core }' >in
  run -2 tenua-stats --max-growth linear in
  contains "$output" 'its core time does not; try --measure core_ns'
  run -1 tenua-stats --max-growth linear --measure core_ns in
  tenua-stats --max-growth linear --measure ns in
  tenua-stats --max-growth quadratic in
}
