# Tests, and the checks that CI adds to them.

CLANG ?= clang
CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy

TEST_SOURCES = $(sort $(wildcard tests/*.c tests/support/*.c))
TEST_OBJECTS = $(TEST_SOURCES:%.c=$(BUILD)/%.o)
TEST_FLAGS = -DPROGRAM='"$(PROGRAM)"' $(call library_flags,check)
ALL_C_FILES = $(sort $(wildcard src/*.h src/*/*.[ch] src/*/*/*.[ch] tests/*.[ch] \
	tests/support/*.[ch] fuzz/*.[ch] bench/*.c samples/*.c samples/*/*.[ch]))

# GLib's own allocator would hide leaks from ASan, and show ThreadSanitizer races that are none.
export G_SLICE = always-malloc

.PHONY: check check-suites check-install check-sanitizers check-threads check-warnings \
	check-format check-tidy check-manuals format

check: check-suites check-install

check-suites: $(BUILD)/run-tests $(PROGRAM)
	$(BUILD)/run-tests

check-install: all
	MAKE='$(MAKE) BUILD=$(BUILD)' CC='$(CC)' CXX='$(CXX)' sh tests/install.sh

# Check's macros do not meet the warnings that src/ is held to.
$(TEST_OBJECTS): WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
$(TEST_OBJECTS): LANGUAGE += $(TEST_FLAGS)

$(BUILD)/run-tests: $(TEST_OBJECTS) $(CORE_OBJECTS)
	$(call step,LINK)$(LINK) -o $@ $^ $(call library_links,$(CORE_PACKAGES) zlib check) $(LDLIBS)

check-sanitizers:
	$(MAKE) BUILD=$(BUILD)/asan CPPFLAGS= check-suites \
		CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

check-threads:
	$(MAKE) BUILD=$(BUILD)/tsan CPPFLAGS= CFLAGS='-O1 -g -fsanitize=thread' \
		$(BUILD)/tsan/run-tests $(BUILD)/tsan/ptf2qtf
	for suite in library trees topics book-outputs; do \
		TSAN_OPTIONS=halt_on_error=1 CK_RUN_SUITE=$$suite $(BUILD)/tsan/run-tests || exit; \
	done

# The second build also tests the code that processors without SSE2 run.
check-warnings:
	$(MAKE) BUILD=$(BUILD)/strict CFLAGS='-O2 -Werror' all
	$(MAKE) BUILD=$(BUILD)/scalar CC=$(CLANG) CFLAGS='-O2 -Werror -DPTF2QTF_SCALAR' check-suites

check-format:
	$(call step,CHECK,format)$(CLANG_FORMAT) --dry-run --Werror $(ALL_C_FILES)

format:
	$(call step,FIX,format)$(CLANG_FORMAT) -i $(ALL_C_FILES)

check-tidy: $(addprefix tidy/,$(filter %.c,$(ALL_C_FILES)))

tidy/%: $(BUILD)/line_rules.inc
	$(call step,TIDY,$*)$(CLANG_TIDY) --quiet $* -- $(TIDY_FLAGS) $(LANGUAGE) $(TEST_FLAGS) \
		-Isrc -iquote tests -fno-caret-diagnostics

# The code for Windows is read with MinGW's headers and this system's GLib, whose 64-bit types
# have to be told that a long is shorter there.
WINDOWS_TIDY = $(addprefix tidy/,$(wildcard src/os/windows/*.c))
$(WINDOWS_TIDY): TIDY_FLAGS = --target=x86_64-w64-mingw32 -isystem $(BUILD)/windows
$(WINDOWS_TIDY): $(BUILD)/windows/glibconfig.h

$(BUILD)/windows/glibconfig.h:
	@mkdir -p $(@D)
	$(call step,GEN)sed -E 's/long (gu?int64|gs?size|gu?intptr);/long long \1;/; s/##(U?)L\)/##\1LL)/' \
		"$$($(PKG_CONFIG) --variable=libdir glib-2.0)/glib-2.0/include/glibconfig.h" >$@

check-manuals:
	mandoc -Tlint -Wwarning man/*
