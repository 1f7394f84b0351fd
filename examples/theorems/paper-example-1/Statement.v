(* What Coq proves about one market. Game.v defines the game and explains the signs.
   Firm 1 stands at the point x, and firm 2 at y. Decimals are exact, and a <= b <= c means a <= b and b <= c. *)
From Coq Require Import Reals List.
Require Import Game.
Import ListNotations.
Local Open Scope R_scope.

(* The customers. *)
Definition p1 := {| place := (2.3038, 2.5668); demand := 1 |}.
Definition p2 := {| place := (2.2868, 1.3156); demand := 1 |}.
Definition p3 := {| place := (2.2534, 0.0346); demand := 1 |}.
Definition p4 := {| place := (2.0611, 1.4695); demand := 1 |}.
Definition p5 := {| place := (4.508, 2.6378); demand := 1 |}.
Definition p6 := {| place := (0.0279, 2.7786); demand := 1 |}.
Definition p7 := {| place := (1.487, 3.2199); demand := 1 |}.
Definition p8 := {| place := (0.2458, 2.9565); demand := 1 |}.
Definition p9 := {| place := (3.4659, 1.2871); demand := 1 |}.
Definition p10 := {| place := (3.2505, 2.1728); demand := 1 |}.
Definition p11 := {| place := (4.9149, 2.5595); demand := 1 |}.
Definition p12 := {| place := (2.7634, 0.6786); demand := 1 |}.
Definition p13 := {| place := (2.0004, 3.1668); demand := 1 |}.
Definition p14 := {| place := (0.9939, 1.9922); demand := 1 |}.
Definition p15 := {| place := (3.126, 2.2113); demand := 1 |}.

(* The market, with the paper's two firms. *)
Definition market : game :=
  {| customers := [p1; p2; p3; p4; p5; p6; p7; p8; p9; p10; p11; p12; p13; p14; p15];
  firm1 := {| production_cost := 0; transport_rate := 1 |};
  firm2 := {| production_cost := 0; transport_rate := 1 |} |}.

(* A family of pairs: x is a Weber point of some customers, and y is a Weber point of some customers. *)
Definition family1 (x y : point) : Prop :=
  weber_point [p6; p7; p8; p13; p14] x /\
  weber_point [p1; p2; p3; p4; p5; p9; p10; p11; p12; p15] y.

(* A family of pairs: x is a Weber point of some customers, and y is a Weber point of some customers. *)
Definition family2 (x y : point) : Prop :=
  weber_point [p1; p6; p7; p8; p13; p14] x /\
  weber_point [p2; p3; p4; p5; p9; p10; p11; p12; p15] y.

(* A family of pairs: x is a Weber point of some customers, and y is on a segment. *)
Definition family3 (x y : point) : Prop :=
  weber_point [p1; p2; p3; p4; p6; p7; p8; p9; p10; p12; p13; p14; p15] x /\
  on_segment (4.508, 2.6378) (4.9149, 2.5595) y.

(* A pair is called listed if it is in one of those families. *)
Definition listed (x y : point) : Prop :=
  family1 x y \/
  family2 x y \/
  family3 x y.

(* A pair is a Nash equilibrium if and only if it is listed, in one order or the other. *)
Definition nash_iff_listed : Prop :=
  forall x y, nash market x y <-> (listed x y \/ listed y x).

(* There is a pair in family1. *)
Definition family1_is_not_empty : Prop :=
  exists x y, family1 x y.

(* Where the Weber points of family1 are, and what its social cost is. *)
Definition family1_bounds : Prop :=
  forall x y, family1 x y ->
  0.851141466 <= fst x <= 0.851141467 /\
  2.821236793 <= snd x <= 2.821236794 /\
  3.035754506 <= fst y <= 3.035754507 /\
  1.781757616 <= snd y <= 1.781757617 /\
  15.54334502 <= social_cost market x y <= 15.54334503.

(* There is only one pair in family1. *)
Definition family1_has_one_pair : Prop :=
  forall x y x' y', family1 x y -> family1 x' y' -> (x = x' /\ y = y').

(* Every pair of family1 is a social optimum. *)
Definition family1_is_optimal : Prop :=
  forall x y, family1 x y -> social_optimum market x y.

(* There is a pair in family2. *)
Definition family2_is_not_empty : Prop :=
  exists x y, family2 x y.

(* Where the Weber points of family2 are, and what its social cost is. *)
Definition family2_bounds : Prop :=
  forall x y, family2 x y ->
  1.316221863 <= fst x <= 1.316221864 /\
  2.886996074 <= snd x <= 2.886996075 /\
  3.102702438 <= fst y <= 3.102702439 /\
  1.62521312 <= snd y <= 1.625213121 /\
  15.62365933 <= social_cost market x y <= 15.62365934.

(* There is only one pair in family2. *)
Definition family2_has_one_pair : Prop :=
  forall x y x' y', family2 x y -> family2 x' y' -> (x = x' /\ y = y').

(* No pair of family2 is a social optimum. *)
Definition family2_is_not_optimal : Prop :=
  forall x y, family2 x y -> ~ social_optimum market x y.

(* There is a pair in family3. *)
Definition family3_is_not_empty : Prop :=
  exists x y, family3 x y.

(* Where the Weber points of family3 are, and what its social cost is. *)
Definition family3_bounds : Prop :=
  forall x y, family3 x y ->
  2.177088566 <= fst x <= 2.177088567 /\
  1.916776617 <= snd x <= 1.916776618 /\
  17.3665297 <= social_cost market x y <= 17.36652971.

(* All pairs of family3 have the same x. *)
Definition family3_has_one_x : Prop :=
  forall x y x' y', family3 x y -> family3 x' y' -> (x = x').

(* No pair of family3 is a social optimum. *)
Definition family3_is_not_optimal : Prop :=
  forall x y, family3 x y -> ~ social_optimum market x y.

(* There is a Nash equilibrium. *)
Definition an_equilibrium_exists : Prop :=
  exists x y, nash market x y.

(* Not every Nash equilibrium is a social optimum: the converse of Proposition 4 is false. *)
Definition converse_of_proposition_4_is_false : Prop :=
  ~ (forall x y, nash market x y -> social_optimum market x y).

(* Main.v proves all of these. *)
Definition claims : Prop :=
  nash_iff_listed /\
  family1_is_not_empty /\
  family1_bounds /\
  family1_has_one_pair /\
  family1_is_optimal /\
  family2_is_not_empty /\
  family2_bounds /\
  family2_has_one_pair /\
  family2_is_not_optimal /\
  family3_is_not_empty /\
  family3_bounds /\
  family3_has_one_x /\
  family3_is_not_optimal /\
  an_equilibrium_exists /\
  converse_of_proposition_4_is_false.
