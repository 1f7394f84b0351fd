(* Every Nash equilibrium is in a listed family or range. *)
From Coq Require Import Psatz.
From Library Require Export Candidates.

Section Checks.
Variables (m : qgame) (coarse fine : rounded) (precision : positive).
Variables (families : list (entry * rank)) (ranges : list entry).

(* A region that is not exact is described by the entry's customers, so they must be the candidate's. *)
Definition fits (c : candidate) (e : entry) (k : bool) (piece : region) : bool :=
  is_part_of piece (region_of e k) && (is_exact (region_of e k) || (assigned c =? division e)%Z).

Definition is_listed (c : candidate) (first second : region) : bool :=
  let both_fit e := fits c e true first && fits c e false second in
  existsb (fun f => both_fit (fst f)) families or_else
  existsb (fun e =>
    if both_fit e then costs_between m fine precision c (least_cost e) (greatest_cost e) else false) ranges.

Definition is_settled (c : candidate) : bool :=
  let floor := cost_floor fine c in
  let left_of k := remainder fine k floor (weber_set (side_of c k)) (side_cuts (side_of c k)) in
  match left_of true, left_of false with
  | Some firsts, Some seconds =>
    is_located m fine precision c && forallb (fun first => forallb (is_listed c first) seconds) firsts
  | _, _ => false
  end.

Definition finds_candidates (candidates : list candidate) (t : tree) : bool :=
  let own := map assigned candidates in
  let listed := if alike m then own ++ map Z.lnot own else own in
  idle_is_listed coarse false listed && check_search coarse true true (alike m) listed (extent coarse) t.

End Checks.

Local Open Scope R_scope.

Lemma bounds_spec m e x y : among (region1 e) x -> among (region2 e) y ->
  number (least_cost e) <= social_cost (real_game m) x y <= number (greatest_cost e) -> bounds m e x y.
Proof.
  intros Hx Hy Hcost. apply all_spec.
  assert (Hcoordinates : forall r z (p : Prop), among r z -> In p (coordinates r z) -> p).
  { intros r z p Hz. destruct r; try easy. now destruct Hz; intros [<- | [<- | []]]. }
  intros p [Hp | [Hp | [<- | []]]%in_app_or]%in_app_or; [revert Hp; now apply Hcoordinates .. |].
  destruct (Qeq_bool _ _) eqn:Hexact; read_checks; lra.
Qed.

Section Soundness.
Variables (m : qgame) (coarse fine : rounded) (precision : positive).
Variables (families : list (entry * rank)) (ranges : list entry).
Let g := real_game m.
Hypotheses (Hcoarse : stands_for coarse g) (Hfine : stands_for fine g).
Let Hg := game_well_formed fine g Hfine.

Definition has_candidate (candidates : list candidate) (x y : point) : Prop :=
  exists c, In c candidates /\ is_cheapest g true (assigned c) x y.

Lemma alike_sound : alike m = true -> firm1 g = firm2 g.
Proof. apply same_firm_sound. Qed.

Lemma like_social_cost x y : alike m = true -> social_cost g y x = social_cost g x y.
Proof. intros Halike%alike_sound. unfold social_cost. rewrite Halike. apply total_ext. intros c. apply Rmin_comm. Qed.

Lemma finds_candidates_sound candidates t x y : finds_candidates m coarse candidates t = true -> nash g x y ->
  has_candidate candidates x y \/ alike m = true /\ has_candidate candidates y x.
Proof.
  intros [Hidle Hsearch]%andb_prop.
  assert (Hordered : forall x y, nash g x y -> (alike m = true -> fst x <= fst y) ->
    has_candidate candidates x y \/ alike m = true /\ has_candidate candidates y x).
  { clear x y. intros x y [Hx Hy]%nash_iff_best_responses Horder. set (listed := if alike m then _ else _) in *.
    assert (has_listed_assignment g listed true x y) as (a & Ha & Hcheapest).
    { destruct (inside_or_listed coarse g Hcoarse false listed y x Hidle Hy)
        as [Hinside | (a & Ha & Hcheapest%is_cheapest_exchange)].
      - now apply (check_search_sound coarse g Hcoarse _ _ _ _ _ _ _ _ Hsearch).
      - now exists a. }
    assert (In a (map assigned candidates) \/ alike m = true /\ In a (map Z.lnot (map assigned candidates)))
      as [Hown | [Halike Hmirror]]
      by (unfold listed in Ha; destruct (alike m); [apply in_app_or in Ha |]; tauto).
    - apply in_map_iff in Hown as (c & <- & Hc). left. now exists c.
    - rewrite map_map in Hmirror. apply in_map_iff in Hmirror as (c & <- & Hc). right. split; [trivial |]. exists c.
      split; [trivial |].
      unfold is_cheapest, assigned_cost, share in *. rewrite !served_complement in Hcheapest.
      change (joint_cost g true) with (social_cost g) in *. cbn [negb firm_of] in *.
      rewrite like_social_cost, Hcheapest, (alike_sound Halike) by trivial. ring. }
  intros Hnash. destruct (alike m) eqn:Halike; [| now apply Hordered].
  destruct (Rle_dec (fst x) (fst y)); [now apply Hordered |].
  destruct (Hordered y x); [apply like_firms_exchange; auto using alike_sound | lra | tauto | tauto].
Qed.

Lemma idle_profit k a own rival :
  served k a (customers g) = [] -> is_cheapest g k a own rival -> stands m k a Anywhere own rival.
Proof.
  intros Hnobody Hcheapest. unfold is_cheapest, assigned_cost, share, serving_cost in Hcheapest.
  assert (Hall : served (negb k) a (customers g) = customers g).
  { clear Hcheapest. revert a Hnobody. induction (customers g) as [| c cs IH]; intros a; [easy |].
    simpl. destruct (Z.odd a), k; simpl; try easy; intros Hrest%IH; now f_equal. }
  rewrite Hnobody, Hall in Hcheapest. cbn [stands total] in *. fold g. destruct k.
  - rewrite (proj1 (proposition_3 g own rival)). change (social_cost g) with (joint_cost g true).
    cbn [negb firm_of] in Hcheapest. lra.
  - rewrite (proj2 (proposition_3 g rival own)). change (social_cost g) with (joint_cost g (negb false)).
    rewrite joint_cost_exchange. cbn [negb firm_of] in Hcheapest. lra.
Qed.

Lemma remainder_of_anywhere k floor c :
  forall r pieces, remainder fine k floor r c = Some pieces -> In Anywhere pieces -> r = Anywhere.
Proof.
  induction c as [| | cut before IH1 after IH2]; intros r pieces; cbn [remainder].
  - now intros [= <-] [| []].
  - destruct (_ && _); [now intros [= <-] | easy].
  - destruct r; try easy. destruct (is_on_segment _ _ _); [| easy].
    destruct (remainder _ _ _ _ before) eqn:Hbefore; [| easy]. destruct (remainder _ _ _ _ after) eqn:Hafter; [| easy].
    intros [= <-] [Hin | Hin]%in_app_or; [discriminate (IH1 _ _ Hbefore Hin) | discriminate (IH2 _ _ Hafter Hin)].
Qed.

Lemma firm_in_piece c k pieces own rival :
  is_located m fine precision c = true ->
  remainder fine k (cost_floor fine c) (weber_set (side_of c k)) (side_cuts (side_of c k)) = Some pieces ->
  is_cheapest g k (assigned c) own rival -> best_response g k own rival -> best_response g (negb k) rival own ->
  exists piece, In piece pieces /\
    forall e, fits c e k piece = true -> stands m k (division e) (region_of e k) own rival /\ among (region_of e k) own.
Proof.
  intros Hlocated%(is_located_side m fine precision c k) Hpieces Hcheapest Hown Hrival.
  pose proof (best_response_at_weber_point g Hg _ _ _ _ Hown Hcheapest) as Hweber.
  destruct (remainder_sound m fine Hfine k (cost_floor fine c) own) with (2 := Hpieces) as (piece & Hpiece & Hamong).
  - intros other. specialize (Hrival other). rewrite !joint_cost_exchange, Hcheapest in Hrival.
    apply Rle_trans with (2 := Hrival), cost_floor_sound, Hfine.
  - now apply (weber_points_among m fine precision Hfine k (assigned c)).
  - exists piece. split; [trivial |]. intros e [Hpart Hsame]%andb_prop.
    pose proof (is_part_of_sound _ _ _ Hpart Hamong) as Hregion. split; [| trivial].
    destruct (region_of e k); trivial; apply Z.eqb_eq in Hsame as <-; [| trivial].
    apply idle_profit; [| trivial]. destruct piece; try easy.
    apply (locates_sound m fine precision Hfine _ _ _ own) in Hlocated.
    now rewrite (remainder_of_anywhere _ _ _ _ _ Hpieces Hpiece) in Hlocated.
Qed.

Theorem is_settled_sound c x y :
  is_settled m fine precision families ranges c = true -> nash g x y -> is_cheapest g true (assigned c) x y ->
    listed m families ranges x y.
Proof.
  unfold is_settled. cbv zeta beta. intros Hcheck [Hx Hy]%nash_iff_best_responses Hcheapest.
  destruct (remainder fine true _ _ _) as [firsts |] eqn:Hfirsts; [| easy].
  destruct (remainder fine false _ _ _) as [seconds |] eqn:Hseconds; [| easy].
  apply andb_prop in Hcheck as [Hlocated Hlisted]. pose proof (is_cheapest_exchange _ _ _ _ _ Hcheapest) as Hcheapest'.
  destruct (firm_in_piece c true firsts x y) as (first & Hfirst & Hfits1); trivial.
  destruct (firm_in_piece c false seconds y x) as (second & Hsecond & Hfits2); trivial.
  apply (proj1 (forallb_forall _ _) Hlisted) in Hfirst. apply (proj1 (forallb_forall _ _) Hfirst) in Hsecond.
  apply any_spec. apply or_else_spec in Hsecond as [(f & Hf & Hfits)%existsb_exists | (e & He & Hfits)%existsb_exists].
  - apply andb_prop in Hfits as [[? _]%Hfits1 [? _]%Hfits2].
    exists (in_family m (fst f) x y).
    split; [apply in_or_app, or_introl, (in_map (fun f => in_family m (fst f) x y)), Hf | now split].
  - apply andb_prop in Hfits as [[[? ?]%Hfits1 [? ?]%Hfits2]%andb_prop Hcosts].
    exists (in_range m e x y). split; [apply in_or_app, or_intror, (in_map (fun e => in_range m e x y)), He |].
    do 2 (split; [trivial |]). apply bounds_spec; trivial. change (social_cost (real_game m)) with (joint_cost g true).
    rewrite Hcheapest.
    apply (costs_between_sound m fine precision Hfine); eauto using best_response_at_weber_point.
Qed.

End Soundness.
