using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The best captures against one rival.</summary>
/// <param name="Best">The Weber sets of all the best captures. With an open question, the best that was found.</param>
/// <param name="Cost">The least social cost that the firm can bring about, in the frame.</param>
/// <param name="Open">The comparisons that were left undecided.</param>
internal sealed record Captures(List<WeberSet> Best, Real Cost, IReadOnlyList<string> Open);

/// <summary>Finds best responses. A firm earns what it saves society, so it captures the set that costs least in all.</summary>
internal sealed class Responder(PointSet points, Certifier certifier, Work work)
{
    // A rival beyond this is farther from every customer than any two points of the frame are from each other.
    private const double OutOfReach = 4;

    public static Responder For(PointSet points, Work work) => new(points, new Certifier(points, work), work);

    /// <param name="rival">The rival's site, in the frame.</param>
    /// <param name="guess">A set worth trying first.</param>
    public Captures Against(RealPoint rival, Subset? guess = null)
    {
        if (
            new[] { rival.X.Rough, rival.Y.Rough }.Any(coordinate =>
                coordinate.Lower > OutOfReach || coordinate.Upper < -OutOfReach
            )
        )
        {
            WeberSet everyone = certifier.Weber(points.All);
            return new([everyone], everyone.FramedCost, everyone.Undecided);
        }

        WeberSet current = certifier.Weber(guess is { Count: > 0 } ? guess : points.All);
        try
        {
            return Improve(ref current, rival);
        }
        catch (TimeLimitException)
        {
            // The least cost is still a definite number, below the best so far. Asking for its digits resumes the search.
            WeberSet best = current;
            Lazy<Real> least = new(() => Resume(best, rival), LazyThreadSafetyMode.PublicationOnly);
            return new(
                [best],
                new Deferred(new(0, CostOf(best, rival).Rough.Upper), () => least.Value),
                [Deadline.Question]
            );
        }
    }

    /// <summary>Whether an exact site, in the frame, is one of the best responses.</summary>
    public Verdict IsAmong(Captures captures, Point site) =>
        captures.Open.Count > 0
            ? Verdict.Undecided
            : Verdicts
                .All(captures.Best.Select(set => Pull.IsBalanced(points, set.Members, site, work.Ladder).Not()))
                .Not();

    private Real CostOf(WeberSet captured, RealPoint rival) =>
        captured.FramedCost + DistanceSum.Of(points, captured.Members.Complement(), rival);

    private Real Resume(WeberSet best, RealPoint rival)
    {
        using Work unlimited = new(work.Options with { TimeLimit = null }, null, default);
        return For(points, unlimited).Improve(ref best, rival).Cost;
    }

    /// <summary>Each round either finds a strictly better one of finitely many captures, or has seen all that could tie.</summary>
    private Captures Improve(ref WeberSet current, RealPoint rival)
    {
        while (true)
        {
            Inquiry inquiry = new(work.Ladder);
            WeberSet leader = current;
            List<WeberSet> tied = [current];
            Real cost = CostOf(current, rival);
            foreach (
                WeberSet other in certifier.Deviations(current, Rival.Between(rival, rival), cost.Rough, seekBest: true)
            )
            {
                WeberSet compared = leader;
                Sign sign = inquiry.Compare(Lead.At(compared, other, rival), Real.Zero, () =>
                    NashRanges.SameProfit(compared, other, "the rival")
                );
                if (sign == Sign.Negative)
                    leader = other;
                else if (sign == Sign.Zero)
                    tied.Add(other);
                else if (sign == Sign.Undecided)
                    cost = Real.Min(cost, CostOf(other, rival));
            }

            if (leader != current)
            {
                current = leader;
                continue;
            }

            return new(
                [.. tied.OrderBy(set => set.Members, Subset.Order)],
                cost,
                Deadline.WithQuestion(inquiry.Open.Concat(tied.SelectMany(set => set.Undecided)))
            );
        }
    }
}
