#!/usr/bin/env bats
# Makefile.inc, as a user's Makefile meets it.
# shellcheck disable=SC2016  # the dollars are for make

load common

export PARALLEL_HOME=$BATS_FILE_TMPDIR

# makefile LINE...: these lines, and then the include.
makefile() {
  unset MAKEFLAGS MAKELEVEL MFLAGS
  printf '%s\n' "TENUA_BIN = $BUILD/bin" "$@" "include ${ROOT// /\\ }/Makefile.inc" >Makefile
}

@test "it leaves the default goal and the user's rules alone" {
  makefile
  printf 'mine:\n\t@false | echo $(SHELL)\nhalf:\n\t@touch $@; false\n' >>Makefile
  same "$(make)" /bin/sh
  run -2 make half
  [ -e half ]
}

@test "it finds the tools beside a checkout, under a prefix and on PATH" {
  unset MAKEFLAGS MAKELEVEL
  mkdir -p checkout/build prefix/share/tenua elsewhere/a/b
  ln -s "$BUILD/bin" checkout/build/bin
  ln -s "$BUILD/bin" prefix/bin
  for place in checkout prefix/share/tenua elsewhere/a/b; do cp "$ROOT/Makefile.inc" $place; done
  for place in checkout prefix/share/tenua; do
    PATH=/usr/bin:/bin make -f $place/Makefile.inc tenua-test TENUA_ALGOS=eg TENUA_GEN=rnd2
  done
  make -f elsewhere/a/b/Makefile.inc tenua-test TENUA_ALGOS=eg TENUA_GEN=rnd2
}

@test "files are made once under -j, and again when their command changes" {
  makefile 'TENUA_GEN_a = rnd2 -n $(N)' 'N = 20' 'TENUA_ALGOS = rob eg'
  echo 'f(x) = f(a)' >typed.problems
  targets=(tenua-out/a.table tenua-out/a.table.{csv,json,md,tex} tenua-out/a.plot.svg typed.table)
  run -0 make -j8 "${targets[@]}"
  same "$(grep -c "tenua-unify'" <<<"$output")" 2
  contains "$(cat tenua-out/a.table)" '20 pairs'
  [ -e typed.answers ]
  run -0 make -j8 "${targets[@]}"
  same "$output" ''
  make tenua-out/a.table N=30
  contains "$(cat tenua-out/a.table)" '30 pairs'
  make typed.table TENUA_ALGOS=mm
  contains "$(cat typed.table)" mm
}

@test "a failure leaves no target, and fails again" {
  makefile "TENUA_EXEC = sed -u 's/.*/CLASH/'"
  echo 'x = a' >a.problems
  for _ in 1 2; do
    run -2 make a.table
    [ ! -e a.verdicts ]
    [ ! -e a.table ]
  done
  contains "$(cat a.verdicts.failed)" verdict=missed
  echo 'x = (' >>a.problems
  run -2 make a.answers
  [ ! -e a.answers ]
}

@test "an outside program runs again unless TENUA_DEPS says that it is unchanged" {
  makefile 'TENUA_EXEC = tenua-unify --answer-only'
  echo 'x = a' >a.problems
  touch -d yesterday program
  make a.answers
  contains "$(make a.answers)" tenua-unify
  same "$(make a.answers TENUA_DEPS=program)" ''
  touch -d tomorrow program
  contains "$(make a.answers TENUA_DEPS=program 2>/dev/null)" tenua-unify
}

@test "tenua-test passes a right unifier, and fails for any part of its pipeline" {
  makefile
  make tenua-test TENUA_EXEC='tenua-unify --answer-only' TENUA_ALGOS=eg TENUA_GEN='rnd2 -n 50'
  run -2 make tenua-test TENUA_EXEC="sed -u 's/.*/CLASH/'" TENUA_GEN='rnd2 -n 50'
  contains "$(cat tenua-out/failures)" verdict=missed
  run -2 make tenua-test TENUA_ALGOS=eg TENUA_GEN='rnd2; exit 3; :'
  run -2 make tenua-test TENUA_ALGOS=eg TENUA_UNIFY_FLAGS='- missing-file' TENUA_GEN=rnd2
  run -2 make tenua-test
  contains "$output" 'needs a unifier'
}

@test "quotes and dollars in a command reach its shell" {
  command='w="a,  b"; echo "$w" '\''$1'\'' >seen; tenua-unify --answer-only'
  passes() {
    rm -f seen
    "$@" tenua-test TENUA_GEN='std1 1'
    same "$(cat seen)" 'a,  b $1'
  }
  makefile
  passes make TENUA_EXEC="$command"
  passes env TENUA_EXEC="$command" make
  makefile "TENUA_EXEC = ${command//\$/\$\$}"
  passes make
}

@test "GNU parallel: a killed shard fails the run, and resuming does only that one" {
  mkdir bin
  ln -s "$BUILD"/bin/tenua-{unify,check,stats} bin
  # The first time, shard 2's generator dies by SIGKILL, half-way through its pairs.
  cat >bin/tenua-gen <<'END'
#!/bin/bash
echo "${*: -1}" >>started
if [ "${*: -1}" = 2/4 ] && mkdir killed 2>/dev/null; then
  tenua-gen "$@" | sed -n 1,20p
  kill -KILL $$
fi
exec tenua-gen "$@"
END
  chmod +x bin/tenua-gen
  makefile 'TENUA_BIN = bin' 'TENUA_GEN = rnd2 -n 400' 'TENUA_ALGOS = rob,eg' 'TENUA_SHARDS = 4' \
    'TENUA_UNIFY_FLAGS = --no-time --steps' 'TENUA_SHARD_FLAGS = --baseline eg'
  run -2 make tenua-parallel
  [ ! -e tenua-out/merged.table ]
  [ ! -e tenua-out/shards/2.state ]
  rm started
  make tenua-parallel
  same "$(cat started)" 2/4
  same "$(wc -l <tenua-out/shards/joblog)" 6
  same "$(cat tenua-out/merged.table)" "$(tenua-gen rnd2 -n 400 |
    tenua-unify --algo rob,eg --no-time --steps | tenua-check | tenua-stats --baseline eg)"
}

@test "more shards than pairs" {
  mkdir home
  make -f "$ROOT/Makefile.inc" tenua-parallel TENUA_BIN="$BUILD/bin" TENUA_ALGOS=eg \
    PARALLEL_HOME="$PWD/home" \
    TENUA_GEN='rnd2 -n 2' TENUA_SHARDS=4
  contains "$(cat tenua-out/merged.table)" 'rnd2: 2 pairs'
}

@test "the Slurm recipe's script, under a stand-in for sbatch" {
  mkdir bin
  cat >bin/sbatch <<'END'
#!/bin/bash
[ "$1 $2" = '--wait --array=0-2' ] && [ "$(head -1 "${*: -1}")" = '#!/bin/bash' ] || exit 1
for task in 0 1 2; do SLURM_ARRAY_TASK_ID=$task bash "${*: -1}"; done
END
  chmod +x bin/sbatch
  makefile 'TENUA_GEN = rnd2' 'TENUA_ALGOS = eg' 'TENUA_SHARDS = 3'
  contains "$(PATH=$PWD/bin:$PATH make tenua-slurm)" 'rnd2: 100 pairs'
}

@test "Slurm: more shards than MaxArraySize run as several arrays" {
  mkdir bin
  printf '#!/bin/sh\necho "MaxArraySize            = 3"\n' >bin/scontrol
  cat >bin/sbatch <<'END'
#!/bin/bash
last=${2#--array=0-}
[ "$last" -lt 3 ] || { echo 'Invalid job array specification' >&2; exit 1; }
echo "$2 $3" >>arrays
for task in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$task bash "${@:4}" || exit; done
END
  chmod +x bin/*
  makefile 'TENUA_GEN = rnd2' 'TENUA_ALGOS = eg' 'TENUA_SHARDS = 7'
  contains "$(PATH=$PWD/bin:$PATH make tenua-slurm)" 'rnd2: 100 pairs'
  same "$(sed 's/--output.*shards.//' arrays)" $'--array=0-2 %a.log\n--array=0-2 3+%a.log\n--array=0-0 6+%a.log'
}

@test "a resumed run redoes a shard whose state was deleted, and keeps nothing from a changed program" {
  echo 'echo >>started; exec tenua-unify --answer-only' >program
  makefile 'TENUA_GEN = rnd2' 'TENUA_EXEC = sh program' 'TENUA_SHARDS = 2'
  run -2 make tenua-parallel TENUA_STATS_FLAGS=--growth
  rm tenua-out/shards/1.state started
  run -2 make tenua-parallel TENUA_STATS_FLAGS=--growth
  contains "$output" Resuming
  [ -e tenua-out/shards/1.state ]
  same "$(wc -l <started)" 1
  touch -d tomorrow program
  contains "$(make tenua-parallel)" 'rnd2: 100 pairs'
  same "$(wc -l <started)" 3
}

@test "the checkout and the working folder may have spaces and quotes in their paths" {
  unset MAKEFLAGS MAKELEVEL MFLAGS
  checkout="$PWD/Anne's  check out"
  mkdir -p "$checkout/build" 'my work'
  ln -s "$BUILD/bin" "$checkout/build/bin"
  cp "$ROOT/Makefile.inc" "$checkout"
  cd 'my work'
  printf '%s\n' 'TENUA_ALGOS = eg' 'TENUA_GEN = rnd2' 'TENUA_GEN_a = rnd2' 'TENUA_SHARDS = 2' \
    "include ${checkout// /\\ }/Makefile.inc" >Makefile
  PATH=/usr/bin:/bin make tenua-test tenua-out/a.table tenua-parallel
  contains "$(cat tenua-out/merged.table)" 'rnd2: 100 pairs'
}

@test "the recipe for GNU parallel in the guide never reports an earlier run" {
  for pairs in 80 160; do
    sed -n '/^shard() {/,/^```/p' "$ROOT/docs/many-machines.md" | sed "\$d; s/-n 1000000/-n $pairs/" >recipe
    contains "$(bash recipe)" "rnd2: $pairs pairs"
  done
}

@test "a file that a command names is a prerequisite" {
  echo 'cnf(a, axiom, p(a) | ~p(X)).' >own.p
  echo 'exec tenua-unify --answer-only' | tee program >other
  makefile 'TENUA_GEN_own = tptp own.p' 'TENUA_EXEC = sh program' 'TENUA_DEPS = other'
  make tenua-out/own.answers
  same "$(make --no-print-directory tenua-out/own.answers)" ''
  touch -d tomorrow program
  run -0 make tenua-out/own.answers
  [[ $output == *tenua-unify* && $output != *tenua-gen* ]]
  sed -i s/p.a./p\(b\)/ own.p
  touch -d tomorrow own.p
  make tenua-out/own.answers
  contains "$(cat tenua-out/own.answers)" '{y1 <- b}'
}
