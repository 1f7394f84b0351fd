(* A game rounded to a grid, so that Coq can bound its costs in fast integers. *)
From Coq Require Import Psatz.
From Bignums Require Export BigZ.
From Library Require Export Roots.
Local Open Scope R_scope.

Definition real (n : bigZ) : R := IZR (BigZ.to_Z n).

Lemma real_plus a b : real (a + b) = real a + real b.
Proof. unfold real. now rewrite BigZ.spec_add, plus_IZR. Qed.
Lemma real_minus a b : real (a - b) = real a - real b.
Proof. unfold real. now rewrite BigZ.spec_sub, minus_IZR. Qed.
Lemma real_mult a b : real (a * b) = real a * real b.
Proof. unfold real. now rewrite BigZ.spec_mul, mult_IZR. Qed.
Lemma real_min a b : real (BigZ.min a b) = Rmin (real a) (real b).
Proof.
  unfold real. rewrite BigZ.spec_min.
  apply Z.min_case_strong; intros H%IZR_le; symmetry; auto using Rmin_left, Rmin_right.
Qed.
Lemma real_max a b : real (BigZ.max a b) = Rmax (real a) (real b).
Proof.
  unfold real. rewrite BigZ.spec_max.
  apply Z.max_case_strong; intros H%IZR_le; symmetry; auto using Rmax_left, Rmax_right.
Qed.
Lemma real_of_Z n : real (BigZ.of_Z n) = IZR n.
Proof. unfold real. now rewrite BigZ.spec_of_Z. Qed.
Lemma real_0 : real 0 = 0.
Proof. reflexivity. Qed.
Lemma real_1 : real 1 = 1.
Proof. reflexivity. Qed.
Lemma real_2 : real 2 = 2.
Proof. reflexivity. Qed.
#[export] Hint Rewrite real_plus real_minus real_mult real_min real_max real_of_Z real_0 real_1 real_2 : real.

Lemma real_less a b : (a <? b)%bigZ = true -> real a < real b.
Proof. rewrite BigZ.spec_ltb. intros H%Z.ltb_lt. now apply IZR_lt. Qed.

Lemma real_at_most a b : (a <=? b)%bigZ = true -> real a <= real b.
Proof. rewrite BigZ.spec_leb. intros H%Z.leb_le. now apply IZR_le. Qed.

Lemma real_quotient a b : 0 < real b -> real (a / b) * real b <= real a.
Proof.
  unfold real. intros Hb%lt_IZR. rewrite BigZ.spec_div, <- mult_IZR, Z.mul_comm. now apply IZR_le, Z.mul_div_le.
Qed.

Definition length_floor (x y : bigZ) : bigZ := BigZ.sqrt (x * x + y * y).

Lemma length_floor_bounds x y :
  let l := real (length_floor x y) in 0 <= l /\ l ^ 2 <= real x ^ 2 + real y ^ 2 <= (l + 1) ^ 2.
Proof.
  assert (Hsum : real (x * x + y * y) = real x ^ 2 + real y ^ 2) by (autorewrite with real; ring).
  rewrite <- Hsum. unfold length_floor, real in *. rewrite BigZ.spec_sqrt.
  destruct (integer_root_bounds (BigZ.to_Z (x * x + y * y)));
    [apply le_IZR; rewrite Hsum; apply squares_nonneg | cbv zeta; lra].
Qed.

(* Lengths are rounded down to whole steps. Demands and rates must be whole numbers of theirs. *)
Record grid := Grid { length_step : Q; rate_step : Q; demand_step : Q }.

Definition gpoint : Type := bigZ * bigZ.
Definition box := rectangle bigZ.
Record gcustomer := { gplace : gpoint; gdemand : bigZ }.
Record gfirm := { gcost : bigZ; grate : bigZ }.

Definition steps (step q : Q) : bigZ := BigZ.of_Z (Qfloor (q / step)).

Lemma steps_bounds step q :
  0 < number step -> real (steps step q) * number step <= number q <= (real (steps step q) + 1) * number step.
Proof.
  intros Hstep. pose proof (floor_bounds (q / step)) as Hfloor. unfold steps. rewrite real_of_Z.
  rewrite number_div in Hfloor.
  assert (number q = number q / number step * number step) by (field; lra). nra.
Qed.

Definition is_whole (step q : Q) : bool := Qeq_bool q (inject_Z (Qfloor (q / step)) * step).

Lemma is_whole_sound step q : is_whole step q = true -> number q = real (steps step q) * number step.
Proof. unfold is_whole, steps. intros. read_checks. now rewrite real_of_Z. Qed.

Definition cell (z : gpoint) : box := Rectangle (fst z) (fst z + 1)%bigZ (snd z) (snd z + 1)%bigZ.

Definition join (r s : box) : box :=
  Rectangle (BigZ.min (west r) (west s)) (BigZ.max (east r) (east s)) (BigZ.min (south r) (south s))
    (BigZ.max (north r) (north s)).

Section Grid.
Variable G : grid.

Definition round (z : qpoint) : gpoint := (steps (length_step G) (fst z), steps (length_step G) (snd z)).
Definition bounding_box (zs : list qpoint) : box :=
  fold_right (fun z => join (cell (round z))) (cell (round (hd (0, 0)%Q zs))) zs.

Definition length (n : bigZ) : R := real n * number (length_step G).
Definition embed (z : gpoint) : point := (length (fst z), length (snd z)).
Definition contains (r : box) (z : point) : Prop := inside (map_sides length r) z.
Definition rounds_to (Z : gpoint) (z : point) : Prop := contains (cell Z) z.

(* What one stands for in the cost of a unit of demand, and in a total cost. *)
Definition price_step : R := number (length_step G) * number (rate_step G).
Definition cost_step : R := price_step * number (demand_step G).

Definition stands_for_customer (C : gcustomer) (c : customer) : Prop :=
  rounds_to (gplace C) (place c) /\ demand c = real (gdemand C) * number (demand_step G) /\ 0 < demand c.

Definition stands_for_firm (F : gfirm) (f : firm) : Prop :=
  real (gcost F) * price_step <= production_cost f <= (real (gcost F) + 1) * price_step /\
  transport_rate f = real (grate F) * number (rate_step G) /\ 0 < transport_rate f.

Hypothesis Hstep : 0 < number (length_step G).

Lemma round_spec z : rounds_to (round z) (real_point z).
Proof. split; cbn -[steps BigZ.add]; unfold length; autorewrite with real; now apply steps_bounds. Qed.

Lemma embed_spec Z : rounds_to Z (embed Z).
Proof. split; cbn -[BigZ.add]; unfold length; autorewrite with real; lra. Qed.

Lemma join_spec r s z : contains r z \/ contains s z -> contains (join r s) z.
Proof.
  unfold contains, inside, length. cbn -[BigZ.min BigZ.max]. autorewrite with real. intros Hz.
  repeat split; apply Rmin_case_strong || apply Rmax_case_strong; intros; destruct Hz; nra.
Qed.

Lemma bounding_box_spec zs z : In z zs -> contains (bounding_box zs) (real_point z).
Proof.
  unfold bounding_box. generalize (cell (round (hd (0, 0)%Q zs))). intros start.
  induction zs; [easy |]. intros [-> | Hz]; apply join_spec; [left; apply round_spec | auto].
Qed.

Lemma box_spanned r z : contains r z -> spanned (map embed (corners r)) z.
Proof. apply rectangle_spanned. Qed.

End Grid.

Record rounded := { on_grid :> grid; gcustomers : list gcustomer; gfirm1 : gfirm; gfirm2 : gfirm; extent : box }.

Definition gfirm_of (V : rounded) (k : bool) : gfirm := if k then gfirm1 V else gfirm2 V.

Definition round_game (G : grid) (m : qgame) : rounded :=
  let firm f := {| gcost := steps (length_step G * rate_step G) (qcost f); grate := steps (rate_step G) (qrate f) |} in
  {| on_grid := G;
     gcustomers := map (fun c =>
       {| gplace := round G (qplace c); gdemand := steps (demand_step G) (qdemand c) |}) (qcustomers m);
     gfirm1 := firm (qfirm1 m);
     gfirm2 := firm (qfirm2 m);
     extent := bounding_box G (map qplace (qcustomers m)) |}.

Definition suits (G : grid) (m : qgame) : bool :=
  less 0 (length_step G) && less 0 (rate_step G) && less 0 (demand_step G) &&
  (is_whole (rate_step G) (qrate (qfirm1 m)) && is_whole (rate_step G) (qrate (qfirm2 m))) &&
  forallb (fun c => is_whole (demand_step G) (qdemand c)) (qcustomers m).

Record stands_for (V : rounded) (g : game) : Prop := {
  game_well_formed : well_formed g;
  length_step_positive : 0 < number (length_step V);
  rate_step_positive : 0 < number (rate_step V);
  demand_step_positive : 0 < number (demand_step V);
  customers_rounded : Forall2 (stands_for_customer V) (gcustomers V) (customers g);
  firms_rounded : forall k, stands_for_firm V (gfirm_of V k) (firm_of g k);
  extent_inhabited : exists z, contains V (extent V) z;
  extent_encloses : encloses (map_sides (length V) (extent V)) (customers g) }.

Lemma round_game_sound G m : well_formed (real_game m) -> suits G m = true -> stands_for (round_game G m) (real_game m).
Proof.
  intros Hg [[Hsteps [Hrate1%is_whole_sound Hrate2%is_whole_sound]%andb_prop]%andb_prop Hdemands]%andb_prop.
  read_checks.
  split; trivial.
  - destruct Hg as [Hpositive _]. cbn [gcustomers round_game customers real_game on_grid] in *.
    induction (qcustomers m) as [| c cs IH]; constructor;
      apply andb_prop in Hdemands as [Hwhole%is_whole_sound Hothers]; inversion_clear Hpositive; [| auto].
    split; [now apply round_spec | auto].
  - intros k. split; [| split; [now destruct k | apply Hg]].
    unfold price_step. rewrite <- number_mult. destruct k; apply steps_bounds; rewrite number_mult; simpl; nra.
  - exists (real_point (hd (0, 0)%Q (map qplace (qcustomers m)))). cbn [extent round_game on_grid].
    destruct (map qplace _); [now apply round_spec | apply bounding_box_spec; simpl; auto].
  - intros c (q & <- & Hq)%in_map_iff. now apply bounding_box_spec, in_map.
Qed.
