#!/usr/bin/env bats
# An installed copy, moved to another place, and used without the checkout.
load common

setup_file() {
  export COPY=$BATS_FILE_TMPDIR/moved
  cmake --install "$BUILD" --component Unspecified --prefix "$BATS_FILE_TMPDIR/first" >/dev/null
  mv "$BATS_FILE_TMPDIR/first" "$COPY"
}

consumers_work() {
  same "$("$1/solve")" '{x <- a, y <- b}'
  same "$("$1/give-up" --no-time -e 'a = b')" "a = b${TAB}FAIL${TAB}algo=give-up"
}

@test "everything is in place, and no text file names the checkout or the first prefix" {
  cd "$COPY"
  for tool in tenua-{test,gen,unify,check,stats,shrink,fmt}; do
    ls "bin/$tool" "share/man/man1/$tool.1" "share/bash-completion/completions/$tool" \
      "share/fish/vendor_completions.d/$tool.fish"
  done
  ls share/man/man{3/tenua.3,5/tenua.5,7/tenua.7} share/zsh/site-functions/_tenua \
    share/tenua/Makefile.inc include/tenua/tenua.hpp
  diff -r -x __pycache__ "$ROOT/tools/adapters" share/tenua/adapters
  same "$(find . -type l)" ''
  run -1 grep -rIlF -e "$ROOT/lib" -e "$BUILD/" -e "$BATS_FILE_TMPDIR" .
}

@test "the main pipeline runs, and the adapters are found" {
  PATH=$COPY/bin:/usr/bin:/bin
  tenua-gen rnd2 --uni 100 | tenua-unify --algo eg | tenua-stats >table
  contains "$(cat table)" eg
  tenua-gen rnd2 -n 20 | tenua-unify --adapter swipl | tenua-check -q 2>summary
  contains "$(cat summary)" '20 ok'
  tenua-test --adapter swipl --level smoke --no-growth
  tenua-test --init python
  cmp unifier.py "$ROOT/tools/adapters/templates/unifier.py"
}

@test "a CMake project finds the package" {
  cmake -S "$ROOT/tests/consumer" -B out -DCMAKE_PREFIX_PATH="$COPY"
  cmake --build out
  consumers_work out
}

@test "pkg-config gives all the flags that a program needs" {
  PKG_CONFIG_PATH=$(dirname "$(find "$COPY" -name tenua.pc)")
  export PKG_CONFIG_PATH
  read -ra flags < <(pkg-config --cflags --libs tenua)
  c++ -std=c++20 "$ROOT/tests/consumer/solve.cpp" -o solve "${flags[@]}"
  read -ra flags < <(pkg-config --cflags --libs tenua-filter)
  c++ -std=c++20 "$ROOT/tests/consumer/give_up.cpp" -o give-up "${flags[@]}"
  consumers_work .
  cmp "$(pkg-config --variable=makefile tenua)" "$ROOT/Makefile.inc"
}

@test "the Debian package names its libraries, and its tools run" {
  command -v dpkg-shlibdeps || skip "this is not Debian"
  cpack --config "$BUILD/CPackConfig.cmake" -B "$PWD"
  depends=$(dpkg-deb --field tenua_*.deb Depends)
  for library in libc6 libstdc++ libfmt libspdlog libutf8proc; do contains "$depends" "$library"; done
  dpkg-deb --extract tenua_*.deb root
  ls root/usr/bin/tenua-test root/usr/share/man/man{1/tenua-test.1,7/tenua.7}.gz \
    root/usr/share/zsh/vendor-completions/_tenua
  same "$(root/usr/bin/tenua-unify --answer-only -e 'x = a')" '{x <- a}'
}

@test "the tools and the library need no test library" {
  cmake -S "$ROOT" -B out -DCMAKE_DISABLE_FIND_PACKAGE_{GTest,rapidcheck,benchmark}=ON >log 2>&1
  run -1 grep -E '^(BATS|GTest_DIR|rapidcheck_DIR|benchmark_DIR):' out/CMakeCache.txt
}
