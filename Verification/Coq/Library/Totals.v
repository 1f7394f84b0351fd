(* Sums over customers, and assignments of customers to the two firms. *)
From Coq Require Import Psatz Bool.
From Library Require Export Plane.
Local Open Scope R_scope.

Definition positive_demands (cs : list customer) : Prop := Forall (fun c => 0 < demand c) cs.

Lemma total_ext f h cs : (forall c, f c = h c) -> total f cs = total h cs.
Proof. intros Hsame. induction cs as [| c cs IH]; simpl; [| rewrite Hsame, IH]; reflexivity. Qed.

Lemma total_linear a f b h cs : total (fun c => a * f c + b * h c) cs = a * total f cs + b * total h cs.
Proof. induction cs as [| c cs IH]; simpl; [| rewrite IH]; ring. Qed.

Lemma total_le f h cs : positive_demands cs -> (forall c, In c cs -> f c <= h c) -> total f cs <= total h cs.
Proof.
  induction 1 as [| c cs Hc _ IH]; simpl; intros Hle; [lra |].
  apply Rplus_le_compat; [apply Rmult_le_compat_r; [lra |] |]; auto.
Qed.

(* If no term falls and the total does not rise, then no term rises. *)
Lemma total_tight f h cs :
  positive_demands cs -> (forall c, In c cs -> f c <= h c) -> total h cs <= total f cs -> forall c, In c cs ->
    h c <= f c.
Proof.
  induction 1 as [| c cs Hc Hcs IH]; simpl; intros Hle Htotal c' Hin; [tauto |].
  assert (f c <= h c) by auto. assert (total f cs <= total h cs) by auto using total_le.
  destruct Hin as [<- | Hin]; [nra | apply IH; auto; nra].
Qed.

Lemma total_convex (f : point -> customer -> R) cs :
  positive_demands cs -> (forall c, convex (fun z => f z c)) -> convex (fun z => total (f z) cs).
Proof. intros Hcs Hf a b s Hs. rewrite <- total_linear. apply total_le; [trivial | intros c _; now apply Hf]. Qed.

(* Firm 1 is [true] and firm 2 is [false]. Bit i of an assignment, counted from 0, is the firm of customer i + 1. *)
Definition assignment := Z.
Bind Scope Z_scope with assignment.

Fixpoint served {A} (k : bool) (a : assignment) (cs : list A) : list A :=
  match cs with
  | [] => []
  | c :: others => if eqb (Z.odd a) k then c :: served k (Z.div2 a) others else served k (Z.div2 a) others
  end.

Lemma served_incl {A} k (cs : list A) : forall a, incl (served k a cs) cs.
Proof. induction cs; intros; simpl; [| destruct (eqb _ _)]; auto with datatypes. Qed.

Lemma served_map {A B} (f : A -> B) k cs : forall a, served k a (map f cs) = map f (served k a cs).
Proof. induction cs as [| c cs IH]; intros; simpl; [| rewrite IH; destruct (eqb _ _)]; reflexivity. Qed.

Lemma served_related {A B} (P : A -> B -> Prop) k cs ds :
  Forall2 P cs ds -> forall a, Forall2 P (served k a cs) (served k a ds).
Proof. induction 1; intros; simpl; [| destruct (eqb _ _)]; auto. Qed.

Lemma served_complement {A} k (cs : list A) : forall a, served k (Z.lnot a) cs = served (negb k) a cs.
Proof.
  induction cs as [| c cs IH]; intros a; simpl; [reflexivity |].
  rewrite !Z.div2_spec, <- Z.lnot_shiftr, IH, <- !Z.bit0_odd, Z.lnot_spec by lia.
  now destruct (Z.testbit a 0), k.
Qed.

(* The total when each customer is charged the amount of the firm to which [a] gives it. *)
Definition assigned_total k (own rival : customer -> R) a cs :=
  total own (served k a cs) + total rival (served (negb k) a cs).

Lemma assigned_total_cons k own rival a c cs :
  assigned_total k own rival a (c :: cs) =
  (if eqb (Z.odd a) k then own c else rival c) * demand c + assigned_total k own rival (Z.div2 a) cs.
Proof. unfold assigned_total. simpl. destruct (Z.odd a), k; simpl; ring. Qed.

Lemma cheapest_is_least k own rival cs :
  positive_demands cs -> forall a, total (fun c => Rmin (own c) (rival c)) cs <= assigned_total k own rival a cs.
Proof.
  induction 1 as [| c cs Hc _ IH]; intros a; [unfold assigned_total; simpl; lra |].
  rewrite assigned_total_cons. apply Rplus_le_compat; [| apply IH].
  apply Rmult_le_compat_r; [lra |]. destruct (eqb _ _); [apply Rmin_l | apply Rmin_r].
Qed.
