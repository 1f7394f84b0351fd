using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// One firm's move to a Weber point of another set, with the other customers shared out among its rivals. Its lead is what that
/// adds to the social cost, so the move pays where the lead is negative. The lead is a constant plus one convex function of the
/// position on each rival's segment.
/// </summary>
/// <param name="Mover">The firm that moves.</param>
/// <param name="Constant">The part that depends on no position, in the frame.</param>
/// <param name="Terms">The other parts, with the firm that each belongs to.</param>
/// <param name="Equality">What a lead of zero means, in words, given a description of the rival.</param>
internal sealed record Deviation(int Mover, Real Constant, (int Firm, Lead Lead)[] Terms, Func<string, string> Equality)
{
    /// <summary>What it adds to the mover's own costs to serve another set, plus a given change in its rivals'.</summary>
    /// <remarks>Tight bounds take a pass over both sets, which is spared if only the sign is wanted and plain ones show it.</remarks>
    public static Real WithMove(
        FramedGame game,
        int mover,
        WeberSet? own,
        WeberSet? captured,
        Real atRivals,
        bool plainIfSigned = true
    )
    {
        if (own is null || captured is null)
            return game.Serving(mover, captured) - game.Serving(mover, own) + atRivals;
        Real rate = game.Firms[mover].TransportRate,
            rest =
                atRivals
                + game.Producing(mover, captured.Members.Except(own.Members))
                - game.Producing(mover, own.Members.Except(captured.Members)),
            lead = (captured.FramedCost - own.FramedCost) * rate + rest;
        return plainIfSigned && lead.Rough.Sign != Sign.Undecided
            ? lead
            : CostDifference.Of(captured, own) * rate + rest;
    }

    public static string SameProfit(WeberSet? own, WeberSet? captured, string rival) =>
        $"serving {captured?.Points.Describe(captured.Members) ?? "nobody"} earns the same as serving {own?.Points.Describe(own.Members) ?? "nobody"} against {rival}";

    /// <summary>Bounds on the lead over a box of positions, which gives each firm a range on its segment.</summary>
    public DoubleInterval Rough(Func<int, (double From, double To)> box) =>
        Terms.Aggregate(Constant.Rough, (sum, term) => sum + term.Lead.Rough(box(term.Firm).From, box(term.Firm).To));

    /// <summary>The same deviation with every position that is given fixed.</summary>
    public Deviation Fixing(Func<int, Real?> position) =>
        this with
        {
            Constant = Real.Sum(
                Terms.Select(term => position(term.Firm) is { } t ? term.Lead.At(t) : Real.Zero).Append(Constant)
            ),
            Terms = Array.FindAll(Terms, term => position(term.Firm) is null),
        };
}

/// <summary>Makes the deviations from one assignment. Many of them change a rival's set alike, and share that part.</summary>
internal sealed class DeviationMaker(FramedGame game, WeberSet?[] sets)
{
    private readonly Dictionary<(int Firm, Subset After), (Real Constant, Lead? Lead)> changes = [];

    public Deviation Of(int mover, WeberSet? captured, Subset[] after)
    {
        List<Real> constants = [];
        List<(int, Lead)> terms = [];
        foreach ((int firm, WeberSet? set) in sets.Index())
        {
            if (firm == mover || set is null || set.Members.Equals(after[firm]))
                continue;
            if (!changes.TryGetValue((firm, after[firm]), out (Real Constant, Lead? Lead) change))
                changes[(firm, after[firm])] = change = Change(firm, set, after[firm]);
            constants.Add(change.Constant);
            if (change.Lead is { } lead)
                terms.Add((firm, lead));
        }

        return new(
            mover,
            Deviation.WithMove(game, mover, sets[mover], captured, Real.Sum(constants)),
            [.. terms],
            rival => Deviation.SameProfit(sets[mover], captured, rival)
        );
    }

    private (Real Constant, Lead? Lead) Change(int firm, WeberSet set, Subset after)
    {
        (Subset gained, Subset lost) = (after.Except(set.Members), set.Members.Except(after));
        return set.Kind == WeberKind.Segment
            ? (
                game.Producing(firm, gained) - game.Producing(firm, lost),
                new Lead(set, game.Firms[firm].TransportRate, gained, lost)
            )
            : (game.Serving(firm, gained, set.Start) - game.Serving(firm, lost, set.Start), null);
    }
}
