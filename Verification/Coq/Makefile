# "make" checks every file with Coq, from nothing. It fails unless the theorem in Main.v is proved,
# and rests only on axioms from these parts of Coq's standard library.
STANDARD := ClassicalDedekindReals|FunctionalExtensionality|Classical_Prop|PrimInt63|Uint63|Uint63Axioms

LIBRARY := Plane Totals Weber Propositions Fractions Roots Ties Grid Bounds Search Claims Candidates Complete Families Checker
COQC := coqc -Q . "" -noglob

.PHONY: all library axioms clean

all: library
	$(COQC) Statement.v
	$(COQC) Evidence.v
	$(MAKE) --no-print-directory axioms

library: clean
	$(COQC) Game.v
	@for name in $(LIBRARY); do echo "coqc Library/$$name.v"; $(COQC) Library/$$name.v || exit 1; done

axioms:
	$(COQC) Main.v > axioms.txt
	@cat axioms.txt
	@grep -q '^Axioms:' axioms.txt
	@if grep -Ev '^( |Axioms:|($(STANDARD))\.)' axioms.txt; then echo "Those are not the standard library's axioms."; exit 1; fi
	@echo "Coq has proved the claims of Statement.v, with no axiom but its standard library's."

clean:
	@rm -f axioms.txt .*.cache *.vo* .*.aux Library/*.vo* Library/.*.aux
