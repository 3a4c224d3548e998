# Installing, and packages.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/ptf2qtf

SAMPLES = $(sort $(shell find samples -type f))

# The program itself makes this one, so a cross build has none.
API_MANUAL = $(if $(IS_CROSS),,$(BUILD)/api.qtf)

# Each word is SOURCE:DESTINATION. Installing and uninstalling both go by these lists.
INSTALLED_PROGRAMS = $(PROGRAM):$(BINDIR)/$(notdir $(PROGRAM))
INSTALLED_DATA = \
	$(SHARED):$(SHARED_FOLDER)/$(notdir $(SHARED)) \
	$(foreach library,$(ARCHIVE) $(IMPORT_LIBRARY),$(library):$(LIBDIR)/$(notdir $(library))) \
	$(BUILD)/ptf2qtf.pc:$(LIBDIR)/pkgconfig/ptf2qtf.pc \
	src/ptf2qtf.h:$(INCLUDEDIR)/ptf2qtf.h \
	man/ptf2qtf.1:$(MANDIR)/man1/ptf2qtf.1 \
	man/ptf2qtf.3:$(MANDIR)/man3/ptf2qtf.3 \
	$(foreach page,$(wildcard man/*.5),$(page):$(MANDIR)/man5/$(notdir $(page))) \
	packaging/completion.bash:$(DATADIR)/bash-completion/completions/ptf2qtf \
	$(addsuffix :$(DOCDIR)/api.qtf,$(API_MANUAL)) \
	docs/json.md:$(DOCDIR)/json.md \
	docs/upp.md:$(DOCDIR)/upp.md \
	$(foreach sample,$(SAMPLES),$(sample):$(DOCDIR)/$(sample))
INSTALLED_LINKS = $(foreach link,$(SHARED_LINKS),$(notdir $(SHARED)):$(LIBDIR)/$(link))

# $(call for_each,LIST,COMMAND): the command sees $$from and $$to.
for_each = for pair in $1; do from=$${pair%%:*} to="$(DESTDIR)$${pair\#*:}"; $2 || exit; done
refresh_loader = test -n "$(DESTDIR)" || test "$$(id -u)" != 0 || $(or $(REFRESH_LOADER),true) || true

DIST_FILES = .ci .clang-format .clang-tidy .gitignore LICENSE Makefile README.md bench docs fuzz \
	grammar man mk packaging samples src tests

.PHONY: install uninstall dist deb api $(BUILD)/ptf2qtf.pc

install: all $(BUILD)/ptf2qtf.pc $(API_MANUAL)
	@$(call for_each,$(INSTALLED_PROGRAMS),mkdir -p "$${to%/*}" && install -m 755 "$$from" "$$to")
	@$(call for_each,$(INSTALLED_DATA),mkdir -p "$${to%/*}" && install -m 644 "$$from" "$$to")
	@$(call for_each,$(INSTALLED_LINKS),ln -sf "$$from" "$$to")
	@$(refresh_loader)

uninstall:
	@$(call for_each,$(INSTALLED_PROGRAMS) $(INSTALLED_DATA) $(INSTALLED_LINKS),rm -f "$$to")
	@test ! -d "$(DESTDIR)$(DOCDIR)" || find "$(DESTDIR)$(DOCDIR)" -type d -empty -delete
	@$(refresh_loader)

# It is made anew each time, since it holds the folders of this installation.
$(BUILD)/ptf2qtf.pc: packaging/ptf2qtf.pc.in | $(PROGRAM)
	$(call step,GEN)rm -f $@ && sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' \
		-e 's|@LIBDIR@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(LIBDIR))|' \
		-e 's|@INCLUDEDIR@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(INCLUDEDIR))|' \
		-e 's|@LIBS@|$(shell $(PKG_CONFIG) --static --libs $(CORE_PACKAGES))|' $< >$@

api: $(BUILD)/api.qtf

$(BUILD)/api.qtf: src/ptf2qtf.h $(PROGRAM)
	$(call step,GEN)$(PROGRAM) --strict --title='libptf2qtf $(VERSION)' $(abspath $<) -o $@

dist:
	@mkdir -p $(BUILD)
	tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --exclude=__pycache__ \
		--transform='s|^|ptf2qtf-$(VERSION)/|' --file=$(BUILD)/ptf2qtf-$(VERSION).tar.gz $(DIST_FILES)

deb: all
	MAKE='$(MAKE) BUILD=$(BUILD)' sh packaging/build-deb.sh $(VERSION) $(SOVERSION) $(BUILD)
