using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>An entry that is proved to hold an equilibrium which some typed sites give to about their last digits.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="IsCorrectlyRounded">Whether each coordinate is within half a unit of its last digit, rather than a few.</param>
/// <param name="Distance">How far the firm that has farthest to go is from that equilibrium.</param>
internal sealed record RoundedEntry(Equilibrium Entry, bool IsCorrectlyRounded, Real Distance)
{
    // Printed tables often come from an iteration that stopped a few units short.
    private const int MostUnitsOff = 5;

    // Few digits fit too much, so no coordinate may be off by more than the market's extent over this.
    private const int PartsOfExtent = 200;

    /// <summary>The first entry that rounds to the sites or, failing that, nearly does; null if none is proved to.</summary>
    /// <param name="solution">The entries.</param>
    /// <param name="sites">One for each firm.</param>
    /// <param name="units">For each site, the unit of each coordinate's last digit.</param>
    /// <param name="areUnitsExact">False if the units are estimates, from which no correct rounding follows.</param>
    public static RoundedEntry? Of(Solution solution, Point[] sites, Point[] units, bool areUnitsExact)
    {
        SignLadder ladder = new(solution.Budget);
        Rational most = solution.Market.Extent / PartsOfExtent;
        IEnumerable<RoundedEntry> Within(Rational count, bool isCorrectlyRounded)
        {
            Box[] boxes =
            [
                .. sites.Zip(units, (site, unit) =>
                    new Box(site, new(Exact.Min(most, unit.X * count), Exact.Min(most, unit.Y * count)), ladder)
                ),
            ];
            return from entry in solution.Entries
                let points = entry
                    .Firms.Select(firm => Array.ConvertAll(boxes, box => box.PointOf(firm.Site)))
                    .ToArray()
                from order in solution.Game.Reorderings()
                let own = Array.ConvertAll(order, site => boxes[site])
                let profile = EquilibriumIn(entry, own, [.. order.Select((site, firm) => points[firm][site])], ladder)
                where profile is not null
                select new RoundedEntry(
                    entry,
                    isCorrectlyRounded,
                    profile.Zip(own, (point, box) => point.DistanceTo(box.Centre)).Aggregate(Real.Max)
                );
        }

        return (areUnitsExact ? Within(Exact.Half, true) : []).Concat(Within(MostUnitsOff, false)).FirstOrDefault();
    }

    /// <summary>An equilibrium of the entry with each firm in its box, given a point of each firm's site there.</summary>
    private static RealPoint[]? EquilibriumIn(Equilibrium entry, Box[] boxes, RealPoint?[] points, SignLadder ladder)
    {
        if (points.Contains(null))
            return null;
        if (entry.Witness?.Zip(boxes).All(pair => pair.First is { } at && pair.Second.Contains(at)) == true)
            return [.. entry.Witness.OfType<RealPoint>()];
        RealPoint[] profile = [.. points.OfType<RealPoint>()];
        return !entry.IsRegion || IsInRegion(entry, profile, ladder.Budget) ? profile : null;
    }

    /// <summary>A region holds only those profiles from its sites that keep its assignment and are equilibria.</summary>
    private static bool IsInRegion(Equilibrium entry, RealPoint[] profile, int budget)
    {
        try
        {
            PairCheck check = entry.Game.Check(
                [.. profile],
                findNearest: false,
                new() { PrecisionBudget = budget },
                null,
                default
            );
            return (entry.Nash == Verdict.Yes ? check.Nash : check.Local) == Verdict.Yes
                && entry
                    .Firms.Zip(check.Outcome.Division.Outright, check.Outcome.Division.Tied)
                    .All(firm => firm.First.Served.Except(firm.Second).Except(firm.Third).Count == 0);
        }
        catch (ArithmeticException)
        {
            // It is undecided which firm is cheapest for some customer.
            return false;
        }
    }

    /// <summary>The places whose coordinates are within half a side of the centre's.</summary>
    private sealed record Box(Point Centre, Point HalfSides, SignLadder Ladder)
    {
        public bool Contains(RealPoint point) =>
            IsWithin(point.X - Centre.X, HalfSides.X) && IsWithin(point.Y - Centre.Y, HalfSides.Y);

        /// <summary>A point of a site that is proved to be in the box; null if none is found.</summary>
        public RealPoint? PointOf(Site site) => site.Parts.SelectMany(Proposals).FirstOrDefault(Contains);

        private bool IsWithin(Real offset, Rational halfSide) =>
            Ladder.Compare(halfSide, offset).IsNotNegative() == Verdict.Yes
            && Ladder.Compare(offset, -halfSide).IsNotNegative() == Verdict.Yes;

        /// <summary>Points of a convex site: the nearest to the centre, and one amid the site's part of the box.</summary>
        private IEnumerable<RealPoint> Proposals(Site site)
        {
            if (site.Kind is SiteKind.Point or SiteKind.Anywhere)
                return [site.Kind == SiteKind.Point ? site.From : Centre];

            // Any rational stand-in for an irrational end will do, since each proposal is a point of the true segment.
            Rational width = Exact.Max(HalfSides.X, HalfSides.Y) is { IsZero: false } halfSide
                ? halfSide / 1_000_000
                : 1;
            Point[] corners =
            [
                .. site.Corners.Select(at => at.Exact ?? new(at.X.Approximate(width), at.Y.Approximate(width))),
            ];
            ConvexPolygon? inside = ConvexPolygon
                .Around(corners)
                .Clip(at => HalfSides.X + Centre.X - at.X)
                ?.Clip(at => HalfSides.X - Centre.X + at.X)
                ?.Clip(at => HalfSides.Y + Centre.Y - at.Y)
                ?.Clip(at => HalfSides.Y - Centre.Y + at.Y);
            if (inside is null)
                return [];
            Point middle = inside.Corners.Aggregate((a, b) => a.Toward(b, Exact.Half));
            if (corners is not [Point start, Point end])
                return [inside.Contains(Centre) ? Centre : middle];

            // An excluded end that is typed exactly is meant exactly.
            if ((Centre == start && !site.FromIncluded) || (Centre == end && !site.ToIncluded))
                return [];
            return from near in new[] { Centre, middle }
                let share = start == end
                    ? Exact.Half
                    : near.Minus(start).Dot(end.Minus(start)) / end.SquaredDistanceTo(start)
                where (share > 0 || site.FromIncluded) && (share < 1 || site.ToIncluded)
                select site.Along(Exact.Max(0, Exact.Min(1, share)).CanonicalForm);
        }
    }
}
