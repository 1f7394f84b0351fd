using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The best captures against rivals at given sites.</summary>
/// <param name="Best">The Weber sets of all the best captures; none if nobody can be won. With an open question, the best found.</param>
/// <param name="Cost">The least social cost that the firm can bring about, in the frame.</param>
/// <param name="Profit">What the firm then earns, in the frame.</param>
/// <param name="Open">The comparisons that were left undecided.</param>
internal sealed record Captures(List<WeberSet> Best, Real Cost, Real Profit, IReadOnlyList<string> Open);

/// <summary>Finds best responses. A firm earns what it saves society, so it captures the set that costs least in all.</summary>
internal sealed class Responder(Certifier certifier, Work work)
{
    private readonly FramedGame game = certifier.Game;

    public static Responder For(FramedGame game, Work work) => new(new Certifier(game, work), work);

    /// <param name="mover">The firm that responds.</param>
    /// <param name="sites">The other firms' sites, in order and in the frame.</param>
    /// <param name="guess">A set worth trying first.</param>
    public Captures Against(int mover, RealPoint[] sites, Subset? guess = null)
    {
        var rivals = Rivals.At(game, mover, sites, work.Ladder);
        if (WinsNobody(rivals) == Verdict.Yes)
            return new([], rivals.CostOfEveryone, Real.Zero, []);
        WeberSet current = certifier.Weber(guess is { Count: > 0 } ? guess : game.Points.All);
        try
        {
            return Improve(ref current, rivals);
        }
        catch (Exception limit) when (limit is TimeLimitException or TooManyTiesException)
        {
            // The least cost is still a definite number, below the best so far. Asking for its digits resumes the search.
            WeberSet best = current;
            Lazy<Real> least = new(() => Resume(best, mover, sites), LazyThreadSafetyMode.PublicationOnly);
            Real cost = new Deferred(new(0, CostOf(best, rivals).Rough.Upper), () => least.Value);
            string question =
                limit is TimeLimitException
                    ? Deadline.Question
                    : "whether a better response exists, since too many customers are all but tied";
            return new([best], cost, rivals.CostOfEveryone - cost, [question]);
        }
    }

    /// <summary>Whether an exact site, in the frame, is one of the best responses.</summary>
    public Verdict IsAmong(Captures captures, RealPoint site) =>
        captures.Open.Count > 0 ? Verdict.Undecided
        : captures.Best.Count == 0 ? Verdict.Yes
        : Verdicts.Any(
            captures.Best.Select(set => game.Distance.IsWeberPoint(game.Points, set.Members, site, work.Ladder))
        );

    /// <summary>Whether the firm is no cheaper than its rivals even at a customer's door, so that every site earns nothing.</summary>
    private Verdict WinsNobody(Rivals rivals) =>
        Verdicts.All(
            Enumerable
                .Range(0, game.Points.Count)
                .Select(position =>
                    work.Ladder.Compare(game.Firms[rivals.Mover].ProductionCost, rivals.Price(position)).IsNotNegative()
                )
        );

    private Real CostOf(WeberSet captured, Rivals rivals) =>
        game.Serving(rivals.Mover, captured) + rivals.CostOf(captured.Members.Complement());

    private Real Resume(WeberSet best, int mover, RealPoint[] sites)
    {
        using Work unlimited = new(work.Options with { TimeLimit = null }, null, default);
        return For(game, unlimited).Improve(ref best, Rivals.At(game, mover, sites, unlimited.Ladder)).Cost;
    }

    /// <summary>Each round either finds a strictly better one of finitely many captures, or has seen all that could tie.</summary>
    private Captures Improve(ref WeberSet current, Rivals rivals)
    {
        while (true)
        {
            OpenQuestions questions = new(work.Ladder);
            WeberSet leader = current;
            List<WeberSet> tied = [current];
            Real cost = CostOf(current, rivals);
            foreach (
                WeberSet other in certifier
                    .Captures(rivals, cost.Rough, seekBest: true)
                    .OfType<WeberSet>()
                    .Where(other => !other.Members.Equals(tied[0].Members))
            )
            {
                WeberSet compared = leader;
                Real atRivals =
                    rivals.CostOf(compared.Members.Except(other.Members))
                    - rivals.CostOf(other.Members.Except(compared.Members));
                Sign sign = questions.Compare(
                    Deviation.WithMove(game, rivals.Mover, compared, other, atRivals),
                    Real.Zero,
                    () => Deviation.SameProfit(compared, other, rivals.Sites.Count == 1 ? "the rival" : "the rivals")
                );
                if (sign == Sign.Negative)
                    leader = other;
                else if (sign == Sign.Zero)
                    tied.Add(other);
                else if (sign == Sign.Undecided)
                    cost = Real.Min(cost, CostOf(other, rivals));
            }

            if (leader != current)
            {
                current = leader;
                continue;
            }

            // Taking the difference over the captured customers alone avoids cancellation.
            List<string> open = Deadline.WithQuestion(questions.Open.Concat(tied.SelectMany(set => set.Undecided)));
            Real profit = rivals.CostOf(current.Members) - game.Serving(rivals.Mover, current);
            if (
                open.Count == 0
                && questions.Compare(profit, Real.Zero, () => "the firm can win nobody") != Sign.Positive
            )
            {
                open = [.. questions.Open.DefaultIfEmpty("whether the firm can win nobody")];
            }
            return new(
                [.. tied.OrderBy(set => set.Members, Subset.Order)],
                open.Count == 0 ? cost : Real.Min(cost, rivals.CostOfEveryone),
                open.Count == 0 ? profit : Real.Max(Real.Zero, rivals.CostOfEveryone - cost),
                open
            );
        }
    }
}
