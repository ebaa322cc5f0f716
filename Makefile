# The front door. CMake does the building; Makefile.inc is for your own Makefiles.
#
#   make            build the tools into build/bin
#   make demo       install what is missing, build, and run the report's pipeline
#   make test       install what is missing, build, and run the tests
#   make test-templates
#                   install ten languages' compilers, and test each one's template in full
#   make bench      compare our speed with two Prologs' and Maude's (docs/performance.md)
#   make report     do the report's appendix again, into build/report (docs/results.md)
#   make lint, make sanitize, make fuzz, make install, make package, make clean

SHELL := bash
.SHELLFLAGS := -o pipefail -ec
MAKEFLAGS += --no-print-directory
.NOTPARALLEL:
.PHONY: all demo test test-templates bench report lint sanitize fuzz install package clean

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
PREFIX ?= /usr/local

need = .ci/install-packages
configure = cmake -S . --log-level=WARNING $(CMAKE_FLAGS)
# The inner make gets its own number of jobs, whatever this one was given.
compile = MAKEFLAGS=--no-print-directory cmake --build
export PATH := $(CURDIR)/build/bin:$(PATH)

all:
	@$(configure) -B build -DCMAKE_BUILD_TYPE=Release
	@$(compile) build -j $(JOBS) --target tools

demo:
	@$(need) build
	@.ci/quietly Configuring $(configure) -B build -DCMAKE_BUILD_TYPE=Release
	@MAKEFLAGS=--no-print-directory .ci/quietly 'Building the tools' \
	  cmake --build build -j $(JOBS) --target tools
	tenua-gen rnd2 --uni 100 | tenua-unify --algo eg | tenua-stats

test:
	@$(need) build peers report test
	@$(configure) -B build -DCMAKE_BUILD_TYPE=Release -DTENUA_BUILD_TESTS=ON
	@$(compile) build -j $(JOBS)
	@$(MAKE) -j $(JOBS) -f tests/batches.mk
	@cd build && MAKEFLAGS= ctest -j $(JOBS) --output-on-failure --no-tests=error

# A version manager may have put other compilers first on PATH.
test-templates:
	@$(need) build templates
	@$(MAKE) all
	PATH=/usr/bin:$$PATH TENUA_ALL_TEMPLATES=1 bats --print-output-on-failure tests/templates

bench:
	@$(need) build peers report bench
	@$(configure) -B build -DCMAKE_BUILD_TYPE=Release -DTENUA_BUILD_BENCH=ON
	@$(compile) build -j $(JOBS) --target tools bench-unify
	tests/bench/bench.py $(BENCH_FLAGS)

report:
	@$(need) build report
	@$(MAKE) all
	tools/report/report.sh

lint:
	@$(need) build test bench lint
	@$(configure) -B build/lint -DTENUA_BUILD_TESTS=ON -DTENUA_BUILD_BENCH=ON \
	  -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON -DCMAKE_CXX_COMPILER_LAUNCHER=
	.ci/lint

sanitize:
	@$(need) build test
	@$(configure) -B build/sanitize -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-Og \
	  -DTENUA_BUILD_TESTS=ON -DTENUA_SANITIZERS=address,undefined
	@$(compile) build/sanitize -j $(JOBS) --target unit-tests
	@cd build/sanitize && ctest -j $(JOBS) --output-on-failure --no-tests=error -L unit

fuzz:
	@$(need) build fuzz
	tests/fuzz/run.sh

install: all
	cmake --install build --prefix '$(PREFIX)'

package: all
	cd build && cpack -G DEB

clean:
	rm -rf build
