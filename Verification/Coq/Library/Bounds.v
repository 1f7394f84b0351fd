(* Integer bounds on costs: from above at a site, and from below by a function that is least at a corner. *)
From Coq Require Import Psatz.
From Library Require Export Grid.

(* A tangent plane near [centre]. The slope of a customer within [radius] shrinks with its distance, so that
   the tangent at a customer, where there are many, can be chosen by the centre. *)
Record probe := Probe { centre : gpoint; radius : bigZ }.

Local Open Scope bigZ_scope.

Definition nearest (p : gpoint) (r : box) : bigZ :=
  let gap x low high := BigZ.max 0 (BigZ.max (low - (x + 1)) (x - high)) in
  length_floor (gap (fst p) (west r) (east r)) (gap (snd p) (south r) (north r)).

Definition farthest (p : gpoint) (r : box) : bigZ :=
  let reach x low high := BigZ.max (x + 1 - low) (high - x) in
  length_floor (reach (fst p) (west r) (east r)) (reach (snd p) (south r) (north r)) + 1.

Definition price_floor F (r : box) C : bigZ := gcost F + grate F * nearest (gplace C) r.
Definition price_ceiling F (r : box) C : bigZ := gcost F + 1 + grate F * farthest (gplace C) r.

(* Here and in [weigh], what does not depend on the site is computed once, before the "fun". *)
Definition price_tangent F (at_ : probe) C : gpoint -> bigZ :=
  let (px, py) := gplace C in
  let u := fst (centre at_) - px in
  let v := snd (centre at_) - py in
  let norm := BigZ.max (length_floor u v + 1) (radius at_) in
  fun z => gcost F + grate F * ((u * (fst z - px) + v * (snd z - py)) / norm - 2).

Fixpoint weigh (per_unit : gcustomer -> gpoint -> bigZ) (cs : list gcustomer) : gpoint -> bigZ :=
  match cs with
  | [] => fun _ => 0
  | C :: others => let first := per_unit C in let rest := weigh per_unit others in fun z => first z * gdemand C + rest z
  end.

Definition share_ceiling V k a : gpoint -> bigZ :=
  weigh (fun C z => price_ceiling (gfirm_of V k) (cell z) C) (served k a (gcustomers V)).

Definition share_tangent V k a at_ : gpoint -> bigZ :=
  weigh (price_tangent (gfirm_of V k) at_) (served k a (gcustomers V)).

Definition share_floor V k a at_ : bigZ :=
  let values := map (share_tangent V k a at_) (corners (extent V)) in fold_right BigZ.min (hd 0 values) values.

Local Open Scope R_scope.

Section Bounds.
Variables (V : rounded) (g : game).
Hypothesis HV : stands_for V g.
Let step := number (length_step V).
Let Hstep : 0 < step := length_step_positive V g HV.
Let Hg := game_well_formed V g HV.

Lemma price_step_positive : 0 < price_step V.
Proof. apply Rmult_lt_0_compat; apply HV. Qed.

Lemma cost_step_positive : 0 < cost_step V.
Proof. apply Rmult_lt_0_compat; [apply price_step_positive | apply HV]. Qed.

Lemma distance_range P p r z :
  rounds_to V P p -> contains V r z -> real (nearest P r) * step <= distance p z <= real (farthest P r) * step.
Proof.
  unfold rounds_to, contains, inside, length, nearest, farthest. cbn [map_sides cell west east south north]. fold step.
  autorewrite with real. intros [Hpx Hpy] [Hzx Hzy].
  assert (Haxis : forall X low high x t, real X * step <= x <= (real X + 1) * step ->
    real low * step <= t <= real high * step ->
    (real (BigZ.max 0 (BigZ.max (low - (X + 1)) (X - high))) * step) ^ 2 <= (x - t) ^ 2 <=
    (real (BigZ.max (X + 1 - low) (high - X)) * step) ^ 2).
  { intros X low high x t Hx Ht. autorewrite with real. rewrite !(Rmult_comm _ step), <- !RmaxRmult by lra.
    assert (Hsquares : forall a b, 0 <= a <= b \/ 0 <= a <= - b \/ - b <= a <= b -> a ^ 2 <= b ^ 2)
      by (intros a b [| []]; nra).
    split; apply Hsquares; unfold Rmax; repeat destruct (Rle_dec _ _); lra. }
  pose proof (Haxis _ _ _ _ _ Hpx Hzx) as Hx. pose proof (Haxis _ _ _ _ _ Hpy Hzy) as Hy.
  pose proof (pow2_ge_0 step) as Hsquare.
  split; [apply distance_at_least | apply distance_at_most];
    match goal with |- context [length_floor ?x ?y] =>
      destruct (length_floor_bounds x y) as (Hsign & Hbelow & Habove) end.
  - apply (Rmult_le_compat_r _ _ _ Hsquare) in Hbelow. lra.
  - apply Rmult_le_pos; lra.
  - apply (Rmult_le_compat_r _ _ _ Hsquare) in Habove. lra.
Qed.

Lemma price_range k C c r z : stands_for_customer V C c -> contains V r z ->
  real (price_floor (gfirm_of V k) r C) * price_step V <= delivered_cost (firm_of g k) z c <=
  real (price_ceiling (gfirm_of V k) r C) * price_step V.
Proof.
  intros [Hplace _] Hz. destruct (firms_rounded V g HV k) as (Hcost & Hrate & Hpositive%Rlt_le).
  destruct (distance_range _ _ _ _ Hplace Hz) as [Hnear Hfar]. apply (Rmult_le_compat_l _ _ _ Hpositive) in Hnear, Hfar.
  unfold price_floor, price_ceiling, delivered_cost, price_step, step in *. rewrite Hrate in *. autorewrite with real.
  lra.
Qed.

(* [bound], in units of [one], is below a concave function that is below f. *)
Definition minorises (one : R) (bound : gpoint -> bigZ) (f : point -> R) : Prop :=
  exists h, concave h /\ (forall z, h z <= f z) /\ forall Z z, rounds_to V Z z -> real (bound Z) * one <= h z.

Lemma minorises_hull {A} one bound f (exact : A -> point) (rounded : A -> gpoint) ends z :
  minorises one bound f -> (forall e, rounds_to V (rounded e) (exact e)) -> spanned (map exact ends) z ->
  exists e, In e ends /\ real (bound (rounded e)) * one <= f z.
Proof.
  intros (h & Hconcave & Hbelow & Hbound) Hrounds Hz. destruct (Hz _ Hconcave) as (? & (e & <- & He)%in_map_iff & Hle).
  exists e. split; [trivial |]. specialize (Hbelow z). specialize (Hbound _ _ (Hrounds e)). lra.
Qed.

Lemma minorises_box one bound f r z :
  minorises one bound f -> contains V r z -> exists corner, In corner (corners r) /\ real (bound corner) * one <= f z.
Proof.
  intros Hbound Hz. apply (minorises_hull _ _ _ (embed V) (fun Z => Z));
    [trivial | now apply embed_spec | now apply box_spanned].
Qed.

Lemma price_tangent_minorises k at_ C c : stands_for_customer V C c ->
  minorises (price_step V) (price_tangent (gfirm_of V k) at_ C) (fun z => delivered_cost (firm_of g k) z c).
Proof.
  intros [Hplace _]. destruct (firms_rounded V g HV k) as (Hcost & Hrate & Hpositive%Rlt_le).
  unfold price_tangent. destruct (gplace C) as [px py]. set (u := (fst (centre at_) - px)%bigZ).
  set (v := (snd (centre at_) - py)%bigZ).
  set (norm := BigZ.max _ _). destruct (length_floor_bounds u v) as (Hsign & _ & Hlength).
  assert (Hnorm : real (length_floor u v) + 1 <= real norm) by (unfold norm; autorewrite with real; apply Rmax_l).
  assert (Hslope : exists a b, real u = a * real norm /\ real v = b * real norm /\ a ^ 2 + b ^ 2 <= 1 ^ 2).
  { exists (real u / real norm), (real v / real norm). repeat split; try (field; lra).
    apply Rmult_le_reg_r with (real norm ^ 2); [nra |]. field_simplify; nra. }
  destruct Hslope as (a & b & Hu & Hv & Hunit). clear Hlength. set (f := firm_of g k) in *.
  exists (fun z => production_cost f + transport_rate f * (a * (fst z - fst (place c)) + b * (snd z - snd (place c)))).
  repeat split.
  - intros p q s _. simpl. lra.
  - intros z. apply Rplus_le_compat_l, Rmult_le_compat_l; [trivial |]. rewrite <- Rmult_1_l. apply cauchy_schwarz; lra.
  - intros Z z Hz. set (quotient := (_ / norm)%bigZ).
    assert (Hquotient : real quotient <= a * (real (fst Z) - real px) + b * (real (snd Z) - real py)).
    { apply Rmult_le_reg_r with (real norm); [lra |]. eapply Rle_trans; [apply real_quotient; lra |].
      rewrite real_plus, !real_mult, Hu, Hv. autorewrite with real. lra. }
    (* Each coordinate of the difference is off by at most one step. *)
    assert (Herror : forall a e, a ^ 2 <= 1 -> - step <= e <= step -> - step <= a * e)
      by (intros t e Ht He; assert (-1 <= t <= 1) by nra; nra).
    unfold rounds_to, contains, inside, length in Hplace, Hz.
    cbn [map_sides cell west east south north fst snd] in Hplace, Hz.
    autorewrite with real in Hplace, Hz. fold step in Hplace, Hz. pose proof (pow2_ge_0 a). pose proof (pow2_ge_0 b).
    pose proof (Herror a (fst z - fst (place c) - (real (fst Z) - real px) * step) ltac:(lra) ltac:(lra)).
    pose proof (Herror b (snd z - snd (place c) - (real (snd Z) - real py) * step) ltac:(lra) ltac:(lra)).
    apply (Rmult_le_compat_r step) in Hquotient; [| lra].
    assert (Hbelow : (real quotient - 2) * step <= a * (fst z - fst (place c)) + b * (snd z - snd (place c))) by lra.
    apply (Rmult_le_compat_l _ _ _ Hpositive) in Hbelow. autorewrite with real. unfold price_step, step in *.
    rewrite Hrate in *. lra.
Qed.

Lemma weigh_minorises bound (f : point -> customer -> R) Cs cs :
  Forall2 (stands_for_customer V) Cs cs ->
  (forall C c, stands_for_customer V C c -> minorises (price_step V) (bound C) (fun z => f z c)) ->
  minorises (cost_step V) (weigh bound Cs) (fun z => total (f z) cs).
Proof.
  intros Hall Hbound. induction Hall as [| C c Cs cs HC _ (h & Hconcave & Hbelow & Habove)].
  - exists (fun _ => 0). repeat split; repeat intro; cbn [weigh total]; rewrite ?real_0; lra.
  - destruct (Hbound C c HC) as (h1 & Hconcave1 & Hbelow1 & Habove1), HC as (_ & Hdemand & Hpositive%Rlt_le).
    exists (fun z => h1 z * demand c + h z). repeat split.
    + intros p q s Hs. specialize (Hconcave p q s Hs).
      pose proof (Rmult_le_compat_r _ _ _ Hpositive (Hconcave1 p q s Hs)). simpl in *. lra.
    + intros z. apply Rplus_le_compat; auto using Rmult_le_compat_r.
    + intros Z z Hz. specialize (Habove Z z Hz). pose proof (Rmult_le_compat_r _ _ _ Hpositive (Habove1 Z z Hz)).
      cbn [weigh]. autorewrite with real. unfold cost_step in *. rewrite Hdemand in *. lra.
Qed.

Lemma share_tangent_minorises k a at_ : minorises (cost_step V) (share_tangent V k a at_) (share g k a).
Proof. apply weigh_minorises; [apply served_related, HV | intros; now apply price_tangent_minorises]. Qed.

Lemma share_ceiling_sound k a Z z : rounds_to V Z z -> share g k a z <= real (share_ceiling V k a Z) * cost_step V.
Proof.
  intros Hz. unfold share, serving_cost, share_ceiling, cost_step.
  induction (served_related _ k _ _ (customers_rounded V g HV) a) as [| C c Cs cs HC _ IH]; cbn [weigh total];
    autorewrite with real; [lra |].
  destruct (price_range k C c _ z HC Hz) as [_ Hprice], HC as (_ & Hdemand & Hpositive%Rlt_le).
  apply (Rmult_le_compat_r _ _ _ Hpositive) in Hprice. rewrite Hdemand in *. lra.
Qed.

Lemma share_floor_sound k a at_ z : real (share_floor V k a at_) * cost_step V <= share g k a z.
Proof.
  destruct (extent_inhabited V g HV) as [some Hsome].
  destruct (no_worse_inside _ (served_demands g Hg k a) _ some z Hsome) as (w & Hw & Hbetter%(serving_cost_le g Hg k)).
  { intros c Hc%served_incl. now apply HV. }
  destruct (minorises_box _ _ _ _ _ (share_tangent_minorises k a at_) Hw) as (corner & Hcorner & Hle).
  apply Rle_trans with (2 := Hbetter), Rle_trans with (2 := Hle), Rmult_le_compat_r;
    [apply Rlt_le, cost_step_positive |].
  apply (in_map (share_tangent V k a at_)) in Hcorner. unfold share_floor. revert Hcorner.
  generalize (map (share_tangent V k a at_) (corners (extent V))).
  intros values. generalize (hd 0%bigZ values). intros first. induction values as [| v values IH]; [easy |].
  cbn [fold_right]. rewrite real_min.
  intros [-> | Hin]; [apply Rmin_l | apply Rle_trans with (1 := Rmin_r _ _), IH, Hin].
Qed.

End Bounds.
