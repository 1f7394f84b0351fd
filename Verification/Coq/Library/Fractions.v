(* Games with rational data, on which Coq can compute, and the real games that they stand for. *)
From Coq Require Export QArith Qabs Qround Bool.
From Coq Require Import Qreals Psatz.
From Library Require Export Propositions.
Local Open Scope R_scope.

(* This is [Q2R], but it computes to exactly the term that Coq reads for a numeral such as 2, 2.5 or 1/3. *)
Definition number (q : Q) : R := match Qden q with 1%positive => IZR (Qnum q) | _ => Q2R q end.

Lemma number_Q2R q : number q = Q2R q.
Proof. destruct q as [n []]; trivial. unfold number, Q2R. simpl. field. Qed.

Lemma number_plus a b : number (a + b) = number a + number b.
Proof. rewrite !number_Q2R. apply Q2R_plus. Qed.
Lemma number_minus a b : number (a - b) = number a - number b.
Proof. rewrite !number_Q2R. apply Q2R_minus. Qed.
Lemma number_opp a : number (- a) = - number a.
Proof. rewrite !number_Q2R. apply Q2R_opp. Qed.
Lemma number_mult a b : number (a * b) = number a * number b.
Proof. rewrite !number_Q2R. apply Q2R_mult. Qed.
Lemma number_equal a b : (a == b)%Q <-> number a = number b.
Proof. rewrite !number_Q2R. split; [apply Qeq_eqR | apply eqR_Qeq]. Qed.
Lemma number_le a b : (a <= b)%Q <-> number a <= number b.
Proof. rewrite !number_Q2R. split; [apply Qle_Rle | apply Rle_Qle]. Qed.
Lemma number_reduced a : number (Qred a) = number a.
Proof. apply number_equal, Qred_correct. Qed.
Lemma number_integer n : number (inject_Z n) = IZR n.
Proof. reflexivity. Qed.
Lemma number_0 : number 0 = 0.
Proof. reflexivity. Qed.
Lemma number_1 : number 1 = 1.
Proof. reflexivity. Qed.

Lemma number_div a b : number (a / b) = number a / number b.
Proof.
  destruct (Qeq_dec b 0) as [Hzero | Hb]; [| rewrite !number_Q2R; now apply Q2R_div].
  rewrite (proj1 (number_equal b 0) Hzero), (proj1 (number_equal (a / b) (a * 0))) by now rewrite Hzero.
  unfold Rdiv. now rewrite number_mult, number_0, Rinv_0.
Qed.

Lemma number_abs a : number (Qabs a) = Rabs (number a).
Proof.
  apply Qabs_case; intros Hsign%number_le; rewrite number_0 in Hsign;
    [rewrite Rabs_pos_eq | rewrite number_opp, Rabs_left1]; trivial.
Qed.

#[export] Hint Rewrite number_plus number_minus number_opp number_mult number_div number_abs number_reduced
  number_integer number_0 number_1 : number.

Lemma floor_bounds q : IZR (Qfloor q) <= number q <= IZR (Qfloor q) + 1.
Proof.
  rewrite <- plus_IZR, <- !number_integer, <- !number_le. split; [apply Qfloor_le | apply Qlt_le_weak, Qlt_floor].
Qed.

Definition less (a b : Q) : bool := negb (Qle_bool b a).

Lemma equal_spec a b : Qeq_bool a b = true <-> number a = number b.
Proof. now rewrite Qeq_bool_iff, number_equal. Qed.
Lemma at_most_spec a b : Qle_bool a b = true <-> number a <= number b.
Proof. now rewrite Qle_bool_iff, number_le. Qed.
Lemma less_spec a b : less a b = true <-> number a < number b.
Proof. unfold less. rewrite negb_true_iff, <- not_true_iff_false, at_most_spec. lra. Qed.

(* Turns each hypothesis [a && b = true] into two, and a comparison of fractions into one of real numbers. *)
Ltac read_checks :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H as [? ?]
  | H : Qeq_bool _ _ = true |- _ => apply equal_spec in H; autorewrite with number in H
  | H : Qle_bool _ _ = true |- _ => apply at_most_spec in H; autorewrite with number in H
  | H : less _ _ = true |- _ => apply less_spec in H; autorewrite with number in H
  end.

(* Unlike [||], this does not compute its second argument when the first is true. *)
Notation "a 'or_else' b" := (if a then true else b) (at level 51, right associativity).

Lemma or_else_spec (a b : bool) : a or_else b = true -> a = true \/ b = true.
Proof. apply orb_prop. Qed.

Definition qpoint : Type := Q * Q.
Record qcustomer := Customer { qplace : qpoint; qdemand : Q }.
Record qfirm := Firm { qcost : Q; qrate : Q }.
Record qgame := Market { qcustomers : list qcustomer; qfirm1 : qfirm; qfirm2 : qfirm }.

Definition real_point (z : qpoint) : point := (number (fst z), number (snd z)).
Definition real_customer c := {| place := real_point (qplace c); demand := number (qdemand c) |}.
Definition real_firm f := {| production_cost := number (qcost f); transport_rate := number (qrate f) |}.
Definition real_game m :=
  {| customers := map real_customer (qcustomers m); firm1 := real_firm (qfirm1 m); firm2 := real_firm (qfirm2 m) |}.

Definition qfirm_of m (k : bool) := if k then qfirm1 m else qfirm2 m.

Lemma real_firm_of m k : firm_of (real_game m) k = real_firm (qfirm_of m k).
Proof. now destruct k. Qed.

Definition is_well_formed m : bool :=
  forallb (fun c => less 0 (qdemand c)) (qcustomers m) && less 0 (qrate (qfirm1 m)) && less 0 (qrate (qfirm2 m)).

Lemma is_well_formed_sound m : is_well_formed m = true -> well_formed (real_game m).
Proof.
  intros [[Hdemands Hrate1]%andb_prop Hrate2]%andb_prop. read_checks. split; [| now intros []].
  apply Forall_map, Forall_forall. intros c Hc. apply (less_spec 0). revert c Hc. now apply forallb_forall.
Qed.

Definition same_point (a b : qpoint) : bool := Qeq_bool (fst a) (fst b) && Qeq_bool (snd a) (snd b).

Lemma same_point_spec a b : same_point a b = true <-> real_point a = real_point b.
Proof. unfold same_point, real_point. rewrite andb_true_iff, !equal_spec. symmetry. apply pair_equal_spec. Qed.

Definition same_firm (f f' : qfirm) : bool := Qeq_bool (qcost f) (qcost f') && Qeq_bool (qrate f) (qrate f').

Lemma same_firm_sound f f' : same_firm f f' = true -> real_firm f = real_firm f'.
Proof. unfold same_firm, real_firm. intros. read_checks. congruence. Qed.

Definition qdot (o a b : qpoint) : Q := Qred ((fst a - fst o) * (fst b - fst o) + (snd a - snd o) * (snd b - snd o)).

Definition is_on_segment (a b z : qpoint) : bool :=
  let s := (qdot a b z / qdot a b b)%Q in
  Qle_bool 0 s && Qle_bool s 1 && same_point z (fst a + s * (fst b - fst a), snd a + s * (snd b - snd a))%Q.

Lemma is_on_segment_sound a b z : is_on_segment a b z = true -> on_segment (real_point a) (real_point b) (real_point z).
Proof.
  unfold is_on_segment. generalize (qdot a b z / qdot a b b)%Q. intros s [Hshare ->%same_point_spec]%andb_prop.
  read_checks.
  exists (number s). split; [lra |]. unfold real_point. simpl. now autorewrite with number.
Qed.
