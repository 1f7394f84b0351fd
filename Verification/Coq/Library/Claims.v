(* The form of what is proved about a market. Written out for one market, [claims] is that of its Statement.v. *)
From Library Require Export Fractions.
Local Open Scope R_scope.

(* Where one firm stands. *)
Inductive region :=
| Anywhere                   (* it serves nobody *)
| At (z : qpoint)
| Between (a b : qpoint)
| Within (r : rectangle Q).  (* it is at a Weber point of its customers, which is in this rectangle *)

Record entry := Entry { division : assignment; region1 : region; region2 : region; least_cost : Q; greatest_cost : Q }.

Inductive rank := Optimal | Suboptimal | Unranked.

Definition region_of (e : entry) (k : bool) : region := if k then region1 e else region2 e.

Fixpoint all (claims : list Prop) : Prop :=
  match claims with [] => True | [p] => p | p :: others => p /\ all others end.
Fixpoint any (cases : list Prop) : Prop := match cases with [] => False | [p] => p | p :: others => p \/ any others end.

Lemma all_spec claims : (forall p : Prop, In p claims -> p) -> all claims.
Proof.
  induction claims as [| p [| q others] IH]; intros Hall; [easy | | split; [| apply IH; intros]]; apply Hall;
    auto with datatypes.
Qed.

Lemma any_spec cases : any cases <-> exists p : Prop, In p cases /\ p.
Proof.
  rewrite <- Exists_exists. induction cases as [| p others IH]; [now rewrite Exists_nil |].
  rewrite Exists_cons, <- IH. destruct others; simpl; tauto.
Qed.

Section Claims.
Variable m : qgame.
Let g := real_game m.

Definition stands (k : bool) (a : assignment) (r : region) (own rival : point) : Prop :=
  match r with
  | Anywhere => if k then profit1 g own rival = 0 else profit2 g rival own = 0
  | At z => own = real_point z
  | Between p q => on_segment (real_point p) (real_point q) own
  | Within _ => weber_point (served k a (customers g)) own
  end.

Definition in_family (e : entry) (x y : point) : Prop :=
  stands true (division e) (region1 e) x y /\ stands false (division e) (region2 e) y x.

Definition coordinates (r : region) (z : point) : list Prop :=
  match r with
  | Within r => [number (west r) <= fst z <= number (east r); number (south r) <= snd z <= number (north r)]
  | _ => []
  end.

Definition bounds (e : entry) (x y : point) : Prop :=
  all (coordinates (region1 e) x ++ coordinates (region2 e) y ++
       [if Qeq_bool (least_cost e) (greatest_cost e) then social_cost g x y = number (least_cost e)
        else number (least_cost e) <= social_cost g x y <= number (greatest_cost e)]).

Definition same_weber_point (r : region) (z z' : point) : list Prop := match r with Within _ => [z = z'] | _ => [] end.

Definition has_weber_point (e : entry) : bool :=
  match region1 e, region2 e with Within _, _ | _, Within _ => true | _, _ => false end.

Definition has_one_weber_point (e : entry) : Prop :=
  forall x y x' y', in_family e x y -> in_family e x' y' ->
    all (same_weber_point (region1 e) x x' ++ same_weber_point (region2 e) y y').

(* A range may hold equilibria; nothing says that all of it does. *)
Definition in_range (e : entry) (x y : point) : Prop :=
  stands true (division e) (region1 e) x y /\ stands false (division e) (region2 e) y x /\ bounds e x y.

Definition alike : bool := same_firm (qfirm1 m) (qfirm2 m).

Variables (families : list (entry * rank)) (ranges : list entry).

Definition listed (x y : point) : Prop :=
  any (map (fun f => in_family (fst f) x y) families ++ map (fun e => in_range e x y) ranges).

Definition listed_in_some_order (x y : point) : Prop := if alike then listed x y \/ listed y x else listed x y.

Definition is_full : bool := match ranges with [] => true | _ => false end.

Definition about_list : Prop :=
  if is_full then forall x y, nash g x y <-> listed_in_some_order x y
  else forall x y, nash g x y -> listed_in_some_order x y.

Definition about_family (f : entry * rank) : list Prop :=
  let e := fst f in
  (if is_full then [] else [forall x y, in_family e x y -> if alike then nash g x y /\ nash g y x else nash g x y]) ++
  [exists x y, in_family e x y; forall x y, in_family e x y -> bounds e x y] ++
  (if has_weber_point e then [has_one_weber_point e] else []) ++
  match snd f with
  | Optimal => [forall x y, in_family e x y -> social_optimum g x y]
  | Suboptimal => [forall x y, in_family e x y -> ~ social_optimum g x y]
  | Unranked => []
  end.

Definition is_suboptimal (f : entry * rank) : bool := match snd f with Suboptimal => true | _ => false end.

Definition claims : Prop :=
  all (about_list :: flat_map about_family families ++ (exists x y, nash g x y) ::
       if existsb is_suboptimal families then [~ forall x y, nash g x y -> social_optimum g x y] else []).

End Claims.
