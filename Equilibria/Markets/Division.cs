using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>How firms at exact sites divide the customers.</summary>
/// <param name="Outright">For each firm, those for whom it alone is cheapest.</param>
/// <param name="Tied">For each firm, those for whom it is one of several cheapest.</param>
internal sealed record Division(Subset[] Outright, Subset[] Tied)
{
    public Subset First => Outright[0];

    public Subset Second => Outright[1];

    /// <summary>The division by sites given in the frame.</summary>
    /// <exception cref="ArithmeticException">Two costs agree to the default budget, but are not proved equal.</exception>
    public static Division By(FramedGame game, params RealPoint[] sites)
    {
        int count = game.Points.Count;
        Whereabouts[] at = Array.ConvertAll(sites, Whereabouts.At);
        List<int>[] outright = [.. sites.Select(_ => new List<int>())],
            tied = [.. sites.Select(_ => new List<int>())];
        Sign Compare(int position, int firm, int other) =>
            sites[firm].Exact is { } site && sites[other].Exact is { } otherSite
                ? game.CompareCosts(position, firm, site, other, otherSite)
                : Real.Compare(
                    game.UnitCost(firm, position, sites[firm]),
                    game.UnitCost(other, position, sites[other])
                );

        List<int> cheapest = [];
        for (int position = 0; position < count; position++)
        {
            cheapest.Clear();
            DoubleInterval least = default;
            for (int firm = 0; firm < sites.Length; firm++)
            {
                DoubleInterval cost = game.RoughUnitCost(firm, position, at[firm]);
                Sign order =
                    firm == 0 || cost.Upper < least.Lower ? Sign.Negative
                    : cost.Lower > least.Upper ? Sign.Positive
                    : Compare(position, firm, cheapest[0]);
                if (order == Sign.Undecided)
                {
                    Deadline.Check();
                    throw new ArithmeticException(
                        $"It is undecided which firm is cheapest for the customer at {game.Points.Original(position)}."
                    );
                }

                if (order == Sign.Negative)
                {
                    cheapest.Clear();
                    least = cost;
                }

                if (order != Sign.Positive)
                    cheapest.Add(firm);
            }

            foreach (int firm in cheapest)
                (cheapest.Count == 1 ? outright : tied)[firm].Add(position);
        }

        return new([.. outright.Select(set => Subset.Of(count, set))], [.. tied.Select(set => Subset.Of(count, set))]);
    }

    /// <summary>Each firm's customers, when a tied one goes to the first of its firms.</summary>
    public Subset[] Assignment() =>
        [
            .. Outright.Select(
                (set, firm) => set.Union(Tied.Take(firm).Aggregate(Tied[firm], (rest, taken) => rest.Except(taken)))
            ),
        ];
}
