(* Every pair of a listed family is a Nash equilibrium, within its bounds, and of its rank. *)
From Coq Require Import Psatz.
From Library Require Export Complete.

(* Why a move that divides the customers in some way does not pay. *)
Inductive reason :=
| Unchanged                                  (* it is the family's own division *)
| Dearer (mover rival : probe)
| Tied (how : comparison) (touching : qpoint).  (* exactly, with a tangent plane for the rival's cost *)

(* The divisions that one firm's best responses can make, and a tree that finds them. *)
Record moves := Moves { move_tree : tree; captures : list (assignment * reason) }.

(* An exact comparison with another assignment, firm by firm, or with the firms crossed. *)
Record tie := Tie { other : assignment; crossed : bool; how1 : comparison; how2 : comparison }.

Inductive argument :=
| Cheapest (ties : list tie)                  (* no candidate costs less, so Proposition 4 applies *)
| Stable (first second : moves) (better : option candidate).

Record proved_family := Family { shown : entry; source : candidate; why : argument }.

Definition rank_of (f : proved_family) : rank :=
  match why f with Cheapest _ => Optimal | Stable _ _ (Some _) => Suboptimal | Stable _ _ None => Unranked end.

(* The entry's rectangle is rounded for the reader, so the candidate's is tighter. *)
Definition sites (f : proved_family) k : region :=
  if is_exact (region_of (shown f) k) then region_of (shown f) k else weber_set (side_of (source f) k).

Definition is_in_weber_set (f : proved_family) k : bool :=
  match region_of (shown f) k, weber_set (side_of (source f) k) with
  | Within r, Within s => is_part_of (Within s) (Within r)
  | (At _ | Between _ _), Anywhere => true
  | (At _ | Between _ _) as r, s => is_part_of r s
  | _, _ => false
  end.

Section Checks.
Variables (m : qgame) (coarse fine : rounded) (precision : positive) (candidates : list candidate).

Definition does_not_pay k a (ceiling : bigZ) (rival : region) (capture : assignment * reason) : bool :=
  let (a', why) := capture in
  match why with
  | Unchanged => (a' =? a)%Z
  | Dearer at_mover at_rival =>
    let floor := share_floor fine k a' at_mover in
    let tangent := share_tangent fine (negb k) a' at_rival in
    forallb (fun z => (ceiling <=? floor + tangent (round fine z))%bigZ) (ends rival)
  | Tied how touching =>
    match excess precision (qfirm_of m k) (own m k a') (qfirm_of m k) (own m k a) how with
    | Some more =>
      let f := qfirm_of m (negb k) in
      forallb (fun z => is_nonnegative precision
        (more ++ exact_tangent f (own m (negb k) a') touching z ++ times (- (1)) (exact_cost f (own m (negb k) a) z)))
          (ends rival)
    | None => false
    end
  end.

Definition no_move_pays (c : candidate) k (rival : region) (M : moves) : bool :=
  check_search coarse k false false (map fst (captures M)) (bounding_box coarse (ends rival)) (move_tree M) &&
  forallb (does_not_pay k (assigned c) (cost_ceiling fine c) rival) (captures M).

Definition costs_no_less (a : assignment) (t : tie) : bool :=
  let compare k how :=
    let j := xorb (crossed t) k in
    excess precision (qfirm_of m k) (own m k (other t)) (qfirm_of m j) (own m j a) how in
  match compare true (how1 t), compare false (how2 t) with
  | Some first, Some second => is_nonnegative precision (first ++ second)
  | _, _ => false
  end.

Definition is_unique (e : entry) k : bool :=
  is_exact (region_of e k) ||
  match own m k (division e) with c :: others => is_on_no_line (qplace c) others | [] => false end.

Definition is_proved (f : proved_family) : bool :=
  let c := source f in
  (division (shown f) =? assigned c)%Z && is_located m fine precision c &&
    (is_in_weber_set f true && is_in_weber_set f false) &&
  costs_between m fine precision c (least_cost (shown f)) (greatest_cost (shown f)) &&
  (is_unique (shown f) true && is_unique (shown f) false) &&
  match why f with
  | Cheapest ties =>
    let ceiling := cost_ceiling fine c in
    forallb (fun c' => (assigned c' =? assigned c)%Z or_else (ceiling <=? cost_floor fine c')%bigZ or_else
      existsb (fun t => if (other t =? assigned c')%Z then costs_no_less (assigned c) t else false) ties) candidates
  | Stable first second better =>
    no_move_pays c true (sites f false) first && no_move_pays c false (sites f true) second &&
    match better with Some c' => (cost_ceiling fine c' <? cost_floor fine c)%bigZ | None => true end
  end.

End Checks.

Local Open Scope R_scope.

Definition has_rank g (r : rank) x y : Prop :=
  match r with Optimal => social_optimum g x y | Suboptimal => ~ social_optimum g x y | Unranked => True end.

Section Soundness.
Variables (m : qgame) (coarse fine : rounded) (precision : positive).
Let g := real_game m.
Hypotheses (Hcoarse : stands_for coarse g) (Hfine : stands_for fine g).
Let Hg := game_well_formed fine g Hfine.
Let Hcost_step := cost_step_positive fine g Hfine.

Lemma does_not_pay_sound c k r capture own rival other :
  does_not_pay m fine precision k (assigned c) (cost_ceiling fine c) r capture = true ->
  at_weber_point g k (assigned c) own -> at_weber_point g (negb k) (assigned c) rival ->
    spanned (map real_point (ends r)) rival ->
  assigned_cost g k (assigned c) own rival <= assigned_cost g k (fst capture) other rival.
Proof.
  destruct capture as [a' [| at_mover at_rival | how touching]]; cbn [does_not_pay fst];
    intros Hcheck Hown Hrival Hspanned.
  - apply Z.eqb_eq in Hcheck as ->. now apply Rplus_le_compat_r, share_least.
  - destruct (minorises_hull fine _ _ _ _ (round fine) _ _ (share_tangent_minorises fine g Hfine (negb k) a' at_rival)
      (round_spec fine (length_step_positive fine g Hfine)) Hspanned) as (z & Hz & Hle).
    apply (proj1 (forallb_forall _ _) Hcheck), real_at_most in Hz. rewrite real_plus in Hz.
    apply Rle_trans with (1 := cost_ceiling_sound m fine Hfine c k own rival Hown Hrival).
    pose proof (share_floor_sound fine g Hfine k a' at_mover other). unfold assigned_cost. nra.
  - destruct (excess _ _ _ _ _ _) as [more |] eqn:Hmore; [| easy].
    pose proof (excess_sound precision m _ _ _ _ _ _ Hg Hmore other own Hown) as Hmover.
    destruct (exact_tangent_sound (qfirm_of m (negb k)) (Candidates.own m (negb k) a') touching)
      as (h & Hconcave & Hbelow & Hvalue);
      [apply (own_demands m fine Hfine) | destruct k; [apply (proj2 Hg false) | apply (proj2 Hg true)] |].
    destruct (Hspanned _ Hconcave) as (? & (z & <- & Hz)%in_map_iff & Hle).
    apply (proj1 (forallb_forall _ _) Hcheck), is_nonnegative_sound in Hz.
    rewrite 2 value_app, value_times, Hvalue, exact_share in Hz. autorewrite with number in Hz.
    specialize (Hbelow rival). rewrite <- own_customers, <- real_firm_of in Hbelow.
    pose proof (share_least g Hg _ _ rival (real_point z) Hrival). unfold assigned_cost, share, g in *. lra.
Qed.

Lemma no_move_pays_sound c k r M own rival :
  no_move_pays m coarse fine precision c k r M = true ->
  at_weber_point g k (assigned c) own -> at_weber_point g (negb k) (assigned c) rival ->
    spanned (map real_point (ends r)) rival ->
  forall other, assigned_cost g k (assigned c) own rival <= joint_cost g k other rival.
Proof.
  intros [Hsearch Hcaptures]%andb_prop Hown Hrival Hspanned other.
  destruct (best_response_exists g Hg k rival) as [best Hbest]. apply Rle_trans with (2 := Hbest other).
  destruct (check_search_sound coarse g Hcoarse _ _ _ _ _ _ best rival Hsearch)
    as (? & (capture & <- & Hcapture)%in_map_iff & ->); try easy.
  - apply inside_convex_hull with (2 := Hspanned). intros ? (z & <- & Hz)%in_map_iff.
    apply bounding_box_spec; [apply Hcoarse | trivial].
  - apply (proj1 (forallb_forall _ _) Hcaptures) in Hcapture. eauto using does_not_pay_sound.
Qed.

Lemma costs_no_less_sound a t x y x' y' : costs_no_less m precision a t = true ->
  at_weber_point g true a x -> at_weber_point g false a y ->
    assigned_cost g true a x y <= assigned_cost g true (other t) x' y'.
Proof.
  unfold costs_no_less. cbv zeta beta. destruct (excess _ _ _ _ _ (how1 t)) eqn:Hfirst; [| easy].
  destruct (excess _ _ _ _ _ (how2 t)) eqn:Hsecond; [| easy].
  intros Hsum%is_nonnegative_sound Hx Hy. rewrite value_app in Hsum.
  pose proof (excess_sound precision m _ _ _ _ _ _ Hg Hfirst x') as H1.
  pose proof (excess_sound precision m _ _ _ _ _ _ Hg Hsecond y') as H2.
  unfold assigned_cost, g. destruct (crossed t); cbn [xorb negb] in *;
    [specialize (H1 y Hy); specialize (H2 x Hx) | specialize (H1 x Hx); specialize (H2 y Hy)]; lra.
Qed.

Lemma is_in_weber_set_sound f k own rival :
  is_located m fine precision (source f) = true -> is_in_weber_set f k = true ->
  stands m k (assigned (source f)) (region_of (shown f) k) own rival ->
  at_weber_point g k (assigned (source f)) own /\ among (region_of (shown f) k) own /\
    spanned (map real_point (ends (sites f k))) own.
Proof.
  intros Hlocated%(is_located_side m fine precision _ k)%(locates_sound m fine precision Hfine _ _ _ own) Hpart Hstands.
  enough (at_weber_point g k (assigned (source f)) own /\ among (region_of (shown f) k) own /\
    is_bounded (sites f k) = true /\ among (sites f k) own) by (intuition auto using among_spanned).
  unfold is_in_weber_set, sites in *. fold g in Hlocated.
  destruct (region_of (shown f) k) eqn:Hshown, (weber_set (side_of (source f) k)); try easy; cbn [is_exact];
    try (repeat split; trivial; (apply Hlocated, (is_part_of_sound _ _ _ Hpart), Hstands) ||
      (unfold at_weber_point; rewrite Hlocated; intros ?; apply Rle_refl)).
  pose proof (is_part_of_sound _ _ _ Hpart (Hlocated Hstands)). auto.
Qed.

Lemma family_inhabited f :
  is_in_weber_set f true = true -> is_in_weber_set f false = true -> exists x y, in_family m (shown f) x y.
Proof.
  assert (Hsite : forall k, is_in_weber_set f k = true ->
    exists own, forall rival, stands m k (division (shown f)) (region_of (shown f) k) own rival).
  { intros k. unfold is_in_weber_set. destruct (region_of (shown f) k) as [| z | p q | r]; [easy | | |]; intros _.
    - now exists (real_point z).
    - exists (real_point p). intros. apply segment_start.
    - destruct (weber_point_exists _ (served_demands g Hg k (division (shown f)))) as [w Hw]. now exists w. }
  intros [x Hx]%Hsite [y Hy]%Hsite. exists x, y. split; [apply Hx | apply Hy].
Qed.

Lemma is_unique_sound e : is_unique m e true && is_unique m e false = true -> has_one_weber_point m e.
Proof.
  assert (Hfirm : forall k z z' rival rival' (p : Prop), is_unique m e k = true ->
    stands m k (division e) (region_of e k) z rival ->
    stands m k (division e) (region_of e k) z' rival' -> In p (same_weber_point (region_of e k) z z') -> p).
  { intros k z z' rival rival' p. unfold is_unique. destruct (region_of e k); try easy. cbn [is_exact orb stands].
    pose proof (own_demands m fine Hfine k (division e)) as Hdemands. rewrite own_customers.
    destruct (own m k (division e)) as [| a others]; [easy |].
    intros (b & c & Hb & Hc & Hoff)%is_on_no_line_sound Hz Hz' [<- | []].
    apply (weber_point_unique _ Hdemands (real_customer a) b c); simpl; auto. }
  intros [Hfirst Hsecond]%andb_prop x y x' y' [Hx Hy] [Hx' Hy']. apply all_spec.
  intros p [Hp | Hp]%in_app_or; [apply (Hfirm true x x' y y') | apply (Hfirm false y y' x x')]; trivial.
Qed.

Variable candidates : list candidate.
Hypothesis Hoptimum : exists x y, social_optimum g x y /\ has_candidate m candidates x y.

Theorem is_proved_sound f : is_proved m coarse fine precision candidates f = true ->
  (exists x y, in_family m (shown f) x y) /\ has_one_weber_point m (shown f) /\
  forall x y, in_family m (shown f) x y -> nash g x y /\ bounds m (shown f) x y /\ has_rank g (rank_of f) x y.
Proof.
  intros [[[Hsites Hcosts]%andb_prop Hunique]%andb_prop Hwhy]%andb_prop.
  apply andb_prop in Hsites as [[Hdivision%Z.eqb_eq Hlocated]%andb_prop [Hfirst Hsecond]%andb_prop].
  split; [now apply family_inhabited |]. split; [now apply is_unique_sound |].
  intros x y [Hx Hy]. rewrite Hdivision in Hx, Hy.
  apply (is_in_weber_set_sound f true) in Hx as (Hx & Hamong1 & Hspanned1); trivial.
  apply (is_in_weber_set_sound f false) in Hy as (Hy & Hamong2 & Hspanned2); trivial.
  set (a := assigned (source f)) in *. pose proof (joint_cost_at_most g Hg true a x y) as Hjoint.
  enough (nash g x y /\ is_cheapest g true a x y /\ has_rank g (rank_of f) x y) as (? & Hcheapest & ?).
  { split; [| split]; trivial. apply bounds_spec; trivial. change (social_cost (real_game m)) with (joint_cost g true).
    rewrite Hcheapest. now apply (costs_between_sound m fine precision Hfine). }
  unfold rank_of, is_cheapest. destruct (why f) as [ties | first second better].
  - destruct Hoptimum as (x0 & y0 & Hbest & c & Hc & Hcheapest). apply (proj1 (forallb_forall _ _) Hwhy) in Hc.
    assert (Hleast : assigned_cost g true a x y <= joint_cost g true x0 y0).
    { fold g in Hcheapest. rewrite Hcheapest.
      apply or_else_spec in Hc as [->%Z.eqb_eq | [Hdearer%real_at_most | Htie]%or_else_spec].
      - apply Rplus_le_compat; now apply share_least.
      - pose proof (cost_ceiling_sound m fine Hfine _ true x y Hx Hy).
        pose proof (cost_floor_sound m fine Hfine c true x0 y0).
        unfold a, g in *. nra.
      - apply existsb_exists in Htie as (t & _ & [<-%Z.eqb_eq Htie]%andb_prop). now apply costs_no_less_sound. }
    change (joint_cost g true) with (social_cost g) in *.
    assert (social_optimum g x y) by (intros x' y'; specialize (Hbest x' y'); lra).
    specialize (Hbest x y). split; [now apply proposition_4 | split; [lra | trivial]].
  - apply andb_prop in Hwhy as [[Hmoves1 Hmoves2]%andb_prop Hbetter].
    pose proof (no_move_pays_sound _ _ _ _ x y Hmoves1 Hx Hy Hspanned2) as Hstays1.
    pose proof (no_move_pays_sound _ _ _ _ y x Hmoves2 Hy Hx Hspanned1) as Hstays2.
    rewrite (assigned_cost_exchange g true) in Hstays2. fold a in Hstays1, Hstays2.
    assert (Hcheapest : joint_cost g true x y = assigned_cost g true a x y) by (apply Rle_antisym; trivial).
    split; [| split; [trivial |]].
    + apply nash_iff_best_responses. split; intros z; [| rewrite (joint_cost_exchange g true x)]; now rewrite Hcheapest.
    + destruct better as [c |]; [| exact I]. apply real_less in Hbetter.
      destruct (cost_ceiling_attained m fine Hfine c) as (x0 & y0 & Hceiling). intros Hbest. specialize (Hbest x0 y0).
      pose proof (joint_cost_at_most g Hg true (assigned c) x0 y0).
      pose proof (cost_floor_sound m fine Hfine (source f) true x y).
      change (social_cost g) with (joint_cost g true) in Hbest. unfold a, g in *. nra.
Qed.

End Soundness.
