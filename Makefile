VERSION = 1.4.0
SOVERSION = 1

BUILD ?= build
PKG_CONFIG ?= pkg-config
OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy)

include mk/system.mk

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wcast-qual -Wvla \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wundef

# Expanded late, so that "make deps all" works before pkg-config is installed.
library_flags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $1))
library_links = $(shell $(PKG_CONFIG) $(if $(STATIC),--static) --libs $1)
CORE_PACKAGES = glib-2.0 libpcre2-8 md4c md4c-html yaml-0.1 zlib
# A newer GLib then neither deprecates what this one has, nor lets a newer function slip in.
OLDEST_GLIB = GLIB_VERSION_2_68
LANGUAGE = -std=c11 -D_GNU_SOURCE -DPTF2QTF_VERSION='"$(VERSION)"' -iquote src -iquote $(BUILD) \
	-DGLIB_VERSION_MIN_REQUIRED=$(OLDEST_GLIB) -DGLIB_VERSION_MAX_ALLOWED=$(OLDEST_GLIB) \
	$(call library_flags,$(CORE_PACKAGES))
COMPILE = $(CC) $(LANGUAGE) $(CPPFLAGS) $(SYSTEM_CFLAGS) $(WARNINGS) $(if $(WERROR),-Werror) \
	$(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

# $(call step,VERB) before a command prints one short line in its place, unless V=1.
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,printf '  %-5s %s\n' $1 $(or $2,$@);)
step = $(if $(filter 1,$(V)),,@$(say))

# The library converts one text at a time, so it has none of these.
RUN_SOURCES = $(sort $(wildcard src/run/*.c src/book/*.c src/book/*/*.c)) \
	$(addprefix src/os/$(OS_FOLDER)/,process.c writing.c)
CLI_SOURCES = $(sort $(wildcard src/cli/*.c)) $(RUN_SOURCES)
CORE_SOURCES = $(filter-out $(CLI_SOURCES) src/os/%,$(sort $(wildcard src/*/*.c src/*/*/*.c))) \
	src/os/$(OS_FOLDER)/files.c
CLI_OBJECTS = $(CLI_SOURCES:%.c=$(BUILD)/%.o)
CORE_OBJECTS = $(CORE_SOURCES:%.c=$(BUILD)/%.o)

PROGRAM = $(BUILD)/ptf2qtf$(EXE)
ARCHIVE = $(BUILD)/libptf2qtf.a

.PHONY: all run clean
.DELETE_ON_ERROR:

all: $(PROGRAM) $(ARCHIVE) $(SHARED)

EMBEDDED = $(BUILD)/tree.inc $(BUILD)/window.inc $(BUILD)/search.inc

include $(filter-out mk/system.mk,$(sort $(wildcard mk/*.mk)))

run: $(PROGRAM)
	$(PROGRAM) samples/README.ptf -o $(BUILD)/README.qtf
	$(PROGRAM) samples/README.ptf -o $(BUILD)/README.html
	cp -R samples/MyApp $(BUILD)
	$(PROGRAM) --book --includable -d $(BUILD)/MyApp/help.tpp samples/book samples/ring
	$(PROGRAM) --book --to=html -d $(BUILD)/book samples/book samples/ring
	@echo "To preview these, open $(BUILD)/README.html and $(BUILD)/book/index.html in a browser"

clean:
	rm -rf $(BUILD)

$(PROGRAM): $(CLI_OBJECTS) $(CORE_OBJECTS)
	$(call step,LINK)$(LINK) $(PROGRAM_FLAGS) $(if $(STATIC),-static) -o $@ $^ \
		$(call library_links,$(CORE_PACKAGES)) $(LDLIBS)

$(SHARED): $(CORE_OBJECTS) $(EXPORTS)
	$(call step,LINK)$(LINK) $(SHARED_FLAGS) -o $@ $^ $(call library_links,$(CORE_PACKAGES)) $(LDLIBS)

$(BUILD)/exports.def: src/ptf2qtf.h
	@mkdir -p $(@D)
	$(call step,GEN){ echo EXPORTS; sed -n 's/^[A-Za-z].*\(ptf2qtf_[a-z_]*\)(.*/\1/p' $<; } >$@

# One object with its inner names made local, so that they cannot clash with an application's.
$(ARCHIVE): $(CORE_OBJECTS)
	$(call step,AR)$(CC) -r -nostdlib -o $(BUILD)/libptf2qtf.o $^ && \
		$(HIDE_NAMES) $(BUILD)/libptf2qtf.o && \
		rm -f $@ && $(AR) rcs $@ $(BUILD)/libptf2qtf.o

$(BUILD)/%.o: %.c Makefile mk/system.mk | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call step,CC,$<)$(COMPILE) -c -o $@ $<

$(BUILD)/src/read/ptf/classifier.o: $(BUILD)/line_rules.inc

$(BUILD)/line_rules.inc: grammar/rules.awk grammar/lines.pcre
	@mkdir -p $(@D)
	$(call step,GEN)awk -f $^ >$@

$(BUILD)/src/write/qtf/tree.o $(BUILD)/src/write/html/search.o: $(EMBEDDED)

$(BUILD)/tree.inc $(BUILD)/window.inc: $(BUILD)/%.inc: src/write/qtf/%.cpp
$(BUILD)/search.inc: src/write/html/search.js

$(EMBEDDED): mk/embed.awk
	@mkdir -p $(@D)
	$(call step,GEN)awk -f mk/embed.awk $(filter src/%,$^) >$@

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/src/*/*/*.d)
