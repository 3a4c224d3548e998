# "make fuzz" runs each target for FUZZ_SECONDS; with -j2 they run side by side. An input that
# breaks one is saved in $(BUILD)/fuzz, and belongs in tests/finds once it is mended.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS = document markdown text qtf extractor maven image book
# Tracing comparisons would take most of the time, and the seeds hold every keyword already.
FUZZ_FLAGS = -O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all \
	-fno-sanitize-coverage=trace-cmp

.PHONY: fuzz fuzz-build $(FUZZ_TARGETS:%=fuzz-%)

fuzz: $(FUZZ_TARGETS:%=fuzz-%)

fuzz-build:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=$(CLANG) CPPFLAGS='-iquote tests' CFLAGS='$(FUZZ_FLAGS)' \
		WARNINGS= $(FUZZ_TARGETS:%=$(BUILD)/fuzz/%-fuzzer)

# Each input of the test cases is a seed. Some run a template to its limit, which takes a while.
$(FUZZ_TARGETS:%=fuzz-%): fuzz-%: fuzz-build
	mkdir -p $(BUILD)/fuzz/$*-corpus
	awk '/^%%% / { close(seed); seed = /^%%% gives/ ? "" : "$(BUILD)/fuzz/$*-corpus/" NR; next } \
		seed { print >seed }' tests/cases/*.txt
	$(BUILD)/fuzz/$*-fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=10 \
		-artifact_prefix=$(BUILD)/fuzz/$*- $(BUILD)/fuzz/$*-corpus samples fuzz/seeds tests/finds

$(BUILD)/%-fuzzer: $(BUILD)/fuzz/%.o $(BUILD)/fuzz/harness.o $(CORE_OBJECTS) \
		$(RUN_SOURCES:%.c=$(BUILD)/%.o) \
		$(addprefix $(BUILD)/tests/support/,trial.o qtf_reader.o qtf_codes.o)
	$(call step,LINK)$(LINK) -fsanitize=fuzzer -o $@ $^ $(call library_links,$(CORE_PACKAGES))

.PRECIOUS: $(BUILD)/%.o
