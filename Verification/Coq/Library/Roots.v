(* Sums of square roots of fractions, whose sign can be proved even when the sum is exactly 0. *)
From Coq Require Import Psatz.
From Library Require Export Fractions.
Local Open Scope R_scope.

(* A fraction r stands for the square root of |r|, with the sign of r. Coq's root of a negative number is 0. *)
Definition root (r : Q) : R := sqrt (number r) - sqrt (- number r).
Definition square (q : Q) : Q := q * Qabs q.

Lemma root_spec r x : root r = x <-> number r = x * Rabs x.
Proof.
  assert (Hroot : number r = root r * Rabs (root r)).
  { unfold root. pose proof (sqrt_pos (number r)). pose proof (sqrt_pos (- number r)). destruct (Rle_dec 0 (number r)).
    - rewrite (sqrt_neg_0 (- _)), Rminus_0_r, Rabs_pos_eq, sqrt_sqrt; lra.
    - rewrite (sqrt_neg_0 (number r)), Rabs_left1 by lra. pose proof (sqrt_sqrt (- number r)). lra. }
  split; [now intros <- |]. rewrite Hroot. unfold Rabs. do 2 destruct (Rcase_abs _); nra.
Qed.

Lemma root_square q : root (square q) = number q.
Proof. apply root_spec. unfold square. now autorewrite with number. Qed.

Lemma root_mult r s : root (Qred (r * s)) = root r * root s.
Proof.
  apply root_spec. autorewrite with number.
  rewrite (proj1 (root_spec r _) eq_refl), (proj1 (root_spec s _) eq_refl), Rabs_mult. ring.
Qed.

Definition roots := list Q.
Definition value (rs : roots) : R := fold_right (fun r sum => root r + sum) 0 rs.

Definition times (q : Q) (rs : roots) : roots := map (fun r => Qred (square q * r)) rs.
Definition product (rs ss : roots) : roots := flat_map (fun r => map (fun s => Qred (r * s)) ss) rs.

Lemma value_cons r rs : value (r :: rs) = root r + value rs.
Proof. reflexivity. Qed.

Lemma value_app rs ss : value (rs ++ ss) = value rs + value ss.
Proof. induction rs as [| r rs IH]; simpl; [| rewrite IH]; ring. Qed.

Lemma value_scaled r ss : value (map (fun s => Qred (r * s)) ss) = root r * value ss.
Proof. induction ss as [| s ss IH]; [simpl | cbn [map]; rewrite !value_cons, IH, root_mult]; ring. Qed.

Lemma value_times q rs : value (times q rs) = number q * value rs.
Proof. unfold times. now rewrite value_scaled, root_square. Qed.

Lemma value_product rs ss : value (product rs ss) = value rs * value ss.
Proof.
  unfold product. induction rs as [| r rs IH];
    [simpl | cbn [flat_map]; rewrite value_app, value_scaled, IH, value_cons]; ring.
Qed.

(* Adds r to the first root of which it is a rational multiple. The guess at that multiple is tested. *)
Fixpoint absorb (r : Q) (ss : roots) : roots :=
  match ss with
  | [] => [r]
  | s :: others =>
    let ratio := Qred (r / s) in
    let multiple := (Z.sgn (Qnum ratio) * Z.sqrt (Z.abs (Qnum ratio)) # Pos.sqrt (Qden ratio))%Q in
    if Qeq_bool r (square multiple * s) then Qred (square (1 + multiple) * s) :: others else s :: absorb r others
  end.

Definition collect (rs : roots) : roots := fold_right absorb [] rs.

Lemma value_absorb r ss : value (absorb r ss) = root r + value ss.
Proof.
  induction ss as [| s ss IH]; [reflexivity |]. cbn [absorb]. cbv zeta. set (multiple := (_ # _)%Q).
  destruct (Qeq_bool _ _) eqn:Hmultiple; rewrite !value_cons; [| lra]. apply equal_spec in Hmultiple.
  replace (root r) with (root (Qred (square multiple * s))) by (unfold root; now rewrite number_reduced, Hmultiple).
  rewrite !root_mult, !root_square. autorewrite with number. ring.
Qed.

Lemma value_collect rs : value (collect rs) = value rs.
Proof. induction rs as [| r rs IH]; simpl; [| rewrite value_absorb, IH]; reflexivity. Qed.

Lemma integer_root_bounds n :
  (0 <= n)%Z -> IZR (Z.sqrt n) ^ 2 <= IZR n /\ IZR n + 1 <= (IZR (Z.sqrt n) + 1) ^ 2 /\ 0 <= IZR (Z.sqrt n).
Proof.
  intros [Hbelow Habove%Zlt_le_succ]%Z.sqrt_spec. pose proof (Z.sqrt_nonneg n) as Hsign.
  apply IZR_le in Hbelow, Habove, Hsign. rewrite ?mult_IZR, ?succ_IZR in *. lra.
Qed.

Section Precision.
(* Each root is rounded down to a multiple of 1 / precision. *)
Variable precision : positive.
Let scale := inject_Z (Z.pos precision).

Definition root_floor (r : Q) : Z :=
  let whole := Z.sqrt (Qfloor (Qabs r)) in if Qle_bool 0 r then whole else (- whole - 1)%Z.

Lemma root_floor_sound r : IZR (root_floor r) <= root r.
Proof.
  destruct (integer_root_bounds (Qfloor (Qabs r))) as (Hbelow & Habove & Hsign);
    [apply (Qfloor_resp_le 0), Qabs_nonneg |].
  pose proof (floor_bounds (Qabs r)) as Hfloor. pose proof (proj1 (root_spec r _) eq_refl) as Hroot.
  pose proof (at_most_spec 0 r) as Hpositive. autorewrite with number in *. unfold root_floor.
  destruct (Qle_bool 0 r); rewrite ?minus_IZR, ?opp_IZR; revert Hfloor Hroot; unfold Rabs; do 2 destruct (Rcase_abs _);
    intros;
    try nra; destruct Hpositive as [Hyes Hno]; (specialize (Hyes eq_refl); lra) || (discriminate Hno; lra).
Qed.

Definition lower (rs : roots) : Q := fold_right (fun r sum => root_floor (square scale * r) + sum)%Z 0%Z rs # precision.

Lemma lower_sound rs : number (lower rs) <= value rs.
Proof.
  assert (Hscale : 0 < IZR (Z.pos precision)) by now apply IZR_lt.
  rewrite number_Q2R. unfold Q2R, lower. cbn [Qnum Qden]. apply Rmult_le_reg_r with (1 := Hscale).
  rewrite Rmult_assoc, Rinv_l, Rmult_1_r by lra.
  induction rs as [| r rs IH]; cbn [fold_right]; [simpl; lra |]. rewrite plus_IZR, value_cons.
  pose proof (root_floor_sound (square scale * r)) as Hfloor. pose proof (root_mult (square scale) r) as Hroot.
  unfold root at 1 in Hroot. rewrite number_reduced, root_square in Hroot. unfold root in Hfloor.
  change (number scale) with (IZR (Z.pos precision)) in Hroot. lra.
Qed.

Definition is_nonnegative (rs : roots) : bool := Qle_bool 0 (lower (collect rs)).

Lemma is_nonnegative_sound rs : is_nonnegative rs = true -> 0 <= value rs.
Proof. intros Hlower%at_most_spec. rewrite <- value_collect. apply Rle_trans with (1 := Hlower), lower_sound. Qed.

Definition square_upper (rs : roots) : Q := let a := lower rs in let b := lower (times (- (1)) rs) in
  if Qle_bool a b then a * a else b * b.

Lemma square_upper_sound rs : value rs ^ 2 <= number (square_upper rs).
Proof.
  pose proof (lower_sound rs). pose proof (lower_sound (times (- (1)) rs)) as Hupper.
  rewrite value_times in Hupper. autorewrite with number in Hupper. unfold square_upper.
  destruct (Qle_bool _ _) eqn:Horder; rewrite number_mult;
    [| apply not_true_iff_false in Horder]; rewrite at_most_spec in Horder; nra.
Qed.

End Precision.

#[export] Hint Rewrite value_cons value_app value_times value_product value_collect root_square : number.
