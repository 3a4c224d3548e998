# Tests, and the checks that CI adds to them.

CLANG ?= clang
CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy

TEST_SOURCES = $(sort $(wildcard tests/*.c tests/support/*.c))
TEST_OBJECTS = $(TEST_SOURCES:%.c=$(BUILD)/%.o)
TEST_FLAGS = -DPROGRAM='"$(PROGRAM)"' $(call library_flags,check)
ALL_C_FILES = $(sort $(wildcard src/*.h src/*/*.[ch] src/*/*/*.[ch] src/*/*/*.cpp tests/*.[ch] \
	tests/support/*.[ch] fuzz/*.[ch] bench/*.c samples/*.c samples/*/*.[ch]))

# GLib's own allocator would hide leaks from ASan, and show ThreadSanitizer races that are none.
export G_SLICE = always-malloc

.PHONY: check check-suites check-install check-sanitizers check-threads check-warnings \
	check-format check-tidy check-manuals check-search format quick

check: check-suites check-install

# Each suite is a goal, so that -j runs them side by side. The longest goes first.
ALL_SUITES := $(shell sed -n 's/^ *{"\([a-z-]*\)", add_.*/\1/p' tests/main.c)
SUITES ?= $(or $(CK_RUN_SUITE),shapes $(filter-out shapes,$(ALL_SUITES)))

check-suites: $(SUITES:%=suite/%)

suite/%: $(BUILD)/run-tests $(PROGRAM)
	@CK_RUN_SUITE=$* $(BUILD)/run-tests

check-install: all
	MAKE='$(MAKE) BUILD=$(BUILD)' CC='$(CC)' CXX='$(CXX)' sh tests/install.sh

# Check's macros do not meet the warnings that src/ is held to.
$(TEST_OBJECTS): WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
$(TEST_OBJECTS): LANGUAGE += $(TEST_FLAGS)

$(BUILD)/run-tests: $(TEST_OBJECTS) $(CORE_OBJECTS)
	$(call step,LINK)$(LINK) -o $@ $^ $(call library_links,$(CORE_PACKAGES) check) $(LDLIBS)

check-sanitizers:
	$(MAKE) BUILD=$(BUILD)/asan CPPFLAGS= check-suites \
		CFLAGS='-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all'

check-threads:
	TSAN_OPTIONS=halt_on_error=1 $(MAKE) BUILD=$(BUILD)/tsan CPPFLAGS= check-suites \
		CFLAGS='-O1 -g1 -fsanitize=thread' SUITES='library trees topics book-outputs'

# The second compiler's warnings, and the code that processors without SSE2 run.
check-warnings:
	$(MAKE) BUILD=$(BUILD)/scalar CC=$(CLANG) CFLAGS='-O1 -DPTF2QTF_SCALAR' WERROR=1 check-suites

# What differs from BASE, committed or not. A header is linted with the source of its name.
BASE ?= $(shell git rev-parse --quiet --verify '@{upstream}' 2>/dev/null || echo HEAD)
CHANGED = $(filter $(ALL_C_FILES),$(shell git diff --name-only $(BASE); \
	git ls-files --others --exclude-standard))

quick:
	$(if $(CHANGED),$(call step,FIX,format)$(CLANG_FORMAT) -i $(CHANGED))
	@$(MAKE) --no-print-directory --output-sync $(if $(findstring -j,$(MAKEFLAGS)),,-j$$(getconf _NPROCESSORS_ONLN)) \
		BUILD=$(BUILD)/quick CFLAGS=-O0 CPPFLAGS= WERROR=1 SUITES='$(filter-out shapes,$(ALL_SUITES))' \
		$(addprefix tidy/,$(sort $(wildcard $(filter %.c,$(CHANGED:.h=.c))))) check-manuals check-suites

check-format:
	$(call step,CHECK,format)$(CLANG_FORMAT) --dry-run --Werror $(ALL_C_FILES)

format:
	$(call step,FIX,format)$(CLANG_FORMAT) -i $(ALL_C_FILES)

check-tidy: $(addprefix tidy/,$(filter %.c,$(ALL_C_FILES)))

tidy/%: $(BUILD)/line_rules.inc $(EMBEDDED)
	$(call step,TIDY,$*)$(CLANG_TIDY) --quiet $* -- $(TIDY_FLAGS) $(LANGUAGE) $(TEST_FLAGS) \
		-Isrc -iquote tests -fno-caret-diagnostics

# The code for Windows is read with MinGW's headers and this system's GLib, whose 64-bit types
# have to be told that a long is shorter there.
WINDOWS_TIDY = $(addprefix tidy/,$(wildcard src/os/windows/*.c))
$(WINDOWS_TIDY): TIDY_FLAGS = --target=x86_64-w64-mingw32 --sysroot=/usr -isystem $(BUILD)/windows
$(WINDOWS_TIDY): $(BUILD)/windows/glibconfig.h

$(BUILD)/windows/glibconfig.h:
	@mkdir -p $(@D)
	$(call step,GEN)sed -E 's/long (gu?int64|gs?size|gu?intptr);/long long \1;/; s/##(U?)L\)/##\1LL)/' \
		"$$($(PKG_CONFIG) --variable=libdir glib-2.0)/glib-2.0/include/glibconfig.h" >$@

check-search: $(PROGRAM)
	python3 tests/search.py $(PROGRAM)

check-manuals:
	mandoc -Tlint -Wwarning man/*
