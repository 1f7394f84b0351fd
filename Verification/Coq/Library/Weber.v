(* Weber points: they exist, a pull shows where, and two of them span a segment. *)
From Coq Require Import Psatz.
From Library Require Export Totals.
Local Open Scope R_scope.

Definition transport (cs : list customer) (z : point) : R := total (fun c => distance (place c) z) cs.

Definition encloses (r : rectangle R) (cs : list customer) : Prop := forall c, In c cs -> inside r (place c).

Definition lipschitz (slope : R) (f : R -> R) : Prop := forall x x', f x' <= f x + slope * Rabs (x' - x).

Lemma lipschitz_least slope f a b :
  0 <= slope -> a <= b -> lipschitz slope f -> exists x, a <= x <= b /\ forall x', a <= x' <= b -> f x <= f x'.
Proof.
  intros Hslope Hab Hf. destruct (continuity_ab_min f a b Hab) as (x & Hleast & Hx); [| eauto].
  intros x _ e He. exists (e / (slope + 1)). split; [apply Rdiv_lt_0_compat; lra |].
  intros x' [_ Hnear]. simpl in *. unfold R_dist in *.
  assert (e = e / (slope + 1) * (slope + 1)) by (field; lra).
  pose proof (Hf x x') as Hup. pose proof (Hf x' x) as Hdown. rewrite Rabs_minus_sym in Hdown.
  pose proof (Rabs_pos (x' - x)). apply Rabs_def1; nra.
Qed.

(* Minimise along one coordinate, and then along the other. *)
Lemma lipschitz_least_in_rectangle slope (f : point -> R) r z :
  0 <= slope -> inside r z -> (forall a b, f b <= f a + slope * distance a b) ->
  exists w, forall z, inside r z -> f w <= f z.
Proof.
  intros Hslope [Hx Hy] Hf.
  assert (Hmove : forall x y, lipschitz slope (fun y => f (x, y)) /\ lipschitz slope (fun x => f (x, y))).
  { split; intros t t'; (eapply Rle_trans; [apply Hf | apply Rplus_le_compat_l, Rmult_le_compat_l; trivial]);
      (apply distance_at_most; [apply Rabs_pos | rewrite pow2_abs; simpl; lra]). }
  set (lowest x y := south r <= y <= north r /\ forall y', south r <= y' <= north r -> f (x, y) <= f (x, y')).
  assert (Hcolumn : forall x, exists y, lowest x y).
  { intros x. apply (lipschitz_least slope (fun y => f (x, y))); [trivial | lra | apply (Hmove x 0)]. }
  (* A supremum turns each column's least value into a function, with no axiom of choice. *)
  assert (Hvalue : forall x, { v | forall y, lowest x y -> v = f (x, y) }).
  { intros x. destruct (completeness (fun v => exists y, lowest x y /\ v = f (x, y))) as (v & Habove & Hleast).
    - exists (f (x, south r)). intros v (y & [_ Hlow] & ->). apply Hlow. lra.
    - destruct (Hcolumn x). eauto.
    - exists v. intros y Hlowest. apply Rle_antisym; [| eauto].
      apply Hleast. intros v' (y' & [_ Hlow] & ->). apply Hlow, Hlowest. }
  destruct (lipschitz_least slope (fun x => proj1_sig (Hvalue x)) (west r) (east r)) as (x & _ & Hbest);
    [trivial | lra | |].
  - intros x x'. destruct (Hcolumn x) as [y Hlow], (Hcolumn x') as [y' Hlow'].
    rewrite (proj2_sig (Hvalue x) y Hlow), (proj2_sig (Hvalue x') y' Hlow').
    apply Rle_trans with (f (x', y)); [apply Hlow', Hlow | apply (Hmove 0 y)].
  - destruct (Hcolumn x) as [y Hlow]. exists (x, y). intros [x' y'] [Hx' Hy'].
    destruct (Hcolumn x') as [y'' Hlow']. specialize (Hbest x' Hx'). simpl in Hbest.
    rewrite (proj2_sig (Hvalue x) y Hlow), (proj2_sig (Hvalue x') y'' Hlow') in Hbest.
    apply Rle_trans with (1 := Hbest), Hlow', Hy'.
Qed.

Lemma some_rectangle_encloses cs : exists r, inside r (0, 0) /\ encloses r cs.
Proof.
  induction cs as [| c cs (r & Horigin & Hr)].
  - exists (Rectangle 0 0 0 0). split; [split; simpl; lra | intros ? []].
  - destruct (place c) as [x y] eqn:Hplace.
    exists (Rectangle (Rmin x (west r)) (Rmax x (east r)) (Rmin y (south r)) (Rmax y (north r))).
    pose proof (Rmin_l x (west r)). pose proof (Rmin_r x (west r)). pose proof (Rmax_l x (east r)).
    pose proof (Rmax_r x (east r)).
    pose proof (Rmin_l y (south r)). pose proof (Rmin_r y (south r)). pose proof (Rmax_l y (north r)).
    pose proof (Rmax_r y (north r)).
    split; [| intros c' [<- | Hin%Hr]; rewrite ?Hplace]; unfold inside in *; simpl in *; lra.
Qed.

(* How hard the customers pull at z, as the gradient of [transport]. One at z adds nothing to it, but has weight there.
   *)
Definition pull (coordinate : point -> R) cs z : R :=
  total (fun c => (coordinate z - coordinate (place c)) / distance (place c) z) cs.

Definition weight_at cs z : R := total (fun c => if Req_EM_T (distance (place c) z) 0 then 1 else 0) cs.

Definition tangent cs z w : R := transport cs z + pull fst cs z * (fst w - fst z) + pull snd cs z * (snd w - snd z).

Section Set_of_customers.
Variable cs : list customer.
Hypothesis Hdemands : positive_demands cs.

Lemma transport_convex : convex (transport cs).
Proof. apply total_convex; [trivial | intros c; apply distance_convex]. Qed.

Lemma total_nonneg f : (forall c, 0 <= f c) -> 0 <= total f cs.
Proof.
  intros Hf. induction Hdemands as [| c others Hc Hothers IH]; simpl; [| specialize (Hf c); specialize (IH Hothers)];
    nra.
Qed.

Lemma no_worse_inside r z w :
  inside r z -> encloses r cs -> exists w', inside r w' /\ transport cs w' <= transport cs w.
Proof.
  intros Hz Hr. destruct (inside_or_nearer r w) as [Hw | [w' Hnearer]]; [exists w; split; [trivial | lra] |].
  exists w'. split; [apply (Hnearer z Hz) |]. apply total_le; [trivial |]. intros c Hc. apply Rlt_le, Hnearer, Hr, Hc.
Qed.

Theorem weber_point_exists : exists w, weber_point cs w.
Proof.
  destruct (some_rectangle_encloses cs) as (r & Horigin & Hr).
  destruct (lipschitz_least_in_rectangle (total (fun _ => 1) cs) (transport cs) r (0, 0)) as [w Hw]; trivial.
  - apply total_nonneg. intros. lra.
  - intros a b. rewrite <- (Rmult_1_l (transport cs a)), (Rmult_comm _ (distance a b)). unfold transport.
    rewrite <- total_linear. apply total_le; [trivial |]. intros c _. pose proof (triangle_inequality (place c) a b).
    lra.
  - exists w. intros z. destruct (no_worse_inside r _ z Horigin Hr) as (z' & Hz' & Hle).
    apply Rle_trans with (2 := Hle), Hw, Hz'.
Qed.

Lemma weber_point_inside r w : cs <> [] -> encloses r cs -> weber_point cs w -> inside r w.
Proof.
  intros Hsome Hr Hw. destruct (inside_or_nearer r w) as [| [w' Hnearer]]; [trivial |].
  assert (exists c, In c cs) as [c Hc] by (destruct cs; [easy | simpl; eauto]).
  absurd (distance (place c) w <= distance (place c) w'); [apply Rlt_not_le, Hnearer, Hr, Hc |].
  apply total_tight with (3 := Hw w'); trivial. intros c' Hc'. apply Rlt_le, Hnearer, Hr, Hc'.
Qed.

Lemma above_tangent z w : tangent cs z w + weight_at cs z * distance z w <= transport cs w.
Proof.
  unfold tangent, weight_at, pull, transport.
  induction Hdemands as [| c others Hc Hothers IH]; simpl; [lra |]. specialize (IH Hothers).
  set (p := place c). set (at_z := if Req_EM_T _ _ then 1 else 0).
  enough (distance p z + (fst z - fst p) / distance p z * (fst w - fst z)
    + (snd z - snd p) / distance p z * (snd w - snd z)
    + at_z * distance z w <= distance p w) as Hone%(Rmult_le_compat_r (demand c)) by lra.
  subst at_z. destruct (Req_EM_T _ _) as [Hzero | Haway].
  - rewrite Hzero. apply distance_zero in Hzero as ->. unfold Rdiv. lra.
  - pose proof (distance_nonneg p z). apply Rmult_le_reg_l with (distance p z); [lra |].
    apply Rle_trans with (2 := dot_at_most p z w). pose proof (distance_squared p z). unfold dot. field_simplify; lra.
Qed.

Lemma rises_beyond_pull z w m :
  0 <= m -> pull fst cs z ^ 2 + pull snd cs z ^ 2 <= m ^ 2 ->
    transport cs z + (weight_at cs z - m) * distance z w <= transport cs w.
Proof.
  intros Hm Hpull. pose proof (above_tangent z w) as Habove. unfold tangent in Habove.
  pose proof (cauchy_schwarz _ _ m w z Hm Hpull) as Hcauchy. rewrite distance_symmetric in Hcauchy. lra.
Qed.

Lemma weight_at_nonneg z : 0 <= weight_at cs z.
Proof. apply total_nonneg. intros c. destruct (Req_EM_T _ _); lra. Qed.

Lemma weber_if_pull_at_most_weight z : pull fst cs z ^ 2 + pull snd cs z ^ 2 <= weight_at cs z ^ 2 -> weber_point cs z.
Proof. intros Hpull w. pose proof (rises_beyond_pull z w _ (weight_at_nonneg z) Hpull). unfold transport in *. lra. Qed.

Lemma only_weber_if_pull_below_weight z w :
  pull fst cs z ^ 2 + pull snd cs z ^ 2 < weight_at cs z ^ 2 -> weber_point cs w -> w = z.
Proof.
  intros Hpull Hw. set (m := sqrt (pull fst cs z ^ 2 + pull snd cs z ^ 2)).
  assert (Hm : 0 <= m) by apply sqrt_pos. assert (Hsquare : m ^ 2 = _) by apply pow2_sqrt, squares_nonneg.
  assert (m < weight_at cs z) by (pose proof (weight_at_nonneg z); nra).
  pose proof (rises_beyond_pull z w m Hm ltac:(lra)). pose proof (distance_nonneg z w). specialize (Hw z).
  symmetry. apply distance_zero. unfold transport in *. nra.
Qed.

Lemma weber_points_convex a b w : weber_point cs a -> weber_point cs b -> on_segment a b w -> weber_point cs w.
Proof.
  intros Ha Hb Hw z. destruct (segment_spanned a b w Hw _ transport_convex) as (p & [<- | [<- | []]] & Hle);
    apply Rle_trans with (1 := Hle); [apply Ha | apply Hb].
Qed.

(* Otherwise their midpoint would be better. *)
Lemma weber_points_in_one_direction z w c :
  weber_point cs z -> weber_point cs w -> In c cs -> cross (place c) z w = 0 /\ 0 <= dot (place c) z w.
Proof.
  intros Hz Hw Hc. set (middle := along z w (/ 2)).
  assert (Htight : (1 - / 2) * distance (place c) z + / 2 * distance (place c) w <= distance (place c) middle).
  { revert c Hc. apply total_tight; [trivial | intros; apply distance_convex; lra |].
    rewrite total_linear. specialize (Hz middle). specialize (Hw middle). lra. }
  set (p := place c) in *. pose proof (distance_nonneg p z). pose proof (distance_nonneg p w).
  assert (Hdot : dot p z w = distance p z * distance p w).
  { apply Rle_antisym; [apply dot_at_most |].
    assert (Hsquares : (distance p z + distance p w) ^ 2 <= 4 * distance p middle ^ 2) by nra.
    pose proof (distance_squared p z). pose proof (distance_squared p w).
    rewrite distance_squared in Hsquares. unfold dot. simpl in *. lra. }
  assert (Hlagrange : cross p z w ^ 2 = distance p z ^ 2 * distance p w ^ 2 - dot p z w ^ 2)
    by (rewrite !distance_squared; unfold cross, dot; ring).
  rewrite Hdot in *. split; [| nra]. apply Rsqr_0_uniq. unfold Rsqr. lra.
Qed.

Lemma only_weber_if_off_line z w c c' :
  weber_point cs z -> In c cs -> In c' cs -> cross z (place c) (place c') <> 0 -> weber_point cs w -> w = z.
Proof.
  intros Hz Hc Hc' Hoff Hw.
  destruct (weber_points_in_one_direction z w c) as [Hline _], (weber_points_in_one_direction z w c') as [Hline' _];
    trivial.
  assert (Hcramer : forall coordinate, coordinate = fst \/ coordinate = snd -> coordinate w = coordinate z).
  { intros coordinate Hcoordinate. apply Rminus_diag_uniq, Rmult_eq_reg_r with (2 := Hoff).
    transitivity (cross (place c') z w * (coordinate (place c) - coordinate z) - cross (place c) z w *
      (coordinate (place c') - coordinate z));
      [destruct Hcoordinate as [-> | ->]; unfold cross | rewrite Hline, Hline']; ring. }
  apply injective_projections; auto.
Qed.

Theorem weber_point_unique a b c z w :
  In a cs -> In b cs -> In c cs -> cross (place a) (place b) (place c) <> 0 -> weber_point cs z -> weber_point cs w ->
    w = z.
Proof.
  intros Ha Hb Hc Htriangle Hz Hw.
  destruct (Req_dec (cross z (place a) (place b)) 0); [| now apply (only_weber_if_off_line z w a b)].
  destruct (Req_dec (cross z (place b) (place c)) 0); [| now apply (only_weber_if_off_line z w b c)].
  apply (only_weber_if_off_line z w c a); trivial. unfold cross in *. lra.
Qed.

Lemma weber_between_customers c c' w :
  In c cs -> In c' cs -> place c <> place c' -> weber_point cs (place c) -> weber_point cs (place c') ->
  weber_point cs w -> on_segment (place c) (place c') w.
Proof.
  intros Hc Hc' Hapart Ha Hb Hw.
  destruct (weber_points_in_one_direction _ w c Hb Hw Hc) as [Hline Hafter].
  destruct (weber_points_in_one_direction _ w c' Ha Hw Hc') as [_ Hbefore].
  set (a := place c) in *. set (b := place c') in *.
  assert (Hlength : dot a b b <> 0).
  { contradict Hapart. apply distance_zero, Rsqr_0_uniq. rewrite Rsqr_pow2, distance_squared. unfold dot in *. lra. }
  destruct (between_as_share 0 (dot a b b) (dot a b w)) as (s & Hs & Hshare); [unfold dot in *; lra |].
  exists s. split; [trivial |]. apply injective_projections; simpl; apply Rmult_eq_reg_r with (2 := Hlength).
  - transitivity (fst a * dot a b b + dot a b w * (fst b - fst a) - cross a b w * (snd b - snd a));
      [unfold dot, cross | rewrite Hline, Hshare]; ring.
  - transitivity (snd a * dot a b b + dot a b w * (snd b - snd a) + cross a b w * (fst b - fst a));
      [unfold dot, cross | rewrite Hline, Hshare]; ring.
Qed.

End Set_of_customers.
