#!/usr/bin/env bats
# tenua-stats: problems with declarations, and their sets. Times in these records are made up.

load common

# records 'PROBLEM;ANSWER;TAGS'...
records() { printf '%s\n' "$@" | tr ';' '\t'; }
squeezed() { sed 's/  */ /g; s/^ //'; }
# column NAME: of the CSV on standard input.
column() { awk -F, -v name="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) at = i; next } { print $at }' | paste -sd' '; }

swap='c(k) |- k(x, y) = k(a, b)'
both='{x <- a, y <- b} | {x <- b, y <- a}'
huge=340282366920938463463374607431768211456

mixed() {
  records "$swap;$both;algo=p ns=600 unifiers=2 verdict=ok" \
    "$swap;{x <- a, y <- b};algo=p ns=100 verdict=incomplete" \
    "$swap;$both | {x <- b, y <- a} | {x <- [a|b]};algo=p ns=700 verdict=redundant" \
    "$swap;{x <- a, y <- b} | ...;algo=p ns=200 unifiers=1 verdict=ok" \
    "$swap;?;algo=p ns=9000 unifiers=13" \
    "$swap;TIMEOUT;algo=p unifiers=5 verdict=unknown" \
    'c(k) |- k(a, a) = k(a, b);?;algo=p ns=50 unifiers=0' \
    'f(x, a) <=? f(b, y);CLASH;algo=p ns=50'
}

@test "the sizes of the sets and the time of a member, worked out by hand" {
  tables=$(mixed | tenua-stats | squeezed)
  contains "$tables" $'p fail 2 25.0% 100 ns'
  contains "$tables" $'p unifiable 5 62.5%'
  contains "$tables" $'complete members mean median maximum counted partial time/member\np 4 20 5 3 13 1 1 200 ns'
  contains "$tables" $'ok incomplete redundant unknown unchecked\np 8 2 1 1 1 3'
  mixed | tenua-stats --by algo --format csv >rows
  for pair in unifiers_total=20 unifiers_max=13 sets_partial=1 ns_per_member=200 verdict_unknown=1; do
    same "$(column "${pair%=*}" <rows)" "${pair#*=}"
  done
}

@test "a family has its sizes against n, exact beyond 64 bits" {
  records "$swap;$both;gen=g n=1 algo=p ns=100 unifiers=2" "$swap;?;gen=g n=2 algo=p ns=7 unifiers=$huge" \
    "$swap;FAIL;gen=g n=3 algo=p ns=7" "$swap;$both | ...;gen=g n=4 algo=p ns=8" "$swap;LIMIT;gen=g n=5 algo=p" >in
  tables=$(tenua-stats in | squeezed)
  contains "$tables" $'members a set\n\nn symbols p\n1 6 2\n2 6 '"$huge"$'\n3 6 FAIL\n4 6 partial\n5 6 LIMIT'
  contains "$tables" $'time a member\n\nn symbols p\n1 6 50 ns\n2 6 -\n3 6 -\n4 6 4 ns'
  tenua-stats --by gen --format csv in >rows
  same "$(column unifiers_max <rows)/$(column unifiers_mean <rows)/$(column unifiers_median <rows)" "$huge//"
}

@test "a size that is no number is a bad line, but only on a set" {
  for size in many 0 ''; do
    run -2 tenua-stats -e "$(records "$swap;$both;unifiers=$size")"
    contains "$output" ':1:72: expected the number of members after unifiers='
  done
  records 'x = a;{x <- a};algo=p unifiers=many verdict=ok' >plain
  same "$(tenua-stats --format csv plain | grep -c 'unifiers\|incomplete')" 0
}

@test "states with sets are of version 2, and merge with those of version 1" {
  options=(--baseline eg --by class)
  { mixed && records "$swap;?;algo=p unifiers=$huge" "$swap;$both | ...;algo=q"; } >sets
  head -3 sets >first
  tail -n +4 sets >second
  for part in first second; do tenua-stats -q "${options[@]}" --save-state $part.state $part 2>errors || [ -s $part.state ]; done
  same "$(head -1 first.state)" 'tenua-stats state 2'
  # With its label, the old state would be the whole run.
  sed '/^part/s/ 0 1 =/ 0 0 =/' "$DATA/state-v1.txt" >old.state
  same "$(tenua-stats --merge --format csv old.state first.state second.state)" \
    "$(tenua-stats "${options[@]}" --format csv "$DATA/state-v1-records.txt" sets)"
  tenua-stats -q --merge "$DATA/state-v1.txt" --save-state again
  cmp again "$DATA/state-v1.txt"
  sed -i '1s/2/3/' first.state
  run -2 tenua-stats --merge first.state
  contains "$output" 'needs a newer tenua-stats'
}

@test "the growth of incomplete sets is undecided" {
  tenua-gen sums 4..1024:x2 | awk -F'\t' -v OFS='\t' '{ print $1, "{}", $3 " algo=p verdict=ok steps=" gsub(/[xy]/, "&", $1) }' >in
  tenua-stats --max-growth linear in
  sed -i '2s/=ok/=incomplete/' in
  run -2 tenua-stats --max-growth linear in
  contains "$output" 'found 1 of its answers wrong'
}

@test "tenua-unify's own sets, listed and counted" {
  for flags in '--algo all' --count; do
    # shellcheck disable=SC2086 # these are several words
    tenua-gen sums 2..3 | tenua-unify $flags | tenua-stats --by n --format csv >rows
    same "$(column unifiers_total <rows | tr ' ' '\n' | uniq | paste -sd' ')" '7 265'
  done
  same "$(tenua-unify --count -e 'x = a' -e 'a = b' | tenua-stats --format csv | column outcome)" 'fail unifiable'
}
