#!/usr/bin/env bats
load common

# refused MESSAGE ARGUMENT...
refused() {
  local errors status=0
  errors=$(tenua-gen "${@:2}" 2>&1 >out) || status=$?
  same "$status" 2 && contains "$errors" "$1" && [ ! -s out ]
}

# share ALGORITHM ANSWER GENERATOR...: how many pairs in 1,000 get an answer that starts so.
share() {
  tenua-gen "${@:3}" -n 20000 | tenua-unify --algo "$1" --answer-only |
    awk -v start="$2" 'index($0, start) == 1 { n++ } END { print int(n / 20) }'
}

# near PUBLISHED SHARE: within five points.
near() { [ $((($1 - $2) ** 2)) -le 2500 ] || same "$2" "$1"; }

@test "a family writes a record for each size" {
  same "$(tenua-gen std6 1..2)" "f(x1) = f(g(x0, x0))$TAB?${TAB}gen=std6 n=1
f(x1, x2) = f(g(x0, x0), g(x1, x1))$TAB?${TAB}gen=std6 n=2"
  same "$(tenua-gen deep 10..1000:x10 --spoil cycle | cut -f3 | paste -sd,)" \
    "gen=deep n=10 spoil=cycle,gen=deep n=100 spoil=cycle,gen=deep n=1000 spoil=cycle"
}

@test "a seed gives these bytes on every machine" {
  same "$(tenua-gen rnd1 -n 2 --seed 42)" "\
r(x7, a, x6, g(x19, p(g(x15, x21), x28, x22, x7, x29, p(x8, x33, x2, x32, x12, x7))), x34) = r(a, a, a, g(i(x33, x5, x13, x1), p(g(x13, x10), x27, x24, x30, x26, p(x32, x13, x10, x13, x16, x6))), f(g(x32, x10)))$TAB?${TAB}gen=rnd1 seed=42 i=0
g(x1, x2) = g(g(a, h(x5, x1, x3)), a)$TAB?${TAB}gen=rnd1 seed=42 i=1"
  same "$(tenua-gen rnd2 -n 2 --seed 42)" "\
f7(x, f1(z), y, b, f1(x), b, f1(f1(z))) = f7(f1(a), f1(f1(z)), f1(z), x, f1(b), y, f1(f1(a)))$TAB?${TAB}gen=rnd2 seed=42 i=0 class=cyc-icl
f3(a, a, y) = g3(z, y, x)$TAB?${TAB}gen=rnd2 seed=42 i=1 class=dcl"
  same "$(tenua-gen rnd1 -n 10000 | cksum)" "1323556789 854472"
  same "$(tenua-gen rnd2 -n 10000 | cksum)" "3653600058 876227"
}

@test "shards, starting points and threads give the lines of the whole" {
  echo 'cnf(c, axiom, p(a) | p(b) | p(X) | ~p(c) | ~p(Y) | ~p(f(X))).' >own.p
  for words in "rnd1 -n 9000" "rnd2 -n 9000" "std4 1..60" "all 7" suite "tptp own.p" \
    "tptp own.p -n inf"; do
    read -ra generator <<<"$words"
    tenua-gen "${generator[@]}" >whole
    tenua-gen "${generator[@]}" -j 3 | cmp - whole
    for shard in 0 1 2; do
      tenua-gen "${generator[@]}" --shard $shard/3 -j 2 |
        cmp - <(awk -v k=$shard '(NR - 1) % 3 == k' whole)
    done
    tenua-gen "${generator[@]}" --start 5 >rest
    same "$(head -n 3 rest)" "$(sed -n 6,8p whole)"
  done
}

@test "-n counts from --start, over all shards" {
  same "$(tenua-gen rnd2 | wc -l)" 100
  same "$(tenua-gen rnd1 --start 5 -n 7 --shard 1/3 | sed 's/.*i=//' | paste -sd,)" 7,10
  same "$(tenua-gen rnd1 -n 2 --shard 2/3)" ""
  same "$(tenua-gen rnd1 -n 0)" ""
  same "$(tenua-gen rnd1 --start 18446744073709551613 -n inf | wc -l)" 2
}

@test "a closed pipe ends an endless run quietly" {
  for jobs in 1 3; do
    same "$(tenua-gen rnd2 -n inf -j $jobs 2>errors | head -n 3 | wc -l)" 3
    [ ! -s errors ]
  done
}

@test "memory does not grow with the number of pairs" {
  [ "$(peak_kb tenua-gen rnd2 -n 2000000)" -lt $(($(peak_kb tenua-gen rnd2 -n 20000) + 2048)) ]
}

@test "-o replaces a file only with a whole output" {
  tenua-gen std1 1 -o pairs
  refused "too large" std3 1..40 -o pairs
  run -2 tenua-gen rnd2 --max-line 100 -o pairs
  contains "$output" "would be longer than --max-line, 100 bytes"
  same "$(cut -f1 pairs)" "f(x1) = f(y1)"
  run -2 tenua-gen rnd2 -o /dev/full
}

@test "what is too large is refused before anything is written" {
  refused "std3 64 is too large" std3 1..64
  refused "too large" std1 1..99999999999999
  refused "too large" deep 1..1000 --max-line 1K
  refused "lower --max-depth" rnd1 --max-depth 500
  refused "K can be at most" all 50
  bytes=$(($(tenua-gen std7 50 | wc -c) - 1))
  tenua-gen std7 50 --max-line $bytes | tenua-unify --max-line $bytes >/dev/null
}

@test "one share makes the others 0" {
  same "$(tenua-gen rnd2 --cyc-icl 100 | sed 's/.*class=//' | sort -u)" cyc-icl
  same "$(tenua-gen rnd2 --uni 60 --dcl 40 | sed 's/.*class=//' | sort -u | paste -sd,)" dcl,uni
  refused "must add up to 100, not 60" rnd2 --uni 60
  refused "no pair of class cyc can be made" rnd2 --max-depth-unifier 1
}

@test "wrong usage says what to do" {
  refused "expected a generator"
  refused "did you mean 'twin'?" twni 3
  refused "did you mean 'group'?" rnd1 --signature gruop
  refused "needs a symbol with arguments" rnd1 --signature a/0
  refused "expected N after std1" std1
  refused "goes after -n" rnd2 50
  refused "--shard: expected a whole number from 0 to 3" rnd2 --shard 4/4
  refused "--spoil does not apply to rnd2" rnd2 --spoil clash
  refused "--count does not apply to std1; it is for rnd1, rnd2, tangles, needles, planted, tptp" std1 3 -n 5
  refused "--max-depth does not apply to rnd2; it is for rnd1" rnd2 --max-depth 3
  refused "--seed applies to tptp only with -n" tptp own.p --seed 1
}

@test "--list and --help name every generator" {
  names="std1 std2 std3 std4 std5 std6 std7 std8 twin deep chain sums repeats swaps mirror layers pick"
  names+=" clauses rnd1 rnd2 tangles needles planted all suite tptp"
  same "$(tenua-gen --list | cut -d' ' -f1 | xargs)" "$names"
  help=$(tenua-gen --help)
  for name in $names; do contains "$help" "  $name "; done
}

@test "the outcomes are within five points of the published shares" {
  near 256 "$(share rob CLASH rnd1)"
  near 162 "$(share rob CYCLE rnd1)"
  near 582 "$(share rob '{' rnd1)"
  near 277 "$(share mm CLASH rnd1)"
  near 141 "$(share mm CYCLE rnd1)"
  near 279 "$(share eg CLASH rnd1)"
  near 139 "$(share eg CYCLE rnd1)"
  near 278 "$(share rob CLASH rnd2)"
  near 192 "$(share rob CYCLE rnd2)"
  near 530 "$(share rob '{' rnd2)"
  for algorithm in mm eg; do
    near 336 "$(share $algorithm CLASH rnd2)"
    near 134 "$(share $algorithm CYCLE rnd2)"
  done
  [ "$(share rob CYCLE rnd2 --cyc-icl 100)" -gt 850 ]
  [ "$(share eg CLASH rnd2 --cyc-icl 100)" -gt 750 ]
}
