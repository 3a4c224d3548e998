# Include this in a Makefile to convert documents as part of a build.
#
#   make book         makes BOOK_SOURCE the help of a U++ package, in the group BOOK_GROUP
#   make site         makes the same book a web site, in BOOK_SITE
#   make check-book   fails on a warning, or when BOOK_GROUP is not up to date
#   make NAME.qtf     converts NAME.ptf, and again when it or a figure or snippet of it changes
#   make docs         converts each page of DOCS_SOURCE on its own, into DOCS_OUTPUT
#   make check-docs   fails on a warning, or when DOCS_OUTPUT is not up to date

PTF2QTF ?= ptf2qtf
PTF2QTF_FLAGS ?=
DOCS_SOURCE ?= docs
DOCS_OUTPUT ?= build/docs
# Folders of pages and headers, or a file of settings such as a Doxyfile.
BOOK_SOURCE ?= $(DOCS_SOURCE)
BOOK_GROUP ?= MyApp/help.tpp
BOOK_SITE ?= build/site

%.qtf: %.ptf
	$(PTF2QTF) $(PTF2QTF_FLAGS) --depfile=$@.d -o $@ $<

-include $(shell find . -name .git -prune -o -name '*.qtf.d' -print | sed 's/ /\\ /g')

# Any page may link to any other, so all are converted. Only outputs that change are written.
.PHONY: docs check-docs book site check-book
docs:
	$(PTF2QTF) $(PTF2QTF_FLAGS) -d $(DOCS_OUTPUT) $(DOCS_SOURCE)

check-docs:
	$(PTF2QTF) $(PTF2QTF_FLAGS) --check --strict -d $(DOCS_OUTPUT) $(DOCS_SOURCE)

book:
	$(PTF2QTF) $(PTF2QTF_FLAGS) --book --includable -d $(BOOK_GROUP) $(BOOK_SOURCE)

site:
	$(PTF2QTF) $(PTF2QTF_FLAGS) --book --to=html -d $(BOOK_SITE) $(BOOK_SOURCE)

check-book:
	$(PTF2QTF) $(PTF2QTF_FLAGS) --check --strict --book --includable -d $(BOOK_GROUP) $(BOOK_SOURCE)
