# Measurements. They need "make deps-bench". BENCH=speed, books or shapes runs one part.

.PHONY: bench compare-doxygen

bench: $(PROGRAM) $(BUILD)/measure $(BUILD)/md4c_peer
	python3 bench/bench.py $(BUILD) $(BENCH)

compare-doxygen: $(PROGRAM)
	python3 bench/doxygen.py $(PROGRAM)

$(BUILD)/measure: $(BUILD)/bench/measure.o
	$(call step,LINK)$(LINK) -o $@ $^ $(call library_links,glib-2.0)

$(BUILD)/md4c_peer: $(BUILD)/bench/md4c_peer.o
	$(call step,LINK)$(LINK) -o $@ $^ $(call library_links,glib-2.0) -lmd4c-html
