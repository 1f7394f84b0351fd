(* The whole checker, and its soundness. A market's theorem is [check_sound] applied to a computation. *)
From Library Require Export Families.

Record evidence := Evidence {
  game_of : qgame;
  coarse_grid : grid;        (* for trees, which need speed *)
  fine_grid : grid;          (* for candidates, which need digits *)
  root_precision : positive;
  search_tree : tree;
  all_candidates : list candidate;
  all_families : list proved_family;
  all_ranges : list entry }.

Definition ranked (E : evidence) : list (entry * rank) := map (fun f => (shown f, rank_of f)) (all_families E).

Definition check (E : evidence) : bool :=
  let m := game_of E in
  let coarse := round_game (coarse_grid E) m in
  let fine := round_game (fine_grid E) m in
  is_well_formed m && suits (coarse_grid E) m && suits (fine_grid E) m &&
  finds_candidates m coarse (all_candidates E) (search_tree E) &&
  forallb (is_settled m fine (root_precision E) (ranked E) (all_ranges E)) (all_candidates E) &&
  forallb (is_proved m coarse fine (root_precision E) (all_candidates E)) (all_families E).

Theorem check_sound E : check E = true -> claims (game_of E) (ranked E) (all_ranges E).
Proof.
  intros [[[Hdata Hfinds]%andb_prop Hsettled]%andb_prop Hproved]%andb_prop.
  apply andb_prop in Hdata as [[Hg%is_well_formed_sound Hcoarse]%andb_prop Hfine].
  apply round_game_sound in Hcoarse, Hfine; trivial. set (m := game_of E) in *.
  rewrite forallb_forall in Hsettled, Hproved.
  assert (Hexchange : forall x y, alike m = true -> nash (real_game m) x y -> nash (real_game m) y x)
    by auto using like_firms_exchange, alike_sound.
  pose proof (fun x y => finds_candidates_sound m _ Hcoarse _ _ x y Hfinds) as Hcandidates.
  assert (Hoptimum : exists x y, social_optimum (real_game m) x y /\ has_candidate m (all_candidates E) x y).
  { destruct (social_optimum_exists _ Hg) as (x & y & Hbest).
    destruct (Hcandidates x y (proposition_4 _ _ _ Hbest)) as [| [Halike ?]]; [eauto | exists y, x].
    split; [| trivial]. intros x' y'. now rewrite like_social_cost. }
  pose proof (fun f Hf => is_proved_sound m _ _ _ Hcoarse Hfine _ Hoptimum f (Hproved f Hf)) as Hfamilies.
  assert (Hcomplete : forall x y, nash (real_game m) x y -> listed_in_some_order m (ranked E) (all_ranges E) x y).
  { intros x y Hnash. unfold listed_in_some_order.
    destruct (Hcandidates x y Hnash) as [(c & Hc & Hcheapest) | (Halike & c & Hc & Hcheapest)];
      apply (is_settled_sound m _ _ _ _ Hfine c _ _ (Hsettled c Hc)) in Hcheapest; auto; destruct (alike m);
        easy || auto. }
  apply all_spec. intros claim [<- | [Hclaim | [<- | Hclaim]]%in_app_or].
  - unfold about_list. destruct (all_ranges E); [| exact Hcomplete]. split; [apply Hcomplete |].
    assert (Hnash : forall x y, listed m (ranked E) [] x y -> nash (real_game m) x y).
    { intros x' y' (p & Hp & Hholds)%any_spec. unfold ranked in Hp. rewrite app_nil_r, map_map in Hp.
      apply in_map_iff in Hp as (f & <- & Hf). now apply (Hfamilies f Hf). }
    unfold listed_in_some_order. destruct (alike m); [intros [] |]; auto.
  - apply in_flat_map in Hclaim as (? & (f & <- & (Hsome & Hone & Hall)%Hfamilies)%in_map_iff & Hclaim).
    unfold about_family in Hclaim. cbn [fst snd] in Hclaim.
    destruct (is_full _), (has_weber_point _), (rank_of f); simpl in Hclaim; repeat destruct Hclaim as [<- | Hclaim];
      try easy;
      intros x y (Hnash & Hbounds & Hrank)%Hall; destruct (alike m); auto.
  - now apply proposition_5.
  - destruct (existsb _ _) eqn:Hdearer in Hclaim; [destruct Hclaim as [<- | []] | easy].
    apply existsb_exists in Hdearer as (? & (f & <- & ((x & y & Hxy) & _ & Hall)%Hfamilies)%in_map_iff & Hrank).
    destruct (Hall x y Hxy) as (Hnash & _ & Hnot). unfold is_suboptimal in Hrank. cbn [snd] in Hrank.
    destruct (rank_of f); try easy. intros Hconverse. apply Hnot, Hconverse, Hnash.
Qed.

(* All that is claimed when no tree was found. *)
Theorem equilibrium_exists m : is_well_formed m = true -> exists x y, nash (real_game m) x y.
Proof. intros Hg%is_well_formed_sound. now apply proposition_5. Qed.
