#!/bin/bash
# Answers f(V) = f(NAME) rightly, unless NAME tells it to misbehave. Notes each start in ./starts.
echo $$ >>starts
while IFS= read -r line; do
  [[ $line =~ ^f\((.*)\)\ =\ f\((.*)\)$ ]]
  name=${BASH_REMATCH[2]}
  answer="{${BASH_REMATCH[1]} <- $name}"
  case $name in
    hang) sleep 600 ;;
    die) kill -SEGV $$ ;;
    quit) exit 0 ;;
    orphan) sleep 600 & exit 3 ;;
    deaf) exec sleep 600 <&- ;;
    mute) exec sleep 600 >&- ;;
    hog) tail /dev/zero | cat ;;
    flood) cat /dev/zero ;;
    babble) yes FAIL ;;
    noise) printf 'debug: \e[31mhere\n%s\n' "$answer" ;;
    blank) printf '\n%s\n' "$answer" ;;
    partial) printf '{x <- ' && sleep 600 ;;
    truncated) printf '{x <- a}' && exit 1 ;;
    twice) printf '%s\n%s\n' "$answer" "$answer" ;;
    early) echo FAIL && sleep 0.1 && echo "$answer" ;;
    late) echo "$answer" && sleep 0.1 && echo FAIL ;;
    stray) echo "$answer" && { sleep 0.1 && echo FAIL; } & ;;
    slow) sleep 0.3 && echo "$answer" ;;
    pieces) printf '{x <- ' && sleep 0.05 && printf 'pieces}\r\n' ;;
    afterwards) echo "$answer" && kill -ABRT $$ ;;
    chatty) seq -f $'\e[2Jline %g' 100000 >&2 && echo "$answer" ;;
    complain) echo 'last words' >&2 && exit 1 ;;
    *) echo "$answer" ;;
  esac
done
