using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>General statements of the paper, each tried on a small degenerate market.</summary>
internal static class GeneralClaims
{
    public static Claim CorollaryNine(Work work)
    {
        var market = Market.Of(new Point[] { (0, 0), (1, 0), (2, 0) });
        Point busy = (1, 0),
            idle = (9, 0);
        Verdict local = market.Check(busy, idle, work.Options, null, work.Cancellation).Local;
        bool inW = market
            .CandidateSites(work.Options, null, work.Cancellation)
            .Any(set => work.Ladder.Compare(set.To.X, idle.X) != Sign.Negative);
        return new(
            "Corollary 9",
            "every local equilibrium\nlies in W × W",
            $"with customers {Places(market)},\n{busy} against {idle} is {(local == Verdict.Yes ? "" : "not ")}local;\nthe idle firm is {(inW ? "in" : "outside")} W",
            Verdicts.All([local, Verdicts.Of(!inW)]).Not()
        );
    }

    public static Claim OneLocalSubsegment(Work work)
    {
        var market = Market.Of(new Point[] { (0, 0), (1, 1), (2, 0), (2, 1), (2, 2) });
        int pieces = market
            .Solve(work.Options, null, work.Cancellation)
            .Local.Where(entry => entry.First.Site.Kind != entry.Second.Site.Kind)
            .CountBy(entry => entry.First.Served)
            .Max(partition => partition.Value);
        return new(
            "Proof of Proposition 12, line 8",
            "the local part of a Weber\nsegment is one subsegment",
            Invariant($"with customers\n{Places(market)},\none segment has {pieces} separate local parts"),
            Verdicts.Of(pieces <= 1)
        );
    }

    public static Claim CollinearKSets()
    {
        int[] sizes =
        [
            .. LinePartition
                .AllOf(Enumerable.Range(0, 7).Select(x => new Point(x, 0)))
                .SelectMany(split => new[] { split.First, split.Second })
                .Where(side => side.Count >= 2 && Predicates.AreCollinear(side))
                .Select(side => side.Count),
        ];
        int pairs = sizes.Count(size => size == 2);
        return new(
            "Proof of Proposition 12, k-sets",
            "collinear k-sets, k ≥ 2, are\nat most twice the 2-sets",
            Invariant($"seven customers on a line have\n{sizes.Length} collinear k-sets and {pairs} 2-sets"),
            Verdicts.Of(sizes.Length <= 2 * pairs)
        );
    }

    private static string Places(Market market) =>
        string.Join(" ", market.Customers.Select(customer => customer.Location));
}
