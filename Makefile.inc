# TENUA's rules, for your own Makefile. It needs GNU make 4 and bash.
#
#   TENUA_EXEC = ./my-unifier
#   TENUA_DEPS = my-unifier
#   include /usr/local/share/tenua/Makefile.inc
#
# Targets:  tenua-diagnose  run the tool tenua-test on each unifier: its faults, and its growth
#           tenua-test      run TENUA_GEN's pairs through the unifiers, and check every answer
#           tenua-parallel  the same in TENUA_SHARDS shards under GNU parallel, with a table
#           tenua-slurm     the same as a Slurm job array
# Patterns: X.problems -> X.answers -> X.verdicts -> X.table, X.table.{csv,json,md,tex},
#                                                    X.plot.{svg,png,pdf}
#
# docs/makefiles.md describes each variable. Names that start with tenua_ are private. Nothing here
# changes SHELL, the default goal or any special target for your own rules.

ifndef tenua_home
tenua_quote = '$(subst ','\'',$1)'
tenua_hash := \#
# Make's own functions split a path at its spaces, and so does its list of makefiles. This file is
# the longest end of that list that names a file.
tenua_home := $(shell file=$(call tenua_quote,$(value MAKEFILE_LIST)); \
  until [ -f "$$file" ] || [ "$$file" = "$${file$(tenua_hash)* }" ]; do file=$${file$(tenua_hash)* }; done; \
  dirname -- "$$file")
tenua_goal := $(.DEFAULT_GOAL)

# Beside a checkout, under an installed prefix, or else (when empty) on PATH.
tenua_bin := $(shell home=$(call tenua_quote,$(tenua_home)); \
  if [ -e "$$home/CMakeLists.txt" ] || [ -e "$$home/build/bin/tenua-stats" ]; \
  then bin=$$home/build/bin; else bin=$$home/../../bin; fi; \
  ! [ -e "$$bin/tenua-stats" ] || printf %s "$$bin")
TENUA_BIN ?= $(tenua_bin)
TENUA_DIR ?= tenua-out
TENUA_GEN ?= suite
TENUA_SHARDS ?= 8

tenua_comma := ,
tenua_space := $() $()
# The text of the variable named $1. It is left exactly as typed unless it is plainly written for
# make, with $$, $(, ${ or one of the signs $2, so a $HOME or $1 in a command reaches the shell.
tenua_open := $$( $${ $$$$
tenua_text = $(if $(and $(filter-out environment%,$(firstword $(origin $1))), \
  $(strip $(foreach sign,$(tenua_open) $2,$(findstring $(sign),$(value $1))))),$($1),$(value $1))
tenua_tool = $(if $(TENUA_BIN),$(call tenua_quote,$(TENUA_BIN)/tenua-$1),tenua-$1)
tenua_with = $(if $(value $1), $(call tenua_text,$1,$$@ $$< $$*))

tenua_outsiders = $(if $(value TENUA_EXEC), --exec $(call tenua_quote,$(call tenua_text,TENUA_EXEC)))$\
  $(if $(TENUA_EXEC_SYNTAX), --exec-syntax $(TENUA_EXEC_SYNTAX))$\
  $(if $(TENUA_ADAPTERS), $(addprefix --adapter ,$(subst $(tenua_comma), ,$(TENUA_ADAPTERS))))
tenua_unifiers = $(tenua_outsiders)$\
  $(if $(TENUA_ALGOS), --algo $(subst $(tenua_space),$(tenua_comma),$(strip $(subst $(tenua_comma), ,$(TENUA_ALGOS)))))
tenua_gen = $(call tenua_tool,gen)$(call tenua_with,$1)
tenua_unify = $(call tenua_tool,unify)$(tenua_unifiers)$(call tenua_with,TENUA_UNIFY_FLAGS)
tenua_check = $(call tenua_tool,check)$(call tenua_with,TENUA_CHECK_FLAGS)
tenua_stats = $(call tenua_tool,stats)$(call tenua_with,TENUA_STATS_FLAGS)

# Shows the command $1, unless make is silent, and runs it so that any part of a pipe can fail it.
tenua_run = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,printf '%s\n' $(call tenua_quote,$1) && )$\
  bash -o pipefail -c $(call tenua_quote,$1)

# The files that the command in the variable $1 names, and those of them that are newer than $@.
tenua_named = $(foreach word,$(wildcard $(call tenua_text,$1)),$(call tenua_quote,$(abspath $(word))))
tenua_changed = $(if $(wildcard $@),$(shell find -L $@ $(call tenua_named,$1) -prune -type f -newer $@))

# Makes $@ by the command $2, which uses the tool $1. A file is up to date only if the same command
# made it, after its prerequisites and the tool, and $3 is empty. The command is noted once it has
# succeeded, so after a failure or a kill the file is made again. What a failed command wrote is
# kept as $@.failed.
tenua_note = $(@D)/.$(@F).command
tenua_make = \
  if [ -z '$(if $(filter-out tenua-always,$?)$3,stale)' ] && [ -e $@ ] && \
     [ "$$(cat $(tenua_note) 2>/dev/null)" = $(call tenua_quote,$2) ] && \
     ! [ "$$(command -v $(call tenua_tool,$1))" -nt $@ ]; then exit 0; fi; \
  mkdir -p $(@D) && rm -f $@ $@.failed $(tenua_note) || exit; \
  if $(call tenua_run,$2); then printf '%s\n' $(call tenua_quote,$2) >$(tenua_note); \
  else status=$$?; ! [ -e $@ ] || mv $@ $@.failed; exit $$status; fi

.PHONY: tenua-always tenua-diagnose tenua-test tenua-shard-script tenua-parallel tenua-slurm
.PRECIOUS: %.answers %.verdicts
tenua-always:

# TENUA_GEN_NAME = ARGUMENTS declares $(TENUA_DIR)/NAME.problems.
tenua_batches := $(patsubst TENUA_GEN_%,$(TENUA_DIR)/%.problems,$(filter TENUA_GEN_%,$(.VARIABLES)))
$(tenua_batches): $(TENUA_DIR)/%.problems: tenua-always
	@$(call tenua_make,gen,$(call tenua_gen,TENUA_GEN_$*) -o $@,$(call tenua_changed,TENUA_GEN_$*))

# Without TENUA_DEPS there is no telling whether an outside program has changed, so it runs again.
%.answers: %.problems $(TENUA_DEPS) tenua-always
	@$(call tenua_make,unify,$(tenua_unify) -o $@ $<,$\
	  $(if $(TENUA_DEPS),$(call tenua_changed,TENUA_EXEC),$(tenua_outsiders)))

%.verdicts: %.answers tenua-always
	@$(call tenua_make,check,$(tenua_check) -o $@ $<)

# $1 is the file's ending, and $2 the options that write it.
define tenua_table_rule
%.$1: %.verdicts tenua-always
	@$$(call tenua_make,stats,$$(tenua_stats) $2 $$@ $$<)
endef
$(eval $(call tenua_table_rule,table,-o))
$(eval $(call tenua_table_rule,table.csv,--format csv -o))
$(eval $(call tenua_table_rule,table.json,--format json -o))
$(eval $(call tenua_table_rule,table.md,--format markdown -o))
$(eval $(call tenua_table_rule,table.tex,--format latex -o))
$(foreach tenua_kind,svg png pdf,$(eval $(call tenua_table_rule,plot.$(tenua_kind),-q --plot)))

# A test of nothing must not pass.
tenua_need_unifier = $(if $(value TENUA_EXEC)$(TENUA_ADAPTERS)$(TENUA_ALGOS),, \
  $(error $@ needs a unifier: set TENUA_EXEC, TENUA_ADAPTERS or TENUA_ALGOS))
tenua_failures = $(TENUA_DIR)/failures
tenua_test = $(call tenua_gen,TENUA_GEN) | $(tenua_unify) | $(tenua_check) --failures -o $(tenua_failures)

tenua-test: $(TENUA_DEPS)
	@$(tenua_need_unifier)mkdir -p $(TENUA_DIR) && rm -f $(tenua_failures)
	@$(call tenua_run,$(tenua_test)) || { status=$$?; ! [ -s $(tenua_failures) ] || \
	  echo 'The failing records are in $(tenua_failures); tenua-shrink can make them small.' >&2; \
	  exit $$status; }

# Each unifier gets its report, even after another has failed.
tenua_diagnose = $(call tenua_run,$(call tenua_tool,test)$(call tenua_with,TENUA_TEST_FLAGS) $1) || status=$$?;
tenua_each = $(foreach name,$(subst $(tenua_comma), ,$2),$(call tenua_diagnose,$1 $(name)))
tenua_every_algo = $(shell $(call tenua_tool,unify) --list | cut -d' ' -f1)
tenua_exec = --exec $(call tenua_quote,$(call tenua_text,TENUA_EXEC))$\
  $(if $(TENUA_EXEC_SYNTAX), --exec-syntax $(TENUA_EXEC_SYNTAX))

tenua-diagnose: $(TENUA_DEPS)
	@$(tenua_need_unifier)status=0; $(if $(value TENUA_EXEC),$(call tenua_diagnose,$(tenua_exec))) \
	$(call tenua_each,--adapter,$(TENUA_ADAPTERS)) \
	$(call tenua_each,--algo,$(if $(filter all,$(TENUA_ALGOS)),$(tenua_every_algo),$(TENUA_ALGOS))) \
	exit $$status

# Both engines run this script once for each shard. Its argument is the shard, or with a final + what
# to add to Slurm's task number. A state gets its name only when the whole pipeline has succeeded,
# so a shard that has one is done. With more shards than pairs some are empty, and those go round
# tenua-check, which refuses to pass an empty input.
tenua_work = $(TENUA_DIR)/shards
tenua_script = \
  '\#!/bin/bash' 'set -eo pipefail' \
  $(call tenua_quote,cd $(call tenua_quote,$(CURDIR))) \
  'k=$${1:-$$SLURM_ARRAY_TASK_ID}' \
  '[[ $$k != *+ ]] || k=$$(($$k SLURM_ARRAY_TASK_ID))' \
  'shard=$$k/$(TENUA_SHARDS) state=$(tenua_work)/$$k.state' \
  '[ ! -e "$$state" ] || exit 0' \
  $(call tenua_quote,$(call tenua_gen,TENUA_GEN) --shard "$$shard" |) \
  '  if IFS= read -r -N 1 first; then' \
  $(call tenua_quote,    { printf %s "$$first"; cat; } | $(tenua_unify) | $(tenua_check)) \
  '  fi |' \
  $(call tenua_quote,  $(tenua_shard_stats) -q --shard "$$shard" --save-state "$$state.part") \
  'mv "$$state.part" "$$state"'
tenua_shard_stats = $(call tenua_tool,stats)$(call tenua_with,TENUA_SHARD_FLAGS)
tenua_last_shard = $$(($(TENUA_SHARDS) - 1))
tenua_merge = $(call tenua_run,$(tenua_stats) --merge $(tenua_work)/*.state -o $(TENUA_DIR)/merged.table) && \
  touch $(tenua_work)/done && cat $(TENUA_DIR)/merged.table

# An unfinished run is resumed only if nothing that it depends on has changed: the tools, TENUA_DEPS,
# and the files that the generator's and the unifier's commands name.
tenua-shard-script: $(TENUA_DEPS)
	@$(tenua_need_unifier)script=$$(printf '%s\n' $(tenua_script)); old=$(tenua_work)/shard.sh; \
	rm -f $(TENUA_DIR)/merged.table; \
	if [ ! -e $(tenua_work)/done ] && [ "$$(cat $$old 2>/dev/null)" = "$$script" ] && \
	   [ -z "$$(find -L $(foreach tool,gen unify check,"$$(command -v $(call tenua_tool,$(tool)))") \
	              $(wildcard $(TENUA_DEPS)) -newer $$old; \
	            find -L $$old $(call tenua_named,TENUA_GEN) $(call tenua_named,TENUA_EXEC) \
	              -prune -type f -newer $$old)" ]; \
	then echo 'Resuming the run in $(tenua_work); delete that folder to start afresh.' >&2; exit 0; fi; \
	rm -rf $(tenua_work) && mkdir -p $(tenua_work) && printf '%s\n' "$$script" >$$old

# The states say what is done. The job log is only added to.
tenua-parallel: tenua-shard-script
	@$(call tenua_run,for k in $$(seq 0 $(tenua_last_shard)); do [ -e $(tenua_work)/$$k.state ] || echo $$k; done | \
	  parallel --joblog "$$([ ! -e $(tenua_work)/joblog ] || echo +)$(tenua_work)/joblog"$\
	  $(call tenua_with,TENUA_PARALLEL_FLAGS) --workdir $(call tenua_quote,$(CURDIR)) \
	  bash $(tenua_work)/shard.sh {})
	@$(tenua_merge)

# Slurm refuses a task number of MaxArraySize or more, so a larger run is several arrays in turn.
TENUA_ARRAY_SIZE ?= $(or $(shell scontrol show config 2>/dev/null | \
  sed -n 's/^MaxArraySize *= *\([1-9][0-9]*\).*/\1/p'),1001)
tenua_slurm = size=$(TENUA_ARRAY_SIZE); firsts=$$(seq 0 $$size $(tenua_last_shard)) || exit; for first in $$firsts; do \
  left=$$(($(TENUA_SHARDS) - first)); offset=$$([ $$first = 0 ] || echo $$first+); \
  sbatch --wait --array=0-$$((left < size ? left - 1 : size - 1)) \
  --output=$(tenua_work)/$$offset%a.log$(call tenua_with,TENUA_SBATCH_FLAGS) \
  $(tenua_work)/shard.sh $$offset || exit; done

tenua-slurm: tenua-shard-script
	@$(call tenua_run,$(tenua_slurm))
	@$(tenua_merge)

.DEFAULT_GOAL := $(tenua_goal)
endif
