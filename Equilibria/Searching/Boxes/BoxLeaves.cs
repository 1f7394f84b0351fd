using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The assignments of the boxes that a walk stops at. Each call is about the box that the tests last measured.</summary>
internal sealed class BoxLeaves(FramedGame game, int[] firms, BoxTests tests, bool areCostsFixed)
{
    private readonly PointSet points = game.Points;

    public HashSet<Subset[]> Proposed { get; } = new(Assignments.Equality);

    /// <summary>Proposes every way to give each customer to a possible firm, unless there are more than are accepted.</summary>
    public bool TryProposeAll(Rectangle[] box, double accepted)
    {
        (Subset[] sure, List<int> doubtful) = Sort();
        List<(int Position, int[] Firms)> choices = [];
        double ways = 1;
        foreach (int position in doubtful)
        {
            int[] possible = [.. Enumerable.Range(0, firms.Length).Where(k => tests.IsPossible(k, position))];
            if (
                areCostsFixed
                && Array.TrueForAll(possible, k => box[k].PinnedAt is not null)
                && Cheapest(position, possible, box) is int cheapest
            )
            {
                possible = [cheapest];
            }

            choices.Add((position, Array.ConvertAll(possible, k => firms[k])));
            if ((ways *= possible.Length) > accepted)
                return false;
        }

        Propose(Assignments.Completing(sure, choices));
        return true;
    }

    /// <summary>In a cell for each firm, proposes the cheapest assignment at the centres of each choice of faces, if its Weber sets hold them.</summary>
    public void ProposeCentres(Grid grid, Rectangle[] box)
    {
        (Subset[] sure, List<int> doubtful) = Sort();
        if (doubtful.Count == 0)
        {
            Propose([sure]);
            return;
        }

        Dictionary<Subset, GridRange> known = [];
        GridRange Medians(Subset customers) =>
            known.TryGetValue(customers, out GridRange range) ? range : known[customers] = grid.Medians(customers);

        // Only two active firms can leave anybody in doubt.
        Face[] first = Faces(grid, 0, box[0].Lines!.Value, doubtful),
            second = Faces(grid, 1, box[1].Lines!.Value, doubtful);
        Propose(
            from a in first
            from b in second
            let won = sure[0].With(doubtful.Where((_, index) => a.Costs[index] <= b.Costs[index]))
            let lost = won.Complement()
            where
                won.Count > 0 && lost.Count > 0 && Medians(won).Contains(a.Closure) && Medians(lost).Contains(b.Closure)
            select new[] { won, lost }
        );
    }

    private Face[] Faces(Grid grid, int firm, GridRange cell, List<int> customers)
    {
        FirmCosts costs = game.Firms[firm];
        IEnumerable<(LineRange Range, Rational[] Costs)> Along(GridAxis axis, LineRange whole, Rational fixedCost) =>
            from range in whole.Ends.Select(line => new LineRange(line, line)).Append(whole).Distinct()
            let centre = (axis.Lines[range.First] + axis.Lines[range.Last]) / 2
            select (
                range,
                customers
                    .Select(position =>
                        (
                            fixedCost + costs.TransportRate * Rational.Abs(centre - axis.Lines[axis.LineOf[position]])
                        ).CanonicalForm
                    )
                    .ToArray()
            );

        (LineRange Range, Rational[] Costs)[] across = [.. Along(grid.Axes[1], cell.V, 0)];
        return
        [
            .. Along(grid.Axes[0], cell.U, costs.ProductionCost)
                .SelectMany(
                    _ => across,
                    (u, v) => new Face(new(u.Range, v.Range), [.. u.Costs.Zip(v.Costs, Exact.Add)])
                ),
        ];
    }

    /// <summary>Each firm's customers that have no other possible firm, and the rest.</summary>
    private (Subset[] Sure, List<int> Doubtful) Sort()
    {
        ulong[][] sure = [.. game.AllFirms.Select(_ => Subset.Words(points.Count))];
        List<int> doubtful = [];
        for (int position = 0; position < points.Count; position++)
        {
            if (tests.OnlyPossible(position) is >= 0 and var only)
                sure[firms[only]][position >> 6] |= 1UL << position;
            else
                doubtful.Add(position);
        }

        return (Array.ConvertAll(sure, words => new Subset(points.Count, words)), doubtful);
    }

    private void Propose(IEnumerable<Subset[]> assignments) =>
        Proposed.UnionWith(assignments.Where(sets => firms.All(firm => sets[firm].Count > 0)));

    /// <summary>The first of some pinned firms that is cheapest; null if that is undecided.</summary>
    private int? Cheapest(int position, int[] pinned, Rectangle[] box)
    {
        Point Site(int k) => points.Framed(box[k].PinnedAt!.Value);
        int best = pinned[0];
        foreach (int k in pinned[1..])
        {
            Sign order = game.CompareCosts(position, firms[k], Site(k), firms[best], Site(best));
            if (order == Sign.Undecided)
                return null;
            best = order == Sign.Negative ? k : best;
        }

        return best;
    }

    /// <summary>A face, and a firm's costs from its centre at the doubtful customers.</summary>
    private sealed record Face(GridRange Closure, Rational[] Costs);
}
