using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The best captures against one rival.</summary>
/// <param name="Best">The Weber sets of all the best captures. With an open question, one of them that is nearly best.</param>
/// <param name="Cost">The least social cost that the firm can bring about, in the frame.</param>
/// <param name="Open">The comparisons that were left undecided.</param>
internal sealed record Captures(List<WeberSet> Best, Real Cost, IReadOnlyList<string> Open);

/// <summary>Finds best responses. A firm earns what it saves society, so it captures the set that costs least in all.</summary>
internal sealed class Responder(PointSet points, Certifier certifier, Work work)
{
    // A rival beyond this is farther from every customer than any two points of the frame are from each other.
    private const double OutOfReach = 4;

    /// <param name="rival">The rival's site, in the frame.</param>
    /// <param name="guess">A set worth trying first.</param>
    public Captures Against(RealPoint rival, Subset? guess = null)
    {
        Real CostOf(WeberSet captured) =>
            captured.FramedCost + DistanceSum.Of(points, captured.Members.Complement(), rival);
        if (
            new[] { rival.X.Rough, rival.Y.Rough }.Any(coordinate =>
                coordinate.Lower > OutOfReach || coordinate.Upper < -OutOfReach
            )
        )
        {
            return new([certifier.Weber(points.All)], certifier.Weber(points.All).FramedCost, []);
        }

        // Each round either finds a strictly better capture, or has seen all that could tie with the current one.
        WeberSet current = certifier.Weber(guess is { Count: > 0 } ? guess : points.All);
        while (true)
        {
            Inquiry inquiry = new(work.Ladder);
            WeberSet leader = current;
            List<WeberSet> tied = [current];
            Real cost = CostOf(current);
            foreach (
                WeberSet other in certifier.Deviations(current, Rival.Between(rival, rival), cost.Rough, seekBest: true)
            )
            {
                WeberSet compared = leader;
                Sign sign = inquiry.Compare(
                    Lead.At(compared, other, rival),
                    Real.Zero,
                    () => NashRanges.SameProfit(compared, other, "the rival")
                );
                if (sign == Sign.Negative)
                    leader = other;
                else if (sign == Sign.Zero)
                    tied.Add(other);
                else if (sign == Sign.Undecided)
                    cost = Real.Min(cost, CostOf(other));
            }

            if (leader != current)
            {
                current = leader;
                continue;
            }

            foreach (WeberSet unknown in tied.Where(set => set.Kind == WeberKind.Undecided))
                inquiry.Leave(Certifier.KindQuestion(unknown));
            return new([.. tied.OrderBy(set => set.Members, Subset.Order)], cost, inquiry.Open);
        }
    }

    /// <summary>Whether an exact site, in the frame, is one of the best responses.</summary>
    public Verdict IsAmong(Captures captures, Point site) =>
        captures.Open.Count > 0
            ? Verdict.Undecided
            : Verdicts
                .All(captures.Best.Select(set => Pull.IsBalanced(points, set.Members, site, work.Ladder).Not()))
                .Not();
}
