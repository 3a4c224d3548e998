# Include this in a Makefile to convert documents as part of a build.
#
#   make NAME.qtf     converts NAME.ptf, and again when it or a figure or snippet of it changes
#   make docs         converts the tree DOCS_SOURCE into DOCS_OUTPUT
#   make check-docs   fails on a warning, or when DOCS_OUTPUT is not up to date

PTF2QTF ?= ptf2qtf
PTF2QTF_FLAGS ?=
DOCS_SOURCE ?= docs
DOCS_OUTPUT ?= build/docs

%.qtf: %.ptf
	$(PTF2QTF) $(PTF2QTF_FLAGS) --depfile=$@.d -o $@ $<

-include $(shell find . -name .git -prune -o -name '*.qtf.d' -print | sed 's/ /\\ /g')

# Any page may link to any other, so all are converted. Only outputs that change are written.
.PHONY: docs check-docs
docs:
	$(PTF2QTF) $(PTF2QTF_FLAGS) -d $(DOCS_OUTPUT) $(DOCS_SOURCE)

check-docs:
	$(PTF2QTF) $(PTF2QTF_FLAGS) --check --strict -d $(DOCS_OUTPUT) $(DOCS_SOURCE)
