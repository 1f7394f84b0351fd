using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The assignments of the boxes that a walk stops at. Each call is about the box that the tests last measured.</summary>
internal sealed class BoxLeaves(FramedGame game, int[] firms, BoxTests tests)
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
            int[] possible = tests.Possible(position);
            if (
                Array.TrueForAll(possible, k => box[k].PinnedAt is not null)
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

    /// <summary>In a cell for each firm, proposes the cheapest assignment at the centres of each choice of faces.</summary>
    public void ProposeCentres(Grid grid, Rectangle[] box)
    {
        (Subset[] sure, List<int> doubtful) = Sort();
        if (doubtful.Count == 0)
        {
            Propose([sure]);
            return;
        }

        // Only two active firms can leave anybody in doubt.
        Rational[][] first = CostsFromCentres(grid, 0, box[0].Lines!.Value, doubtful),
            second = CostsFromCentres(grid, 1, box[1].Lines!.Value, doubtful);
        Propose(
            from a in first
            from b in second
            let won = sure[0].With(doubtful.Where((_, index) => a[index] <= b[index]))
            select new[] { won, won.Complement() }
        );
    }

    private Rational[][] CostsFromCentres(Grid grid, int firm, GridRange cell, List<int> customers)
    {
        IEnumerable<Rational[]> Carriage(GridAxis axis, LineRange range)
        {
            (Rational from, Rational to) = (axis.Lines[range.First], axis.Lines[range.Last]);
            return new[] { from, (from + to) / 2, to }
                .Distinct()
                .Select(at =>
                    customers
                        .Select(position =>
                            (
                                game.Firms[firm].TransportRate * Rational.Abs(at - axis.Lines[axis.LineOf[position]])
                            ).CanonicalForm
                        )
                        .ToArray()
                );
        }

        Rational[][] across = [.. Carriage(grid.Axes[1], cell.V)];
        return
        [
            .. Carriage(grid.Axes[0], cell.U)
                .SelectMany(
                    _ => across,
                    (u, v) => u.Zip(v, (a, b) => game.Firms[firm].ProductionCost + a + b).ToArray()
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
}
