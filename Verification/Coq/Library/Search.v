(* A tree of boxes, which shows that best responses divide the customers in one of a few listed ways. *)
From Coq Require Import Psatz.
From Library Require Export Bounds.

(* Each node is about a box for one firm and a box for its rival. *)
Inductive tree :=
| Own (first second : tree)     (* halves the firm's box across its longer side *)
| Rival (first second : tree)   (* halves the rival's box *)
| Move (x y : bigZ)             (* the firm gains by moving there *)
| Reply (x y : bigZ)            (* the rival gains by moving there *)
| Mirror                        (* the firm is east of its rival, and like firms are taken in the other order *)
| Listed.                       (* every way to divide the customers in doubt is listed *)

Local Open Scope bigZ_scope.

Definition halves (r : box) : box * box :=
  if north r - south r <=? east r - west r
  then let x := (west r + east r) / 2 in
  (Rectangle (west r) x (south r) (north r), Rectangle x (east r) (south r) (north r))
  else let y := (south r + north r) / 2 in
  (Rectangle (west r) (east r) (south r) y, Rectangle (west r) (east r) y (north r)).

Definition middle (r : box) : probe :=
  Probe ((west r + east r) / 2, (south r + north r) / 2) ((east r - west r + (north r - south r)) / 3).

(* The one inequality. If a customer's cost from the rival is between lo and hi, and from the new site at most e,
   then the move gains at least min(present cost - min(e, hi), max(0, lo - e)) on each unit. *)
Definition least_gain V k (own rival : box) (target : gpoint) : gpoint -> bigZ :=
  let at_ := middle own in
  weigh (fun C =>
    let e := price_ceiling (gfirm_of V k) (cell target) C in
    let after := BigZ.min e (price_ceiling (gfirm_of V (negb k)) rival C) in
    let won := BigZ.max 0 (price_floor (gfirm_of V (negb k)) rival C - e) in
    let present := price_tangent (gfirm_of V k) at_ C in
    fun z => BigZ.min (present z - after) won) (gcustomers V).

Definition move_pays V k own rival target : bool :=
  let gain := least_gain V k own rival target in forallb (fun corner => 0 <? gain corner) (corners own).

(* A firm that is a cheapest one for the customer throughout the boxes, if there is one. *)
Definition sure_firm V k (own rival : box) C : option bool :=
  if price_ceiling (gfirm_of V k) own C <=? price_floor (gfirm_of V (negb k)) rival C then Some k
  else if price_ceiling (gfirm_of V (negb k)) rival C <=? price_floor (gfirm_of V k) own C then Some (negb k)
  else None.

Fixpoint all_listed (firms : list (option bool)) (listed : list assignment) : bool :=
  match listed, firms with
  | [], _ => false
  | _, [] => true
  | _, firm :: others =>
    let given k := all_listed others (map Z.div2 (filter (fun a => eqb (Z.odd a) k) listed)) in
    match firm with Some k => given k | None => if given true then given false else false end
  end.

Definition idle_is_listed V k listed : bool := all_listed (map (fun _ => Some (negb k)) (gcustomers V)) listed.

Section Tree.
Variables (V : rounded) (k : bool) (rival_responds in_order : bool) (listed : list assignment).

Fixpoint check_tree (own rival : box) (t : tree) : bool :=
  match t with
  | Own first second =>
    let (r, s) := halves own in if check_tree r rival first then check_tree s rival second else false
  | Rival first second =>
    let (r, s) := halves rival in if check_tree own r first then check_tree own s second else false
  | Move x y => move_pays V k own rival (x, y)
  | Reply x y => rival_responds && move_pays V (negb k) rival own (x, y)
  | Mirror => in_order && (east rival <? west own)
  | Listed => all_listed (map (sure_firm V k own rival) (gcustomers V)) listed
  end.

Definition check_search (rival : box) (t : tree) : bool := idle_is_listed V k listed && check_tree (extent V) rival t.

End Tree.

Local Open Scope R_scope.

Lemma halves_cover G r z : contains G r z -> contains G (fst (halves r)) z \/ contains G (snd (halves r)) z.
Proof.
  unfold halves, contains, inside. destruct (_ <=? _)%bigZ; cbn [fst snd map_sides west east south north]; lra.
Qed.

Definition is_cheapest_firm k (own rival : customer -> R) (firm : option bool) c : Prop :=
  match firm with Some j => (if eqb j k then own c else rival c) = Rmin (own c) (rival c) | None => True end.

Lemma all_listed_sound k own rival firms cs : Forall2 (is_cheapest_firm k own rival) firms cs ->
  forall listed, all_listed firms listed = true ->
  exists a, In a listed /\ total (fun c => Rmin (own c) (rival c)) cs = assigned_total k own rival a cs.
Proof.
  induction 1 as [| firm c firms cs Hfirm _ IH]; intros [| first others] Hlisted; try easy.
  - exists first. split; [now left | unfold assigned_total; simpl; lra].
  - remember (first :: others) as listed.
    assert (exists j, is_cheapest_firm k own rival (Some j) c /\
      all_listed firms (map Z.div2 (filter (fun a => eqb (Z.odd a) j) listed)) = true) as (j & Hj & Hrest%IH).
    { subst listed. destruct firm as [j |]; [now exists j |]. apply andb_prop in Hlisted as [Hfirst Hsecond].
      unfold is_cheapest_firm, Rmin. destruct (Rle_dec _ _); [exists k | exists (negb k)]; now destruct k. }
    destruct Hrest as (? & (a & <- & [Ha Hodd%eqb_prop]%filter_In)%in_map_iff & Htotal).
    exists a. split; [trivial |]. rewrite assigned_total_cons, Hodd, Hj, <- Htotal. reflexivity.
Qed.

Section Soundness.
Variables (V : rounded) (g : game).
Hypothesis HV : stands_for V g.

Lemma move_pays_sound k r s target own rival :
  move_pays V k r s target = true -> contains V r own -> contains V s rival -> ~ best_response g k own rival.
Proof.
  intros Hpays Hown Hrival Hbest. set (new := embed V target). pose proof (price_step_positive V g HV) as Hstep.
  set (cheapest z c := Rmin (delivered_cost (firm_of g k) z c) (delivered_cost (firm_of g (negb k)) rival c)).
  assert (Hgain : minorises V (cost_step V) (least_gain V k r s target)
    (fun z => total (fun c => 1 * cheapest z c + -1 * cheapest new c) (customers g))).
  { apply weigh_minorises; [apply HV |]. intros C c HC. cbv zeta.
    destruct (price_tangent_minorises V g HV k (middle r) C c HC) as (h & Hconcave & Hbelow & Habove).
    destruct (price_range V g HV (negb k) C c s rival HC Hrival) as [Hlo Hhi].
    destruct (price_range V g HV k C c (cell target) new HC) as [_ He]; [apply embed_spec, HV |].
    set (e := price_ceiling _ (cell _) _) in *. set (hi := price_ceiling _ s _) in *.
    set (lo := price_floor _ s _) in *.
    set (after := BigZ.min e hi). set (won := BigZ.max 0 (lo - e)).
    exists (fun z => Rmin (h z - real after * price_step V) (real won * price_step V)). repeat split.
    - intros p q t Ht. specialize (Hconcave p q t Ht). simpl in Hconcave. repeat apply Rmin_case_strong; nra.
    - intros z. specialize (Hbelow z). unfold cheapest, after, won. autorewrite with real.
      apply Rmax_case_strong; apply (Rmin_case_strong (real e)); repeat apply Rmin_case_strong; intros; lra || nra.
    - intros Z z Hz. specialize (Habove Z z Hz). rewrite real_min, real_minus. repeat apply Rmin_case_strong; nra. }
  destruct (minorises_box V g HV _ _ _ _ _ Hgain Hown) as (corner & Hcorner & Hle). rewrite total_linear in Hle.
  apply (proj1 (forallb_forall _ _) Hpays), real_less in Hcorner. rewrite real_0 in Hcorner.
  specialize (Hbest new). pose proof (cost_step_positive V g HV). unfold joint_cost, cheapest in *. nra.
Qed.

Definition has_listed_assignment listed k own rival : Prop := exists a, In a listed /\ is_cheapest g k a own rival.

Lemma firms_listed_sound k listed own rival (firm : gcustomer -> option bool) :
  (forall C c, In c (customers g) -> stands_for_customer V C c ->
    is_cheapest_firm k (delivered_cost (firm_of g k) own) (delivered_cost (firm_of g (negb k)) rival) (firm C) c) ->
  all_listed (map firm (gcustomers V)) listed = true -> has_listed_assignment listed k own rival.
Proof.
  intros Hfirm. apply all_listed_sound. induction (customers_rounded V g HV); constructor; auto with datatypes.
Qed.

Lemma check_tree_sound k rival_responds in_order listed own rival :
  best_response g k own rival -> (rival_responds = true -> best_response g (negb k) rival own) ->
    (in_order = true -> fst own <= fst rival) ->
  forall t r s, check_tree V k rival_responds in_order listed r s t = true -> contains V r own -> contains V s rival ->
  has_listed_assignment listed k own rival.
Proof.
  intros Hbest Hresponds Horder.
  induction t as [first IH1 second IH2 | first IH1 second IH2 | x y | x y | |]; cbn [check_tree];
    intros r s Hcheck Hown Hrival.
  - apply halves_cover in Hown. destruct (halves r). apply andb_prop in Hcheck as [? ?]. destruct Hown; eauto.
  - apply halves_cover in Hrival. destruct (halves s). apply andb_prop in Hcheck as [? ?]. destruct Hrival; eauto.
  - now destruct (move_pays_sound _ _ _ _ _ _ Hcheck Hown Hrival).
  - apply andb_prop in Hcheck as [Hreply%Hresponds Hpays]. now destruct (move_pays_sound _ _ _ _ _ _ Hpays Hrival Hown).
  - apply andb_prop in Hcheck as [Hwest%Horder Heast%real_less]. pose proof (length_step_positive V g HV).
    destruct Hown as [Hown _], Hrival as [Hrival _]. cbn [map_sides west east] in *. unfold length in *. nra.
  - revert Hcheck. apply firms_listed_sound. intros C c _ HC. pose proof (price_step_positive V g HV).
    pose proof (price_range V g HV k C c r own HC Hown). pose proof (price_range V g HV (negb k) C c s rival HC Hrival).
    unfold sure_firm. destruct (_ <=? _)%bigZ eqn:Hmine;
      [| clear Hmine; destruct (_ <=? _)%bigZ eqn:Hyours; [| exact I]]; unfold is_cheapest_firm.
    + apply real_at_most in Hmine. rewrite eqb_reflx, Rmin_left; nra.
    + apply real_at_most in Hyours. rewrite eqb_negb1, Rmin_right; nra.
Qed.

Lemma inside_or_listed k listed own rival :
  idle_is_listed V k listed = true -> best_response g k own rival ->
    contains V (extent V) own \/ has_listed_assignment listed k own rival.
Proof.
  intros Hlisted Hbest.
  destruct (inside_or_idle g (game_well_formed V g HV) _ k own rival (extent_encloses V g HV) Hbest) as [| Hidle];
    [now left | right].
  revert Hlisted. apply firms_listed_sound. intros C c Hc _. unfold is_cheapest_firm.
  rewrite eqb_negb1, Rmin_right; auto.
Qed.

Theorem check_search_sound k rival_responds in_order listed s t own rival :
  check_search V k rival_responds in_order listed s t = true -> contains V s rival ->
  best_response g k own rival -> (rival_responds = true -> best_response g (negb k) rival own) ->
    (in_order = true -> fst own <= fst rival) ->
  has_listed_assignment listed k own rival.
Proof.
  intros [Hidle Htree]%andb_prop Hrival Hbest Hresponds Horder.
  destruct (inside_or_listed k listed own rival Hidle Hbest); eauto using check_tree_sound.
Qed.

End Soundness.
