(* Distances, convex functions, segments and rectangles. *)
From Coq Require Export Reals List Lra.
From Coq Require Import Psatz.
Require Export Game.
Export ListNotations.
Local Open Scope R_scope.

(* The products of the vectors from [o] to [a] and from [o] to [b]. *)
Definition dot (o a b : point) : R := (fst a - fst o) * (fst b - fst o) + (snd a - snd o) * (snd b - snd o).
Definition cross (o a b : point) : R := (fst a - fst o) * (snd b - snd o) - (snd a - snd o) * (fst b - fst o).

Lemma squares_nonneg a b : 0 <= a ^ 2 + b ^ 2.
Proof. nra. Qed.

Lemma distance_nonneg a b : 0 <= distance a b.
Proof. apply sqrt_pos. Qed.

Lemma distance_squared a b : distance a b ^ 2 = (fst a - fst b) ^ 2 + (snd a - snd b) ^ 2.
Proof. apply pow2_sqrt, squares_nonneg. Qed.

Lemma distance_symmetric a b : distance a b = distance b a.
Proof. unfold distance. f_equal. ring. Qed.

Lemma le_by_squares a b : 0 <= b -> a ^ 2 <= b ^ 2 -> a <= b.
Proof. nra. Qed.

Lemma distance_at_most a b r : 0 <= r -> (fst a - fst b) ^ 2 + (snd a - snd b) ^ 2 <= r ^ 2 -> distance a b <= r.
Proof. rewrite <- distance_squared. apply le_by_squares. Qed.

Lemma distance_at_least a b r : r ^ 2 <= (fst a - fst b) ^ 2 + (snd a - snd b) ^ 2 -> r <= distance a b.
Proof. rewrite <- distance_squared. apply le_by_squares, distance_nonneg. Qed.

Lemma distance_zero a b : distance a b = 0 <-> a = b.
Proof.
  pose proof (distance_squared a b) as Hsquare. split.
  - intros Hzero. rewrite Hzero in Hsquare.
    pose proof (pow2_ge_0 (fst a - fst b)). pose proof (pow2_ge_0 (snd a - snd b)).
    apply injective_projections; nra.
  - intros ->. nra.
Qed.

Lemma cauchy_schwarz u v m a b :
  0 <= m -> u ^ 2 + v ^ 2 <= m ^ 2 -> u * (fst b - fst a) + v * (snd b - snd a) <= m * distance a b.
Proof.
  intros Hm Hlength. apply le_by_squares.
  - apply Rmult_le_pos; [exact Hm | apply distance_nonneg].
  - apply Rle_trans with ((u ^ 2 + v ^ 2) * distance a b ^ 2).
    + rewrite distance_squared. pose proof (pow2_ge_0 (u * (snd b - snd a) - v * (fst b - fst a))). lra.
    + pose proof (pow2_ge_0 (distance a b)). nra.
Qed.

Lemma dot_at_most o a b : dot o a b <= distance o a * distance o b.
Proof. apply cauchy_schwarz; [apply distance_nonneg | rewrite distance_squared; lra]. Qed.

Lemma triangle_inequality a o b : distance a b <= distance a o + distance o b.
Proof.
  pose proof (distance_nonneg a o). pose proof (distance_nonneg o b).
  pose proof (distance_squared a o) as Hfirst. pose proof (distance_squared o b).
  assert ((fst o - fst a) * (fst b - fst o) + (snd o - snd a) * (snd b - snd o) <= distance a o * distance o b)
    by (apply cauchy_schwarz; lra).
  apply distance_at_most; lra.
Qed.

Definition along (a b : point) (s : R) : point := (fst a + s * (fst b - fst a), snd a + s * (snd b - snd a)).

Definition convex (f : point -> R) : Prop :=
  forall a b s, 0 <= s <= 1 -> f (along a b s) <= (1 - s) * f a + s * f b.

Definition concave (f : point -> R) : Prop := convex (fun z => - f z).

Lemma distance_convex p : convex (distance p).
Proof.
  intros a b s Hs. pose proof (distance_nonneg p a). pose proof (distance_nonneg p b).
  apply distance_at_most; [nra |].
  assert (Hmixed : s * (1 - s) * dot p a b <= s * (1 - s) * (distance p a * distance p b))
    by (apply Rmult_le_compat_l; [nra | apply dot_at_most]).
  replace (((1 - s) * distance p a + s * distance p b) ^ 2)
    with ((1 - s) ^ 2 * distance p a ^ 2 + s ^ 2 * distance p b ^ 2 + 2 * (s * (1 - s) * (distance p a * distance p b)))
    by ring.
  rewrite !distance_squared. unfold dot in Hmixed. simpl fst. simpl snd. lra.
Qed.

(* [w] is in the convex hull of [corners], said in the way that it is used. *)
Definition spanned (corners : list point) (w : point) : Prop :=
  forall f, convex f -> exists corner, In corner corners /\ f w <= f corner.

Lemma segment_spanned a b w : on_segment a b w -> spanned [a; b] w.
Proof.
  intros (s & Hs & ->) f Hf. specialize (Hf a b s Hs). unfold along in Hf.
  destruct (Rle_dec (f a) (f b)); [exists b | exists a]; split; simpl; auto; nra.
Qed.

Lemma segment_start a b : on_segment a b a.
Proof. exists 0. split; [lra | apply injective_projections; simpl; ring]. Qed.

Lemma subsegment a b a' b' w : on_segment a b a' -> on_segment a b b' -> on_segment a' b' w -> on_segment a b w.
Proof.
  intros (s & Hs & ->) (t & Ht & ->) (r & Hr & ->).
  exists ((1 - r) * s + r * t). split; [nra | simpl; f_equal; ring].
Qed.

Lemma between_as_share a b x : a <= x <= b -> exists s, 0 <= s <= 1 /\ x = a + s * (b - a).
Proof.
  intros Hx. destruct (Req_dec a b); [exists 0; lra |].
  assert (Hshare : x = a + (x - a) / (b - a) * (b - a)) by (field; lra).
  exists ((x - a) / (b - a)). split; [nra | exact Hshare].
Qed.

Lemma segment_split a b z w : on_segment a b z -> on_segment a b w -> on_segment a z w \/ on_segment z b w.
Proof.
  intros (s & Hs & ->) (t & Ht & ->). destruct (Rle_dec t s) as [Hbefore | Hafter]; [left | right].
  - destruct (between_as_share 0 s t) as (r & Hr & ->); [lra |]. exists r. split; [lra | simpl; f_equal; ring].
  - destruct (between_as_share s 1 t) as (r & Hr & ->); [lra |]. exists r. split; [lra | simpl; f_equal; ring].
Qed.

Record rectangle (A : Type) := Rectangle { west : A; east : A; south : A; north : A }.
Arguments Rectangle {A}. Arguments west {A}. Arguments east {A}. Arguments south {A}. Arguments north {A}.

Definition map_sides {A B} (f : A -> B) (r : rectangle A) :=
  Rectangle (f (west r)) (f (east r)) (f (south r)) (f (north r)).

Definition corners {A} (r : rectangle A) : list (A * A) :=
  [(west r, south r); (east r, south r); (west r, north r); (east r, north r)].

Definition inside (r : rectangle R) (z : point) : Prop := west r <= fst z <= east r /\ south r <= snd z <= north r.

Lemma rectangle_spanned r w : inside r w -> spanned (corners r) w.
Proof.
  intros [Hx Hy] f Hf.
  destruct (between_as_share _ _ _ Hx) as (s & Hs & Ex), (between_as_share _ _ _ Hy) as (t & Ht & Ey).
  destruct (segment_spanned (fst w, south r) (fst w, north r) w) with (f := f) as (edge & Hedge & Hw); trivial.
  { exists t. split; [trivial | apply injective_projections; simpl; lra]. }
  destruct (segment_spanned (west r, snd edge) (east r, snd edge) edge) with (f := f) as (corner & Hin & Hle); trivial.
  { exists s. split; [trivial |]. destruct Hedge as [<- | [<- | []]]; simpl; f_equal; lra. }
  exists corner. split; [| lra].
  destruct Hedge as [<- | [<- | []]], Hin as [<- | [<- | []]]; simpl; auto.
Qed.

Lemma inside_convex_hull r points w : (forall p, In p points -> inside r p) -> spanned points w -> inside r w.
Proof.
  intros Hpoints Hw.
  assert (Hside : forall u v, exists p, inside r p /\ u * fst w + v * snd w <= u * fst p + v * snd p).
  { intros u v. destruct (Hw (fun z => u * fst z + v * snd z)) as (p & Hp & Hle); [| eauto].
    intros a b s _. simpl. lra. }
  destruct (Hside 1 0) as (? & [] & ?), (Hside (-1) 0) as (? & [] & ?),
    (Hside 0 1) as (? & [] & ?), (Hside 0 (-1)) as (? & [] & ?).
  split; lra.
Qed.

Lemma nearest_in_range a b x :
  a <= x <= b \/ exists x', forall p, a <= p <= b -> a <= x' <= b /\ (p - x') ^ 2 < (p - x) ^ 2.
Proof.
  destruct (Rlt_dec x a); [right; exists a; intros; nra |].
  destruct (Rlt_dec b x); [right; exists b; intros; nra | left; lra].
Qed.

(* From outside a rectangle, some point in it is strictly nearer to all of it. *)
Lemma inside_or_nearer r w :
  inside r w \/ exists w', forall p, inside r p -> inside r w' /\ distance p w' < distance p w.
Proof.
  assert (Hless : forall p w',
    (fst p - fst w') ^ 2 + (snd p - snd w') ^ 2 < (fst p - fst w) ^ 2 + (snd p - snd w) ^ 2 ->
    distance p w' < distance p w) by (intros; apply sqrt_lt_1_alt; split; [apply squares_nonneg | trivial]).
  unfold inside.
  destruct (nearest_in_range (west r) (east r) (fst w)) as [Hx | [x Hx]],
    (nearest_in_range (south r) (north r) (snd w)) as [Hy | [y Hy]];
    [left; auto | right; exists (fst w, y) | right; exists (x, snd w) | right; exists (x, y)];
    intros p [Hpx Hpy]; try specialize (Hx _ Hpx); try specialize (Hy _ Hpy);
    (split; [| apply Hless]; simpl fst; simpl snd; lra).
Qed.
