(* A candidate is an assignment that the search leaves. This file finds its Weber sets and its cost,
   and cuts from each Weber set the sites against which the rival would move. *)
From Coq Require Import Psatz.
From Library Require Export Claims Ties Search.

Inductive cuts :=
| Kept
| Beaten (capture : assignment) (x y : bigZ)  (* the rival gains by moving there and dividing the customers so *)
| Cut (z : qpoint) (before after : cuts).

(* One firm's part. A rectangle comes with a probe for each side, which shows that no Weber point is beyond it. *)
Record side := Side { weber_set : region; beyond : option (rectangle probe); near_weber : probe; side_cuts : cuts }.

Record candidate := Candidate { assigned : assignment; side1 : side; side2 : side }.

Definition side_of (c : candidate) (k : bool) : side := if k then side1 c else side2 c.

Definition ends (r : region) : list qpoint :=
  match r with Anywhere => [] | At z => [z] | Between a b => [a; b] | Within r => corners r end.

Definition is_bounded (r : region) : bool := match r with Anywhere => false | _ => true end.
Definition is_exact (r : region) : bool := match r with At _ | Between _ _ => true | _ => false end.

Definition is_part_of (r s : region) : bool :=
  match r, s with
  | Anywhere, Anywhere => true
  | At z, At z' => same_point z z'
  | (At _ | Between _ _), Between a b => forallb (is_on_segment a b) (ends r)
  | Within r, Within s =>
    Qle_bool (west s) (west r) && Qle_bool (east r) (east s) && Qle_bool (south s) (south r) &&
      Qle_bool (north r) (north s)
  | _, _ => false
  end.

Section Checks.
Variables (m : qgame) (V : rounded) (precision : positive).

Definition own k a := served k a (qcustomers m).

Definition holds_no_weber_point k a (r : box) (p : probe) : bool :=
  let ceiling := share_ceiling V k a (centre p) in
  let tangent := share_tangent V k a p in
  forallb (fun corner => (ceiling <? tangent corner)%bigZ) (corners r).

Definition locates k a (s : side) : bool :=
  match weber_set s, own k a, beyond s with
  | Anywhere, [], _ => true
  | At z, cs, _ => is_only_weber precision cs z
  | Between p q, cs, _ => is_weber_segment precision cs p q
  | Within r, _ :: _, Some probes =>
    let (w, e, s, n) := extent V in
    let r := map_sides (steps (length_step V)) r in
    holds_no_weber_point k a (Rectangle w (west r + 1)%bigZ s n) (west probes) &&
    holds_no_weber_point k a (Rectangle (east r) e s n) (east probes) &&
    holds_no_weber_point k a (Rectangle w e s (south r + 1)%bigZ) (south probes) &&
    holds_no_weber_point k a (Rectangle w e (north r) n) (north probes)
  | _, _, _ => false
  end.

Definition is_located (c : candidate) : bool :=
  locates true (assigned c) (side1 c) && locates false (assigned c) (side2 c).

Definition cost_floor (c : candidate) : bigZ :=
  (share_floor V true (assigned c) (near_weber (side1 c))
    + share_floor V false (assigned c) (near_weber (side2 c)))%bigZ.

Definition cost_ceiling (c : candidate) : bigZ :=
  (share_ceiling V true (assigned c) (centre (near_weber (side1 c)))
    + share_ceiling V false (assigned c) (centre (near_weber (side2 c))))%bigZ.

Definition as_cost (n : bigZ) : Q := inject_Z (BigZ.to_Z n) * (length_step V * rate_step V * demand_step V).

(* Bounds that touch the cost, as 0 may, need its exact value. *)
Definition costs_between (c : candidate) (least greatest : Q) : bool :=
  Qle_bool least (as_cost (cost_floor c)) && Qle_bool (as_cost (cost_ceiling c)) greatest or_else
  let site k := hd (0, 0)%Q (ends (weber_set (side_of c k))) in
  let cost k := exact_cost (qfirm_of m k) (own k (assigned c)) (site k) in
  is_weber precision (own true (assigned c)) (site true) && is_weber precision (own false (assigned c)) (site false) &&
  is_nonnegative precision (square (- least) :: cost true ++ cost false) &&
  is_nonnegative precision (square greatest :: times (- (1)) (cost true ++ cost false)).

(* What is left of firm k's region, or None if a cut is wrong. *)
Fixpoint remainder k (floor : bigZ) (r : region) (c : cuts) : option (list region) :=
  match c, r with
  | Kept, _ => Some [r]
  | Beaten a x y, _ =>
    let moved := share_ceiling V (negb k) a (x, y) in
    if is_bounded r && forallb (fun z => (share_ceiling V k a (round V z) + moved <? floor)%bigZ) (ends r)
    then Some [] else None
  | Cut z before after, Between p q =>
    match is_on_segment p q z, remainder k floor (Between p z) before, remainder k floor (Between z q) after with
    | true, Some first, Some second => Some (first ++ second)
    | _, _, _ => None
    end
  | Cut _ _ _, _ => None
  end.

End Checks.

Local Open Scope R_scope.

Definition among (r : region) (z : point) : Prop :=
  match r with
  | Anywhere => True
  | At p => z = real_point p
  | Between p q => on_segment (real_point p) (real_point q) z
  | Within r => inside (map_sides number r) z
  end.

Lemma among_spanned r z : is_bounded r = true -> among r z -> spanned (map real_point (ends r)) z.
Proof.
  destruct r as [| p | p q | r]; [easy | | intros _; apply segment_spanned | intros _; apply rectangle_spanned].
  intros _ -> f _. exists (real_point p). simpl. split; [auto | lra].
Qed.

Lemma is_part_of_sound r s z : is_part_of r s = true -> among r z -> among s z.
Proof.
  destruct r, s; try easy; cbn [is_part_of ends forallb among]; intros Hpart.
  - apply same_point_spec in Hpart. congruence.
  - intros ->. read_checks. now apply is_on_segment_sound.
  - read_checks. apply subsegment; now apply is_on_segment_sound.
  - read_checks. unfold inside. simpl. lra.
Qed.

Section Soundness.
Variables (m : qgame) (V : rounded) (precision : positive).
Let g := real_game m.
Hypothesis HV : stands_for V g.
Let Hg := game_well_formed V g HV.
Let Hcost_step := cost_step_positive V g HV.

Lemma own_customers k a : served k a (customers g) = reals (own m k a).
Proof. apply served_map. Qed.

Lemma own_demands k a : positive_demands (reals (own m k a)).
Proof. rewrite <- own_customers. apply served_demands, Hg. Qed.

Lemma exact_share k a z : value (exact_cost (qfirm_of m k) (own m k a) z) = share g k a (real_point z).
Proof. unfold share. now rewrite exact_cost_spec, own_customers, <- real_firm_of. Qed.

Lemma holds_no_weber_point_sound k a r p w :
  holds_no_weber_point V k a r p = true -> at_weber_point g k a w -> ~ contains V r w.
Proof.
  intros Hcheck Hw Hinside.
  destruct (minorises_box V g HV _ _ _ _ _ (share_tangent_minorises V g HV k a p) Hinside) as (corner & Hcorner & Hle).
  apply (proj1 (forallb_forall _ _) Hcheck), real_less in Hcorner.
  pose proof (share_ceiling_sound V g HV k a (centre p) _ (embed_spec V (length_step_positive V g HV) _)).
  pose proof (share_least g Hg k a w (embed V (centre p)) Hw). nra.
Qed.

Lemma locates_sound k a s w : locates m V precision k a s = true ->
  match weber_set s with
  | Anywhere => served k a (customers g) = []
  | Within _ => at_weber_point g k a w -> among (weber_set s) w
  | _ => at_weber_point g k a w <-> among (weber_set s) w
  end.
Proof.
  pose proof (own_demands k a) as Hdemands. unfold locates. destruct (weber_set s) as [| z | p q | r].
  - rewrite own_customers. now destruct (own m k a).
  - unfold at_weber_point. rewrite own_customers. now apply is_only_weber_sound.
  - unfold at_weber_point. rewrite own_customers. now apply is_weber_segment_sound.
  - destruct (own m k a) eqn:Hown; [easy |]. destruct (beyond s) as [probes |]; [| easy]. intros Hcheck Hw.
    assert (Hextent : contains V (extent V) w).
    { apply weber_point_inside with (4 := Hw); [apply served_demands, Hg | now rewrite own_customers, Hown |].
      intros c Hc%served_incl. now apply HV. }
    destruct (extent V) as [x0 x1 y0 y1]. read_checks. pose proof (length_step_positive V g HV) as Hstep.
    repeat match goal with H : holds_no_weber_point _ _ _ _ _ = true |- _ =>
      apply holds_no_weber_point_sound with (2 := Hw) in H end.
    pose proof (steps_bounds _ (west r) Hstep). pose proof (steps_bounds _ (east r) Hstep).
    pose proof (steps_bounds _ (south r) Hstep). pose proof (steps_bounds _ (north r) Hstep).
    unfold among, contains, inside, length in *. cbn [map_sides west east south north] in *.
    rewrite !real_plus, !real_1 in *. lra.
Qed.

Lemma is_located_side c k :
  is_located m V precision c = true -> locates m V precision k (assigned c) (side_of c k) = true.
Proof. intros [? ?]%andb_prop. now destruct k. Qed.

Lemma weber_points_among k a s w :
  locates m V precision k a s = true -> at_weber_point g k a w -> among (weber_set s) w.
Proof. intros Hlocated%(locates_sound k a s w). destruct (weber_set s); simpl in *; tauto. Qed.

Lemma cost_floor_sound c k own rival : real (cost_floor V c) * cost_step V <= assigned_cost g k (assigned c) own rival.
Proof.
  unfold cost_floor, assigned_cost. rewrite real_plus, Rmult_plus_distr_r.
  destruct k; [| rewrite Rplus_comm]; apply Rplus_le_compat; now apply share_floor_sound.
Qed.

Lemma cost_ceiling_attained c :
  exists x y, assigned_cost g true (assigned c) x y <= real (cost_ceiling V c) * cost_step V.
Proof.
  do 2 eexists. unfold cost_ceiling. rewrite real_plus, Rmult_plus_distr_r.
  apply Rplus_le_compat; apply share_ceiling_sound, embed_spec; apply HV.
Qed.

Lemma cost_ceiling_sound c k own rival :
  at_weber_point g k (assigned c) own -> at_weber_point g (negb k) (assigned c) rival ->
  assigned_cost g k (assigned c) own rival <= real (cost_ceiling V c) * cost_step V.
Proof.
  intros Hown Hrival. destruct (cost_ceiling_attained c) as (x & y & Hle). apply Rle_trans with (2 := Hle).
  unfold assigned_cost.
  destruct k; [| rewrite Rplus_comm]; apply Rplus_le_compat; now apply share_least.
Qed.

Lemma costs_between_sound c least greatest x y : costs_between m V precision c least greatest = true ->
  at_weber_point g true (assigned c) x -> at_weber_point g false (assigned c) y ->
  number least <= assigned_cost g true (assigned c) x y <= number greatest.
Proof.
  intros [Hcheck | Hcheck]%or_else_spec Hx Hy.
  - unfold as_cost in Hcheck. read_checks. pose proof (cost_floor_sound c true x y).
    pose proof (cost_ceiling_sound c true x y Hx Hy).
    unfold real, cost_step, price_step in *. lra.
  - apply andb_prop in Hcheck
      as [[[Hfirst Hsecond]%andb_prop Hleast%is_nonnegative_sound]%andb_prop Hgreatest%is_nonnegative_sound].
    assert (Hsame : forall k w z, at_weber_point g k (assigned c) w ->
      is_weber precision (own m k (assigned c)) z = true ->
      share g k (assigned c) (real_point z) = share g k (assigned c) w).
    { intros k w z Hw Hz%is_weber_sound; [| apply own_demands]. rewrite <- own_customers in Hz.
      apply Rle_antisym; now apply share_least. }
    rewrite value_cons, value_times in Hgreatest. rewrite value_cons in Hleast.
    rewrite root_square, value_app, !exact_share, (Hsame _ _ _ Hx Hfirst), (Hsame _ _ _ Hy Hsecond) in Hleast,
      Hgreatest.
    autorewrite with number in Hleast, Hgreatest. unfold assigned_cost. simpl negb. lra.
Qed.

Lemma remainder_sound k floor z : (forall other, real floor * cost_step V <= joint_cost g k z other) ->
  forall c r pieces, remainder V k floor r c = Some pieces -> among r z ->
    exists piece, In piece pieces /\ among piece z.
Proof.
  intros Hfloor. induction c as [| a x y | cut before IH1 after IH2]; intros r pieces; cbn [remainder].
  - intros [= <-] Hz. exists r. simpl. auto.
  - destruct (_ && _) eqn:Hcheck; [intros _ Hz | easy]. apply andb_prop in Hcheck as [Hbounded Hbeaten].
    destruct (among_spanned r z Hbounded Hz _ (share_convex g Hg k a)) as (? & (p & <- & Hp)%in_map_iff & Hle).
    apply (proj1 (forallb_forall _ _) Hbeaten), real_less in Hp. rewrite real_plus in Hp.
    pose proof (share_ceiling_sound V g HV k a _ _ (round_spec V (length_step_positive V g HV) p)).
    pose proof (share_ceiling_sound V g HV (negb k) a _ _ (embed_spec V (length_step_positive V g HV) (x, y))).
    specialize (Hfloor (embed V (x, y))). pose proof (joint_cost_at_most g Hg k a z (embed V (x, y))).
    unfold assigned_cost in *. exfalso. nra.
  - destruct r as [| | p q |]; try easy.
    destruct (is_on_segment p q cut) eqn:Hcut; [apply is_on_segment_sound in Hcut | easy].
    destruct (remainder _ _ _ _ before) eqn:Hbefore; [| easy]. destruct (remainder _ _ _ _ after) eqn:Hafter; [| easy].
    intros [= <-] Hz.
    destruct (segment_split _ _ _ _ Hcut Hz) as [Hpart | Hpart];
      [destruct (IH1 _ _ Hbefore Hpart) as (piece & ? & ?) | destruct (IH2 _ _ Hafter Hpart) as (piece & ? & ?)];
      exists piece; auto with datatypes.
Qed.

End Soundness.
