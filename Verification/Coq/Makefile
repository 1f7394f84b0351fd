# "make" checks every file with Coq. The last to be checked, Main.v, prints the theorem's axioms.
COQFLAGS := -Q . "" -noglob
SOURCES := $(wildcard *.v Library/*.v)

.PHONY: all clean Main.vo
all: $(SOURCES:.v=.vo)

%.vo: %.v
	coqc $(COQFLAGS) $<

Main.vo: Main.v
	coqc $(COQFLAGS) $<

.depend: $(SOURCES)
	coqdep -Q . "" $^ > $@

clean:
	rm -f .depend .*.cache *.vo* .*.aux Library/*.vo* Library/.*.aux

.DELETE_ON_ERROR:
include .depend
