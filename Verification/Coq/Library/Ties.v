(* Exact facts about rational sites: which are Weber points, and how two sets' least costs compare. *)
From Coq Require Import Psatz.
From Library Require Export Roots.
Local Open Scope R_scope.

Notation reals := (map real_customer).

Lemma root_distance p z : root (qdot z p p) = distance (real_point p) (real_point z).
Proof.
  apply root_spec. rewrite Rabs_pos_eq by apply distance_nonneg.
  pose proof (distance_squared (real_point p) (real_point z)). unfold qdot. autorewrite with number. simpl in *. lra.
Qed.

(* The total of a rational multiple of each distance. *)
Definition distances (factor : qcustomer -> Q) cs z : roots :=
  map (fun c => Qred (square (factor c * qdemand c) * qdot z (qplace c) (qplace c))) cs.

Lemma distances_spec factor f cs z :
  (forall c, number (factor c) * distance (real_point (qplace c)) (real_point z) = f (real_customer c)) ->
  value (distances factor cs z) = total f (reals cs).
Proof.
  intros Hf. unfold distances. induction cs as [| c cs IH]; [reflexivity |]. cbn [map total].
  rewrite value_cons, IH, root_mult, root_square, root_distance, number_mult, <- Hf. simpl demand. ring.
Qed.

Definition exact_pull (coordinate : qpoint -> Q) cs z : roots :=
  distances (fun c => (coordinate z - coordinate (qplace c)) / qdot z (qplace c) (qplace c))%Q cs z.

Lemma exact_pull_spec coordinate real_coordinate cs z :
  (forall p, number (coordinate p) = real_coordinate (real_point p)) ->
  value (exact_pull coordinate cs z) = pull real_coordinate (reals cs) (real_point z).
Proof.
  intros Hcoordinate. apply distances_spec. intros c. rewrite number_div, number_minus, !Hcoordinate.
  rewrite (proj1 (root_spec _ _) (root_distance _ _)), Rabs_pos_eq by apply distance_nonneg. cbn [place real_customer].
  destruct (Req_dec (distance (real_point (qplace c)) (real_point z)) 0) as [-> | Haway]; [| now field].
  unfold Rdiv. rewrite Rinv_0. ring.
Qed.

Definition volume (cs : list qcustomer) : Q := fold_right (fun c sum => Qred (qdemand c + sum)) 0%Q cs.
Definition exact_weight cs z : Q := volume (filter (fun c => same_point (qplace c) z) cs).

Lemma volume_cons c cs : number (volume (c :: cs)) = number (qdemand c) + number (volume cs).
Proof. unfold volume. cbn [fold_right]. now autorewrite with number. Qed.

Lemma exact_weight_spec cs z : number (exact_weight cs z) = weight_at (reals cs) (real_point z).
Proof.
  unfold exact_weight, weight_at. induction cs as [| c cs IH]; [reflexivity |].
  cbn [filter map total place demand real_customer].
  destruct (Req_EM_T _ _) as [Hplace | Hplace]; rewrite distance_zero, <- same_point_spec in Hplace.
  - rewrite Hplace, volume_cons. lra.
  - apply not_true_is_false in Hplace as ->. lra.
Qed.

Definition exact_cost (f : qfirm) cs z : roots := square (qcost f * volume cs) :: distances (fun _ => qrate f) cs z.

Lemma exact_cost_spec f cs z : value (exact_cost f cs z) = serving_cost (real_firm f) (reals cs) (real_point z).
Proof.
  unfold exact_cost, serving_cost. autorewrite with number.
  rewrite (distances_spec _ (fun c => number (qrate f) * distance (place c) (real_point z))) by reflexivity.
  induction cs as [| c cs IH]; [change (number (volume [])) with 0; simpl; lra |].
  rewrite volume_cons. cbn [map total]. rewrite <- IH. unfold delivered_cost. simpl. ring.
Qed.

(* The tangent plane at z of the cost of serving cs, evaluated at w. *)
Definition exact_tangent f cs (z w : qpoint) : roots :=
  exact_cost f cs z ++ times (qrate f * (fst w - fst z)) (exact_pull fst cs z) ++
    times (qrate f * (snd w - snd z)) (exact_pull snd cs z).

Lemma exact_tangent_sound f cs z : positive_demands (reals cs) -> 0 < number (qrate f) ->
  exists h, concave h /\ (forall w, h w <= serving_cost (real_firm f) (reals cs) w) /\
    forall w, value (exact_tangent f cs z w) = h (real_point w).
Proof.
  intros Hcs Hrate.
  exists (fun w => number (qcost f) * total (fun _ =>
    1) (reals cs) + number (qrate f) * tangent (reals cs) (real_point z) w).
  repeat split.
  - intros a b s _. unfold tangent. simpl. lra.
  - intros w. rewrite serving_cost_parts. apply Rplus_le_compat_l, Rmult_le_compat_l; [now apply Rlt_le |].
    pose proof (above_tangent _ Hcs (real_point z) w). pose proof (weight_at_nonneg _ Hcs (real_point z)).
    pose proof (distance_nonneg (real_point z) w). nra.
  - intros w. unfold exact_tangent, tangent. autorewrite with number.
    rewrite exact_cost_spec, serving_cost_parts, (exact_pull_spec fst fst), (exact_pull_spec snd snd) by reflexivity.
    simpl. ring.
Qed.

(* No line through z holds all of cs. *)
Definition is_on_no_line (z : qpoint) cs : bool :=
  let is_off a b := negb (Qeq_bool ((fst a - fst z) * (snd b - snd z)) ((snd a - snd z) * (fst b - fst z))) in
  existsb (fun c => existsb (fun c' => is_off (qplace c) (qplace c')) cs) cs.

Lemma is_on_no_line_sound z cs : is_on_no_line z cs = true ->
  exists c c', In c (reals cs) /\ In c' (reals cs) /\ cross (real_point z) (place c) (place c') <> 0.
Proof.
  intros (c & Hc & (c' & Hc' & Hoff)%existsb_exists)%existsb_exists. exists (real_customer c), (real_customer c').
  rewrite negb_true_iff, <- not_true_iff_false, equal_spec in Hoff. autorewrite with number in Hoff.
  repeat split; auto using in_map. unfold cross. simpl. lra.
Qed.

(* A rotation about the origin, after a reflection in the x axis if [mirrored], and then a shift. *)
Record motion := Motion { cosine : Q; sine : Q; mirrored : bool; shift : qpoint }.

Definition move m (z : qpoint) : qpoint :=
  let y := if mirrored m then (- snd z)%Q else snd z in
  (cosine m * fst z - sine m * y + fst (shift m), sine m * fst z + cosine m * y + snd (shift m))%Q.

Lemma motion_keeps_distances m z : number (cosine m) ^ 2 + number (sine m) ^ 2 = 1 ->
  exists z', forall p, distance (real_point (move m p)) z' = distance (real_point p) z.
Proof.
  intros Hunit. set (y := if mirrored m then - snd z else snd z).
  exists (number (cosine m) * fst z - number (sine m) * y + number (fst (shift m)),
          number (sine m) * fst z + number (cosine m) * y + number (snd (shift m))).
  intros p. unfold distance. f_equal. symmetry. rewrite <- (Rmult_1_l (_ + _)), <- Hunit at 1.
  unfold move, y. destruct (mirrored m); cbn [real_point fst snd]; autorewrite with number; ring.
Qed.

Fixpoint without (test : qcustomer -> bool) cs : option (list qcustomer) :=
  match cs with
  | [] => None
  | c :: others => if test c then Some others else option_map (cons c) (without test others)
  end.

Lemma without_spec test cs : forall others, without test cs = Some others ->
  exists c, test c = true /\ forall f, total f (reals cs) = total f (reals (c :: others)).
Proof.
  induction cs as [| c cs IH]; simpl; [easy |]. destruct (test c) eqn:Htest; [intros ? [= <-]; eauto |].
  destruct (without test cs) as [rest |]; intros ? [= <-]. destruct (IH rest eq_refl) as (found & Hfound & Htotal).
  exists found. split; [trivial |]. intros f. rewrite Htotal. simpl. ring.
Qed.

Fixpoint maps_onto m (cs images : list qcustomer) : bool :=
  match cs, images with
  | [], [] => true
  | [], _ => false
  | c :: others, _ =>
    match without (fun image =>
      same_point (qplace image) (move m (qplace c)) && Qeq_bool (qdemand image) (qdemand c)) images with
    | Some rest => maps_onto m others rest
    | None => false
    end
  end.

Lemma maps_onto_sound m f z z' cs : (forall p, distance (real_point (move m p)) z' = distance (real_point p) z) ->
  forall images, maps_onto m cs images = true -> serving_cost f (reals images) z' = serving_cost f (reals cs) z.
Proof.
  intros Hmotion. unfold serving_cost. induction cs as [| c cs IH]; [now intros [] |]. intros images. cbn [maps_onto].
  destruct (without _ images) as [rest |] eqn:Hfound; [intros Hrest | easy].
  apply without_spec in Hfound as (image & [Hplace%same_point_spec Hdemand%equal_spec]%andb_prop & ->).
  cbn [map total]. rewrite (IH rest Hrest). unfold delivered_cost. cbn [place demand real_customer].
  now rewrite Hplace, Hmotion, Hdemand.
Qed.

Inductive comparison := Congruent (m : motion) | AtPoints (weber site : qpoint).

Section Precision.
Variable precision : positive.

Definition pull_is_below_weight cs z : bool :=
  less (square_upper precision (exact_pull fst cs z) + square_upper precision (exact_pull snd cs z))
    (exact_weight cs z * exact_weight cs z).

Lemma pull_is_below_weight_sound cs z : pull_is_below_weight cs z = true ->
  pull fst (reals cs) (real_point z) ^ 2
    + pull snd (reals cs) (real_point z) ^ 2 < weight_at (reals cs) (real_point z) ^ 2.
Proof.
  unfold pull_is_below_weight. intros. read_checks.
  rewrite <- exact_weight_spec, <- (exact_pull_spec fst fst), <- (exact_pull_spec snd snd) by reflexivity.
  pose proof (square_upper_sound precision (exact_pull fst cs z)).
  pose proof (square_upper_sound precision (exact_pull snd cs z)). lra.
Qed.

Definition is_weber cs z : bool :=
  pull_is_below_weight cs z or_else
  let x := collect (exact_pull fst cs z) in
  let y := collect (exact_pull snd cs z) in
  is_nonnegative precision
    (square (exact_weight cs z * exact_weight cs z) :: times (- (1)) (product x x ++ product y y)).

Lemma is_weber_sound cs z :
  positive_demands (reals cs) -> is_weber cs z = true -> weber_point (reals cs) (real_point z).
Proof.
  intros Hcs [Hpull%pull_is_below_weight_sound | Hpull%is_nonnegative_sound]%or_else_spec;
    apply weber_if_pull_at_most_weight; trivial; [lra |].
  autorewrite with number in Hpull.
  rewrite exact_weight_spec, (exact_pull_spec fst fst), (exact_pull_spec snd snd) in Hpull by reflexivity. lra.
Qed.

Definition is_only_weber cs z : bool := pull_is_below_weight cs z or_else is_weber cs z && is_on_no_line z cs.

Lemma is_only_weber_sound cs z w : positive_demands (reals cs) -> is_only_weber cs z = true ->
  weber_point (reals cs) w <-> w = real_point z.
Proof.
  intros Hcs [Hpull%pull_is_below_weight_sound | [Hz%is_weber_sound Hoff]%andb_prop]%or_else_spec; trivial.
  - split; [now apply only_weber_if_pull_below_weight | intros ->; apply weber_if_pull_at_most_weight; trivial; lra].
  - split; [| now intros ->]. apply is_on_no_line_sound in Hoff as (c & c' & Hc & Hc' & Hoff).
    now apply (only_weber_if_off_line _ Hcs _ _ c c').
Qed.

Definition is_weber_customer cs z : bool := existsb (fun c => same_point (qplace c) z) cs && is_weber cs z.
Definition is_weber_segment cs a b : bool :=
  negb (same_point a b) && (is_weber_customer cs a && is_weber_customer cs b).

Lemma is_weber_segment_sound cs a b w : positive_demands (reals cs) -> is_weber_segment cs a b = true ->
  weber_point (reals cs) w <-> on_segment (real_point a) (real_point b) w.
Proof.
  intros Hcs [Hapart [[Hc Ha]%andb_prop [Hc' Hb]%andb_prop]%andb_prop]%andb_prop.
  apply (is_weber_sound _ _ Hcs) in Ha, Hb.
  split; [| now apply weber_points_convex]. rewrite negb_true_iff, <- not_true_iff_false, same_point_spec in Hapart.
  apply existsb_exists in Hc as (c & Hc & Hat%same_point_spec), Hc' as (c' & Hc' & Hat'%same_point_spec).
  rewrite <- Hat, <- Hat' in *.
  apply (weber_between_customers _ Hcs (real_customer c) (real_customer c')); auto using in_map.
Qed.

(* A lower bound on the least cost for f of serving cs, less the least cost for f' of serving cs'. *)
Definition excess f cs f' cs' (how : comparison) : option roots :=
  match how with
  | Congruent m =>
    if same_firm f f' && Qeq_bool (cosine m * cosine m + sine m * sine m) 1 && maps_onto m cs cs' then Some [] else None
  | AtPoints z z' => if is_weber cs z then Some (exact_cost f cs z ++ times (- (1)) (exact_cost f' cs' z')) else None
  end.

Lemma excess_sound m k a k' a' how rs : let g := real_game m in well_formed g ->
  excess (qfirm_of m k) (served k a (qcustomers m)) (qfirm_of m k') (served k' a' (qcustomers m)) how = Some rs ->
  forall z w, at_weber_point g k' a' w -> share g k' a' w + value rs <= share g k a z.
Proof.
  intros g Hg Hexcess z w Hw.
  enough (exists z', share g k' a' z' + value rs <= share g k a z) as [z' Hz']
    by (pose proof (share_least g Hg k' a' w z' Hw); lra).
  pose proof (served_demands g Hg k a) as Hcs. pose proof (serving_cost_le g Hg k) as Hcompare.
  unfold share, g in *. cbn [customers real_game] in *. rewrite !served_map, !real_firm_of in *.
  destruct how as [motion | p p']; simpl in Hexcess.
  - destruct (_ && _) eqn:Hchecks in Hexcess; [injection Hexcess as <- | easy].
    apply andb_prop in Hchecks as [[<-%same_firm_sound Hunit]%andb_prop Honto]. read_checks.
    destruct (motion_keeps_distances motion z) as [z' Hz']; [lra |].
    exists z'. rewrite (maps_onto_sound _ _ _ _ _ Hz' _ Honto). simpl. lra.
  - destruct (is_weber _ p) eqn:Hp in Hexcess; [| easy]. apply is_weber_sound in Hp; trivial. exists (real_point p').
    replace rs with (exact_cost (qfirm_of m k) (served k a (qcustomers m)) p ++
      times (- (1)) (exact_cost (qfirm_of m k') (served k' a' (qcustomers m)) p'))
      by (injection Hexcess; trivial).
    rewrite value_app, value_times, !exact_cost_spec. autorewrite with number.
    pose proof (proj2 (Hcompare _ _ _) (Hp z)). lra.
Qed.

End Precision.
