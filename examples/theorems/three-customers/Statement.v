(* What Coq proves about one market. Game.v defines the game and explains the signs.
   Firm 1 stands at the point x, and firm 2 at y. Decimals are exact, and a <= b <= c means a <= b and b <= c. *)
From Coq Require Import Reals List.
Require Import Game.
Import ListNotations.
Local Open Scope R_scope.

(* The customers. *)
Definition p1 := {| place := (1, 2); demand := 1 |}.
Definition p2 := {| place := (2, 2); demand := 2 |}.
Definition p3 := {| place := (2, 1); demand := 2 |}.

(* The market, with the paper's two firms. *)
Definition market : game :=
  {| customers := [p1; p2; p3];
  firm1 := {| production_cost := 0; transport_rate := 1 |};
  firm2 := {| production_cost := 0; transport_rate := 1 |} |}.

(* A family of pairs: x is a given point, and y is a given point. *)
Definition family1 (x y : point) : Prop :=
  x = (2, 2) /\
  y = (2, 1).

(* A family of pairs: x is a given point, and y is on a segment. Where a segment is cut short, its end is rounded
   inward. *)
Definition family2 (x y : point) : Prop :=
  x = (1, 2) /\
  on_segment (2, 1.5) (2, 1.5485837) y.

(* A range of pairs, of which all, some or none may be Nash: x is a given point, and y is on a segment; and the
   bounds hold. *)
Definition range2 (x y : point) : Prop :=
  x = (1, 2) /\
  on_segment (2, 1.4999999) (2, 1.5485838) y /\
  social_cost market x y = 2.

(* A pair is called possible if it is in one of those families or ranges. *)
Definition possible (x y : point) : Prop :=
  family1 x y \/
  family2 x y \/
  range2 x y.

(* A pair is a Nash equilibrium only if it is possible, in one order or the other. *)
Definition nash_only_if_possible : Prop :=
  forall x y, nash market x y -> (possible x y \/ possible y x).

(* Every pair of family1 is a Nash equilibrium, in either order. *)
Definition family1_is_nash : Prop :=
  forall x y, family1 x y -> (nash market x y /\ nash market y x).

(* There is a pair in family1. *)
Definition family1_is_not_empty : Prop :=
  exists x y, family1 x y.

(* The social cost of family1. *)
Definition family1_bounds : Prop :=
  forall x y, family1 x y ->
  social_cost market x y = 1.

(* Every pair of family1 is a social optimum. *)
Definition family1_is_optimal : Prop :=
  forall x y, family1 x y -> social_optimum market x y.

(* Every pair of family2 is a Nash equilibrium, in either order. *)
Definition family2_is_nash : Prop :=
  forall x y, family2 x y -> (nash market x y /\ nash market y x).

(* There is a pair in family2. *)
Definition family2_is_not_empty : Prop :=
  exists x y, family2 x y.

(* The social cost of family2. *)
Definition family2_bounds : Prop :=
  forall x y, family2 x y ->
  social_cost market x y = 2.

(* No pair of family2 is a social optimum. *)
Definition family2_is_not_optimal : Prop :=
  forall x y, family2 x y -> ~ social_optimum market x y.

(* Not claimed: which pairs of range2 outside family2 are Nash, since where a segment is cut short, another site
   earns the rival almost as much. *)

(* There is a Nash equilibrium. *)
Definition an_equilibrium_exists : Prop :=
  exists x y, nash market x y.

(* Not every Nash equilibrium is a social optimum: the converse of Proposition 4 is false. *)
Definition converse_of_proposition_4_is_false : Prop :=
  ~ (forall x y, nash market x y -> social_optimum market x y).

(* Main.v proves all of these. *)
Definition claims : Prop :=
  nash_only_if_possible /\
  family1_is_nash /\
  family1_is_not_empty /\
  family1_bounds /\
  family1_is_optimal /\
  family2_is_nash /\
  family2_is_not_empty /\
  family2_bounds /\
  family2_is_not_optimal /\
  an_equilibrium_exists /\
  converse_of_proposition_4_is_false.
