# The project's own batches: every algorithm answers each, and the checker proves every answer.
# From the root of the checkout: make -f tests/batches.mk

TENUA_DIR ?= build/batches
TENUA_ALGOS = all
TENUA_UNIFY_FLAGS = --no-time --timeout 120
TENUA_CHECK_FLAGS = --strict

TENUA_GEN_rnd1 = rnd1 -n 2000 --signature ring
TENUA_GEN_rnd2 = rnd2 -n 2000 --vars 6
TENUA_GEN_small = all 6
TENUA_GEN_twin = twin 1..10
TENUA_GEN_cycle = std7 1..10 --spoil cycle
TENUA_GEN_clash = std8 1..10 --spoil clash

.PHONY: batches
batches: tenua-test $(patsubst %,$(TENUA_DIR)/%.table,rnd1 rnd2 small twin cycle clash)

$(TENUA_DIR)/twin.answers: TENUA_UNIFY_FLAGS += --form triangular

include $(dir $(lastword $(MAKEFILE_LIST)))../Makefile.inc
