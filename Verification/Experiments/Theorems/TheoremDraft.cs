using System.Numerics;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>All that can be proved of a game's candidates at one precision.</summary>
internal sealed class TheoremDraft
{
    // An end of a family may retreat this many steps from that of its range.
    private const int MostRetreat = 2;

    private readonly RoundedGame coarse,
        fine;
    private readonly ExactCosts exact;
    private readonly MoveAnalysis moves;
    private readonly FoundTree search;
    private readonly Solution solution;
    private readonly int digits;
    private Candidate[] candidates = [];

    private TheoremDraft(RoundedGame coarse, int bits, FoundTree search, Solution solution, int digits)
    {
        (this.coarse, this.solution, this.digits, fine) = (coarse, solution, digits, new(coarse.Game, bits));
        this.search = search;

        // Roots are lengths, pulls and their squares, and costs, so the least of each must be resolved.
        static Rational Small(IEnumerable<Rational> values) => values.Append(1).Aggregate(Exact.Min);
        Rational demand = Small(Game.Market.Customers.Select(customer => customer.Demand)),
            least =
                demand
                * demand
                * Small(Game.Firms.Select(firm => firm.TransportRate))
                * Small([RoundedGame.SizeOf(Game.Market)]);
        exact = new(BigInteger.One << (bits / 2 - Exact.BinaryCeiling(least)));
        moves = new(coarse, fine, exact);
    }

    public List<ListedSites> Families { get; } = [];

    public List<ListedSites> Ranges { get; } = [];

    /// <summary>How many things are open that more bits might settle.</summary>
    public int Doubts =>
        Ranges.Count(range => range.Cause == RangeCause.Tie)
        + Families.Count(family => family.IsOptimal == Verdict.Undecided)
        + Families.Concat(Ranges).Count(listed => listed.Cost.Width > Decimals.Scaled(100, digits) * listed.Cost.Lower);

    private Game Game => coarse.Game;

    /// <summary>The draft, or null if the bits are too few to locate every candidate.</summary>
    public static TheoremDraft? Of(
        RoundedGame coarse,
        int bits,
        FoundTree search,
        Solution solution,
        int digits,
        Work work
    )
    {
        TheoremDraft draft = new(coarse, bits, search, solution, digits);
        Candidate?[] found = work.Map("Locating the candidates", search.Assignments.Count, index =>
            draft.Oriented(search.Assignments[index])
        );
        if (found.Contains(null))
            return null;
        draft.candidates = [.. found.OfType<Candidate>()];
        draft.List(work);
        return draft;
    }

    /// <summary>The evidence of Checker.v.</summary>
    public CoqTerm Evidence()
    {
        CoqTerm Proved(ListedSites family) =>
            new(
                "Family",
                family.Term,
                candidates.First(one => one.Assignment == family.Assignment).Term,
                family.Argument!
            );
        return new(
            "Evidence",
            CoqTerm.Market(Game),
            coarse.Term,
            fine.Term,
            exact.Precision,
            search.Tree,
            CoqTerm.List(candidates.Select(candidate => candidate.Term)),
            CoqTerm.List(Families.Select(Proved)),
            CoqTerm.List(Ranges.Select(range => range.Term))
        );
    }

    /// <summary>The candidate, with like firms in the order that <c>solve</c> has them.</summary>
    private Candidate? Oriented(BigInteger assignment) =>
        Locate(assignment) is var candidate
        && Game.Firms[0] == Game.Firms[1]
        && candidate?.Pairs is [var pair, ..]
        && Nearest([pair[1], pair[0]]).Gap < Nearest(pair).Gap
            ? Locate(assignment ^ fine.Everybody)
            : candidate;

    private Candidate? Locate(BigInteger assignment)
    {
        (FirmShare first, FirmShare second) = (moves.Share(0, assignment), moves.Share(1, assignment));
        if (!first.IsLocated || !second.IsLocated)
            return null;
        (CoqTerm firstCuts, WeberPiece[] firsts) = moves.Cut(0, assignment);
        (CoqTerm secondCuts, WeberPiece[] seconds) = firsts.Length == 0 ? (new("Kept"), []) : moves.Cut(1, assignment);
        return new(
            assignment,
            new("Candidate", assignment, first.Side(firstCuts), second.Side(secondCuts)),
            [.. firsts.SelectMany(one => seconds.Select(other => new[] { one, other }))]
        );
    }

    private (int Number, double Gap) Nearest(WeberPiece[] pair)
    {
        double Gap(Site site, SiteRegion region) =>
            (site.Kind == SiteKind.Anywhere) != (region.Kind == RegionKind.Anywhere) ? 1
            : region.Kind == RegionKind.Anywhere ? 0
            : ExactNumber.ToDouble(
                (site.DistanceTo(region.Middle) / RoundedGame.SizeOf(Game.Market)).Approximate(Decimals.Scaled(1, 15))
            );
        return solution
            .Nash.Select(entry =>
                (entry.Number, Gap: Gap(entry.First.Site, pair[0].Region) + Gap(entry.Second.Site, pair[1].Region))
            )
            .DefaultIfEmpty((1, 0))
            .MinBy(entry => entry.Item2);
    }

    private void List(Work work)
    {
        (BigInteger Assignment, WeberPiece[] Pair)[] all =
        [
            .. candidates.SelectMany(candidate => candidate.Pairs.Select(pair => (candidate.Assignment, pair))),
        ];
        (ListedSites Range, ListedSites? Family)[] found = work.Map("Proving the families", all.Length, index =>
            Settle(all[index].Assignment, all[index].Pair)
        );

        // What holds another comes before it.
        static int Segments(ListedSites sites) => sites.Regions.Count(region => region.Kind == RegionKind.Between);
        foreach (
            ListedSites family in found.Select(one => one.Family).OfType<ListedSites>().OrderByDescending(Segments)
        )
        {
            if (!Families.Exists(other => other.Holds(family.Assignment, family.Regions)))
                Families.Add(family);
        }

        Ranges.AddRange(
            found
                .Select(one => one.Range)
                .Where(range => !Families.Exists(family => family.Holds(range.Assignment, range.Regions)))
        );
        foreach (List<ListedSites> list in new[] { Families, Ranges })
            list.Sort((a, b) => a.Number.CompareTo(b.Number));
    }

    /// <summary>Two pieces as a range, and the most of them that is proved to be Nash.</summary>
    private (ListedSites Range, ListedSites? Family) Settle(BigInteger assignment, WeberPiece[] pair)
    {
        int places = Decimals.PlacesWithin(Decimals.Scaled(1, digits) * RoundedGame.SizeOf(Game.Market));
        SiteRegion[] Shown(IEnumerable<SiteRegion> regions) =>
            [.. regions.Select(region => region.RoundedOutward(places))];
        ListedSites range = new(
            Nearest(pair).Number,
            assignment,
            Shown(pair.Select(piece => piece.Region)),
            CostOf(assignment)
        );
        ListedSites explained = range with
        {
            Cause =
                pair.Any(piece => piece.Whole.Kind == RegionKind.Anywhere) ? RangeCause.IdleFirm
                : pair.Any(piece => piece.Region != piece.Whole) ? RangeCause.CutSegment
                : RangeCause.Tie,
        };
        (ListedSites, ListedSites) Proved(IEnumerable<SiteRegion> regions, CoqTerm argument, Verdict isOptimal) =>
            (explained, explained with { Regions = Shown(regions), Argument = argument, IsOptimal = isOptimal });
        if (AsOptimum(assignment) is { } optimum)
            return Proved(pair.Select(piece => Inner(piece).First()), optimum, Verdict.Yes);

        (SiteRegion Region, CoqTerm? Moves) Largest(int firm) =>
            Inner(pair[firm])
                .Select(region => (region, Moves: moves.NoMovePays(1 - firm, assignment, region)))
                .FirstOrDefault(inner => inner.Moves is not null);
        if (Largest(0) is not (var first, { } againstFirst) || Largest(1) is not (var second, { } againstSecond))
            return (range, null);
        Candidate cheapest = candidates.MinBy(candidate => moves.CostCeiling(candidate.Assignment))!;
        bool isDearer = moves.CostCeiling(cheapest.Assignment) < moves.CostFloor(assignment);
        return Proved(
            [first, second],
            new("Stable", againstSecond, againstFirst, CoqTerm.Option(isDearer ? cheapest.Term : null)),
            isDearer ? Verdict.No : Verdict.Undecided
        );
    }

    /// <summary>The parts of a piece to try for a family, the largest first. An idle firm is put far away.</summary>
    private IEnumerable<SiteRegion> Inner(WeberPiece piece) =>
        piece.Whole.Kind switch
        {
            RegionKind.Anywhere => [SiteRegion.At(FarAway())],
            RegionKind.Between => from start in Enumerable.Range(piece.Start, MostRetreat + 1)
            from end in Enumerable.Range(piece.End - MostRetreat, MostRetreat + 1)
            where start <= end
            orderby start - end
            select (piece with { Start = start, End = end }).Region,
            _ => [piece.Whole],
        };

    /// <summary>A round place from which either firm is dearer, at every customer, than its rival is from among them.</summary>
    private Point FarAway()
    {
        Rational size = RoundedGame.SizeOf(Game.Market),
            dearest = Game
                .Firms.Select(firm => firm.ProductionCost + 2 * size * firm.TransportRate)
                .Aggregate(Exact.Max),
            distance = size + 2 * dearest / Game.Firms.Select(firm => firm.TransportRate).Aggregate(Exact.Min);
        Point anyone = Game.Market.Customers[0].Location;
        int places = Decimals.PlacesWithin(distance);
        return new(Decimals.RoundUp(anyone.X + distance, places), Decimals.RoundToNearest(anyone.Y, places));
    }

    /// <summary>The argument that no candidate costs less; null if one may.</summary>
    private CoqTerm? AsOptimum(BigInteger assignment)
    {
        List<CoqTerm> ties = [];
        foreach (BigInteger other in candidates.Select(candidate => candidate.Assignment).OrderBy(moves.CostFloor))
        {
            if (other == assignment || moves.CostCeiling(assignment) <= moves.CostFloor(other))
                continue;
            IEnumerable<CoqTerm> comparisons =
                from crossed in Enumerable.Range(0, moves.CostCeiling(other) < moves.CostFloor(assignment) ? 0 : 2)
                from first in moves.Share(0, other).ExcessOver(moves.Share(crossed, assignment))
                from second in moves.Share(1, other).ExcessOver(moves.Share(1 - crossed, assignment))
                where exact.IsNonnegative([.. first.Excess, .. second.Excess])
                select new CoqTerm("Tie", other, crossed == 1, first.How, second.How);
            if (comparisons.FirstOrDefault() is not { } tie)
                return null;
            ties.Add(tie);
        }

        return new("Cheapest", CoqTerm.List(ties));
    }

    /// <summary>An assignment's cost if it is rational and its sites are, and otherwise bounds.</summary>
    private Interval CostOf(BigInteger assignment)
    {
        FirmShare[] shares = [moves.Share(0, assignment), moves.Share(1, assignment)];
        if (
            shares.All(share => share.ExactSite is not null)
            && ExactCosts.Value(
                shares.SelectMany(share => ExactCosts.Cost(share.Costs, share.Customers, share.ExactSite!.Value))
            )
                is { } cost
        )
        {
            return new(cost, cost);
        }

        (Rational floor, Rational ceiling) = (
            fine.AsCost(moves.CostFloor(assignment)),
            fine.AsCost(moves.CostCeiling(assignment))
        );
        int places = Decimals.PlacesWithin(Decimals.Scaled(1, digits) * ceiling);
        return new(Decimals.RoundDown(floor, places), Decimals.RoundUp(ceiling, places));
    }

    /// <summary>An assignment that the search left, and each pair of pieces that its cuts leave.</summary>
    private sealed record Candidate(BigInteger Assignment, CoqTerm Term, WeberPiece[][] Pairs);
}
