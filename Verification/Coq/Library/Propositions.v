(* The paper's Propositions 2 to 5, for positive demands, and firms with any costs and any positive rates. *)
From Coq Require Import Psatz Bool.
From Library Require Export Weber.
Local Open Scope R_scope.

Definition firm_of (g : game) (k : bool) : firm := if k then firm1 g else firm2 g.

Definition well_formed (g : game) : Prop :=
  positive_demands (customers g) /\ forall k, 0 < transport_rate (firm_of g k).

(* The social cost when firm k stands at [own] and the other at [rival]. *)
Definition joint_cost g k (own rival : point) : R :=
  total (fun c => Rmin (delivered_cost (firm_of g k) own c) (delivered_cost (firm_of g (negb k)) rival c))
    (customers g).

Definition best_response g k own rival : Prop := forall other, joint_cost g k own rival <= joint_cost g k other rival.

Definition serving_cost (f : firm) cs z : R := total (delivered_cost f z) cs.

(* What firm k pays to serve the customers that [a] gives it, and what both firms pay. *)
Definition share g k a z : R := serving_cost (firm_of g k) (served k a (customers g)) z.
Definition assigned_cost g k a own rival : R := share g k a own + share g (negb k) a rival.

(* [a] gives each customer to a cheapest firm. *)
Definition is_cheapest g k a own rival : Prop := joint_cost g k own rival = assigned_cost g k a own rival.

Definition at_weber_point g k a z : Prop := weber_point (served k a (customers g)) z.

Lemma joint_cost_exchange g k own rival : joint_cost g (negb k) rival own = joint_cost g k own rival.
Proof. unfold joint_cost. rewrite negb_involutive. apply total_ext. intros c. apply Rmin_comm. Qed.

Lemma assigned_cost_exchange g k a own rival : assigned_cost g (negb k) a rival own = assigned_cost g k a own rival.
Proof. unfold assigned_cost. rewrite negb_involutive. ring. Qed.

Lemma is_cheapest_exchange g k a own rival : is_cheapest g k a own rival -> is_cheapest g (negb k) a rival own.
Proof. unfold is_cheapest. now rewrite joint_cost_exchange, assigned_cost_exchange. Qed.

Lemma serving_cost_parts f cs z :
  serving_cost f cs z = production_cost f * total (fun _ => 1) cs + transport_rate f * transport cs z.
Proof. unfold transport. rewrite <- total_linear. apply total_ext. intros c. unfold delivered_cost. ring. Qed.

Theorem proposition_3 g x y :
  profit1 g x y = total (delivered_cost (firm2 g) y) (customers g) - social_cost g x y /\
  profit2 g x y = total (delivered_cost (firm1 g) x) (customers g) - social_cost g x y.
Proof.
  unfold profit1, profit2, social_cost. induction (customers g) as [| c cs [IH1 IH2]]; simpl; [lra |].
  assert (Hmargin : forall own rival, margin own rival = rival - Rmin own rival)
    by (intros; unfold margin, price, Rmin; destruct (Rle_dec _ _), (Rlt_dec _ _); lra).
  rewrite IH1, IH2, !Hmargin, (Rmin_comm (delivered_cost (firm2 g) y c)). lra.
Qed.

(* A firm gains exactly when its move lowers the social cost. *)
Lemma nash_iff_best_responses g x y : nash g x y <-> best_response g true x y /\ best_response g false y x.
Proof.
  assert (Hprofits : forall x' y', profit1 g x y - profit1 g x' y = joint_cost g true x' y - joint_cost g true x y /\
    profit2 g x y - profit2 g x y' = joint_cost g false y' x - joint_cost g false y x).
  { intros x' y'. rewrite !(joint_cost_exchange g true). change (joint_cost g true) with (social_cost g).
    destruct (proposition_3 g x y), (proposition_3 g x' y), (proposition_3 g x y'). lra. }
  split; intros [H1 H2]; split; intros z; specialize (H1 z); specialize (H2 z); specialize (Hprofits z z); lra.
Qed.

Theorem proposition_4 g x y : social_optimum g x y -> nash g x y.
Proof.
  intros Hoptimum. apply nash_iff_best_responses.
  split; intros z; [| rewrite !(joint_cost_exchange g true)]; apply Hoptimum.
Qed.

Lemma like_firms_exchange g x y : firm1 g = firm2 g -> nash g x y -> nash g y x.
Proof. unfold nash, profit1, profit2. intros ->. tauto. Qed.

Section Well_formed.
Variable g : game.
Hypothesis Hg : well_formed g.

Lemma served_demands k a : positive_demands (served k a (customers g)).
Proof. apply (incl_Forall (served_incl k _ a)), Hg. Qed.

Lemma serving_cost_le k cs w z :
  serving_cost (firm_of g k) cs w <= serving_cost (firm_of g k) cs z <-> transport cs w <= transport cs z.
Proof. rewrite !serving_cost_parts. pose proof (proj2 Hg k). split; nra. Qed.

Lemma share_least k a w z : at_weber_point g k a w -> share g k a w <= share g k a z.
Proof. intros Hw. apply serving_cost_le, Hw. Qed.

Lemma share_convex k a : convex (share g k a).
Proof.
  intros p q s Hs. unfold share. rewrite !serving_cost_parts.
  pose proof (transport_convex _ (served_demands k a) p q s Hs). pose proof (proj2 Hg k). nra.
Qed.

Lemma joint_cost_at_most k a own rival : joint_cost g k own rival <= assigned_cost g k a own rival.
Proof. apply cheapest_is_least, Hg. Qed.

(* As in Corollary 9. *)
Lemma best_response_at_weber_point k a own rival :
  best_response g k own rival -> is_cheapest g k a own rival -> at_weber_point g k a own.
Proof.
  intros Hbest Hcheapest z. apply (serving_cost_le k).
  specialize (Hbest z). pose proof (joint_cost_at_most k a z rival). unfold is_cheapest, assigned_cost, share in *. lra.
Qed.

(* A firm outside the customers' rectangle is nowhere the cheaper one, or it would come nearer. *)
Lemma inside_or_idle r k own rival :
  encloses r (customers g) -> best_response g k own rival ->
  inside r own \/ forall c, In c (customers g) ->
    delivered_cost (firm_of g (negb k)) rival c <= delivered_cost (firm_of g k) own c.
Proof.
  intros Hr Hbest. destruct (inside_or_nearer r own) as [| [nearer Hnearer]]; [auto | right].
  assert (Hcheaper :
    forall c, In c (customers g) -> delivered_cost (firm_of g k) nearer c < delivered_cost (firm_of g k) own c).
  { intros c Hc. apply Rplus_lt_compat_l, Rmult_lt_compat_l; [apply Hg | apply Hnearer, Hr, Hc]. }
  intros c Hc. specialize (Hbest nearer). apply total_tight with (c := c) in Hbest; [| apply Hg | | trivial].
  - specialize (Hcheaper c Hc). revert Hbest. unfold Rmin. do 2 destruct (Rle_dec _ _); lra.
  - intros c' Hc'. apply Rle_min_compat_r, Rlt_le, Hcheaper, Hc'.
Qed.

Definition attains_least {A} (f : A -> R) : Prop := exists best, forall other, f best <= f other.

(* The social cost is the least of finitely many sums, one for each way to divide the customers. *)
Lemma least_by_division {A} (own rival : A -> customer -> R) cs :
  positive_demands cs ->
  (forall mine yours, positive_demands mine -> positive_demands yours ->
    attains_least (fun p => total (own p) mine + total (rival p) yours)) ->
  attains_least (fun p => total (fun c => Rmin (own p c) (rival p c)) cs).
Proof.
  intros Hcs Hdivided.
  enough (Hgeneral : forall mine yours, positive_demands mine -> positive_demands yours ->
    attains_least (fun p =>
      total (own p) mine + total (rival p) yours + total (fun c => Rmin (own p c) (rival p c)) cs)).
  { destruct (Hgeneral [] []) as [best Hbest]; try constructor. exists best. intros p. specialize (Hbest p).
    simpl in Hbest. lra. }
  induction Hcs as [| c cs Hc _ IH]; intros mine yours Hmine Hyours.
  - destruct (Hdivided mine yours) as [best Hbest]; trivial. exists best. intros p. specialize (Hbest p). simpl in *.
    lra.
  - destruct (IH (c :: mine) yours) as [p Hp], (IH mine (c :: yours)) as [q Hq]; try (constructor; assumption); trivial.
    simpl in *. set (rest p :=
      total (own p) mine + total (rival p) yours + total (fun c => Rmin (own p c) (rival p c)) cs).
    assert (Hmin : forall p, Rmin (own p c) (rival p c) * demand c = Rmin (own p c * demand c) (rival p c * demand c))
      by (intros; unfold Rmin; do 2 destruct (Rle_dec _ _); nra).
    destruct (Rle_dec (own p c * demand c + rest p) (rival q c * demand c + rest q)); [exists p | exists q];
      intros z; specialize (Hp z); specialize (Hq z); rewrite !Hmin; unfold rest in *;
      apply (Rmin_case_strong (own z c * demand c)); apply Rmin_case_strong; lra.
Qed.

Lemma best_response_exists k rival : exists own, best_response g k own rival.
Proof.
  apply (least_by_division (delivered_cost (firm_of g k)) (fun _ => delivered_cost (firm_of g (negb k)) rival));
    [apply Hg |].
  intros mine yours Hmine _. destruct (weber_point_exists mine Hmine) as [w Hw].
  exists w. intros z. apply Rplus_le_compat_r, serving_cost_le, Hw.
Qed.

Lemma social_optimum_exists : exists x y, social_optimum g x y.
Proof.
  destruct (least_by_division (fun p => delivered_cost (firm1 g) (fst p)) (fun p =>
    delivered_cost (firm2 g) (snd p)) (customers g))
    as [[x y] Hbest]; [apply Hg | | exists x, y; intros x' y'; apply (Hbest (x', y'))].
  intros mine yours [x Hx]%weber_point_exists [y Hy]%weber_point_exists. exists (x, y). intros [x' y'].
  apply Rplus_le_compat; [apply (serving_cost_le true), Hx | apply (serving_cost_le false), Hy].
Qed.

Definition continuous_in_both (f : point -> point -> R) : Prop :=
  forall x y e, 0 < e -> exists d, 0 < d /\ forall x' y', distance x x' < d -> distance y y' < d ->
    Rabs (f x' y' - f x y) < e.

Lemma social_cost_continuous : continuous_in_both (social_cost g).
Proof.
  pose proof (proj2 Hg true) as Hrate1. pose proof (proj2 Hg false) as Hrate2. simpl in Hrate1, Hrate2.
  set (rate := transport_rate (firm1 g) + transport_rate (firm2 g)). set (volume := total (fun _ => 1) (customers g)).
  assert (Hvolume : 0 <= volume) by (apply total_nonneg; [apply Hg | intros; lra]).
  assert (Hrise : forall x y x' y' d, distance x x' < d -> distance y y' < d ->
    social_cost g x' y' <= 1 * social_cost g x y + rate * d * volume).
  { intros x y x' y' d Hx Hy. unfold social_cost, volume. rewrite <- total_linear. apply total_le; [apply Hg |].
    intros c _.
    pose proof (triangle_inequality (place c) x x'). pose proof (triangle_inequality (place c) y y').
    pose proof (distance_nonneg x x').
    apply (Rmin_case (delivered_cost (firm1 g) x c));
      [apply Rle_trans with (1 := Rmin_l _ _) | apply Rle_trans with (1 := Rmin_r _ _)]; unfold delivered_cost, rate;
        nra. }
  intros x y e He. assert (0 <= rate * volume) by (unfold rate; nra).
  set (d := e / (rate * volume + 1)). assert (Hd : 0 < d) by (apply Rdiv_lt_0_compat; lra).
  assert (e = d * (rate * volume + 1)) by (unfold d; field; lra).
  exists d. split; [trivial |]. intros x' y' Hx Hy. pose proof (Hrise x y x' y' d Hx Hy).
  rewrite distance_symmetric in Hx, Hy. pose proof (Hrise x' y' x y d Hx Hy). apply Rabs_def1; lra.
Qed.

End Well_formed.

Theorem proposition_2 g : well_formed g -> continuous_in_both (social_cost g) /\ exists x y, social_optimum g x y.
Proof. auto using social_cost_continuous, social_optimum_exists. Qed.

Theorem proposition_5 g : well_formed g -> exists x y, nash g x y.
Proof. intros (_ & x & y & Hoptimum)%proposition_2. exists x, y. apply proposition_4, Hoptimum. Qed.
