(* The location game of Díaz-Báñez, Heredia, Pelegrín, Pérez-Lantero and Ventura (2011), section 2 and Definitions 2-4.
   R is the real numbers, and Prop a statement. ":=" defines, "f a b" is f(a, b), and "fun c => e" maps c to e.
   "fst z" and "snd z" are a point's coordinates. {| ... |} is a record, and "demand c" reads a field of one.
   [a; b] is a list; "nil" is the empty one, and "c :: others" one that starts with c.
   /\ is "and", \/ is "or", ~ is "not", -> is "implies", and <-> is "if and only if". *)
From Coq Require Import Reals List.
Local Open Scope R_scope.

Definition point : Type := R * R.

Definition distance (a b : point) : R := sqrt ((fst a - fst b) ^ 2 + (snd a - snd b) ^ 2).

(* z is on the closed segment from a to b. *)
Definition on_segment (a b z : point) : Prop :=
  exists s, 0 <= s <= 1 /\ z = (fst a + s * (fst b - fst a), snd a + s * (snd b - snd a)).

Record customer := { place : point; demand : R }.

(* In the paper, both firms have a production cost of 0 and a transport rate of 1. *)
Record firm := { production_cost : R; transport_rate : R }.

Record game := { customers : list customer; firm1 : firm; firm2 : firm }.

(* The sum, over a list of customers, of an amount for each unit times the customer's demand. *)
Fixpoint total (per_unit : customer -> R) (list_of_customers : list customer) : R :=
  match list_of_customers with
  | nil => 0
  | c :: others => per_unit c * demand c + total per_unit others
  end.

(* What it costs firm f to bring one unit from its site to customer c. *)
Definition delivered_cost (f : firm) (site : point) (c : customer) : R :=
  production_cost f + transport_rate f * distance (place c) site.

(* A firm's equilibrium price: its rival's cost if its own is strictly lower, which Rlt_dec tests; else its own. *)
Definition price (own rival : R) : R := if Rlt_dec own rival then rival else own.

(* What it earns on a unit. That is 0 where it is tied or dearer. *)
Definition margin (own rival : R) : R := price own rival - own.

(* From here on, firm 1 stands at the point x, and firm 2 at the point y. *)
Definition profit1 (g : game) (x y : point) : R :=
  total (fun c => margin (delivered_cost (firm1 g) x c) (delivered_cost (firm2 g) y c)) (customers g).

Definition profit2 (g : game) (x y : point) : R :=
  total (fun c => margin (delivered_cost (firm2 g) y c) (delivered_cost (firm1 g) x c)) (customers g).

(* Definition 2: neither firm earns more at any other point of the plane. *)
Definition nash (g : game) (x y : point) : Prop :=
  (forall x' : point, profit1 g x y >= profit1 g x' y) /\
  (forall y' : point, profit2 g x y >= profit2 g x y').

(* Definition 3: the cost of serving each customer from the cheaper firm. Rmin is the lesser of two numbers. *)
Definition social_cost (g : game) (x y : point) : R :=
  total (fun c => Rmin (delivered_cost (firm1 g) x c) (delivered_cost (firm2 g) y c)) (customers g).

Definition social_optimum (g : game) (x y : point) : Prop :=
  forall x' y' : point, social_cost g x y <= social_cost g x' y'.

(* Definition 4: no point has a smaller sum of weighted distances to these customers than w has. *)
Definition weber_point (set : list customer) (w : point) : Prop :=
  forall z : point, total (fun c => distance (place c) w) set <= total (fun c => distance (place c) z) set.
