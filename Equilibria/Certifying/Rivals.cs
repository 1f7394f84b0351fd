using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One firm's active rivals, and which of them is cheapest for each customer.</summary>
internal sealed class Rivals
{
    private readonly FramedGame game;
    private readonly Subset[] sure;
    private readonly List<(int Position, int[] Firms)> doubtful = [];

    /// <param name="game">The game.</param>
    /// <param name="mover">The firm whose rivals these are.</param>
    /// <param name="sites">Where each firm stands; null for an idle one. The mover's own is ignored.</param>
    /// <param name="ladder">Compares the costs of rivals at points.</param>
    public Rivals(FramedGame game, int mover, Whereabouts?[] sites, SignLadder ladder)
    {
        (this.game, Mover, Ladder) = (game, mover, ladder);
        Sites = sites
            .Index()
            .Where(site => site.Index != mover && site.Item is not null)
            .ToDictionary(site => site.Index, site => site.Item!);
        if (Sites.Count <= 1)
        {
            sure = [.. game.AllFirms.Select(firm => Sites.ContainsKey(firm) ? game.Points.All : game.Nobody)];
            return;
        }

        List<int>[] served = [.. sites.Select(_ => new List<int>())];
        for (int position = 0; position < game.Points.Count; position++)
        {
            int[] firms = PossiblyCheapest(position);
            if (firms is [int only])
                served[only].Add(position);
            else
                doubtful.Add((position, firms));
        }

        sure = Array.ConvertAll(served, members => Subset.Of(game.Points.Count, members));
    }

    public FramedGame Game => game;

    public Subset Everyone => game.Points.All;

    public int Mover { get; }

    public SignLadder Ladder { get; }

    /// <summary>Each rival's whereabouts, by its number.</summary>
    public Dictionary<int, Whereabouts> Sites { get; }

    public bool ArePoints => Sites.Values.All(site => site.IsPoint);

    /// <summary>The social cost without the mover. The rivals must be points.</summary>
    public Real CostOfEveryone => field ??= CostOf(Everyone);

    /// <summary>The rivals at one point each, given in order without the mover.</summary>
    public static Rivals At(FramedGame game, int mover, RealPoint[] sites, SignLadder ladder) =>
        new(
            game,
            mover,
            [
                .. game.AllFirms.Select(firm =>
                    firm == mover ? null : Whereabouts.At(sites[firm > mover ? firm - 1 : firm])
                ),
            ],
            ladder
        );

    /// <summary>A social cost as a sum of distances: less the mover's production for everybody, and over its rate.</summary>
    public DoubleInterval InMoversUnits(DoubleInterval socialCost) =>
        game.Firms[Mover] == FirmCosts.Usual
            ? socialCost
            : (socialCost - game.Producing(Mover, Everyone).Rough) / DoubleInterval.Of(game.Firms[Mover].TransportRate);

    /// <summary>Bounds on the cheapest rival's cost at a customer, wherever the rivals stand.</summary>
    public DoubleInterval RoughPrice(int position) =>
        Sites.Select(rival => game.RoughUnitCost(rival.Key, position, rival.Value)).Aggregate(DoubleInterval.Min);

    /// <summary>The cheapest rival's cost at a customer. The rivals must be points.</summary>
    public Real Price(int position) =>
        Sites.Select(rival => game.UnitCost(rival.Key, position, rival.Value.From)).Aggregate(Real.Min);

    /// <summary>What it costs the cheapest rivals to serve a set. They must be points.</summary>
    public Real CostOf(Subset customers) =>
        Real.Sum(
            Sites
                .Select(rival =>
                    game.Serving(rival.Key, customers.Except(sure[rival.Key].Complement()), rival.Value.From)
                )
                .Concat(
                    from customer in doubtful
                    where customers.Contains(customer.Position)
                    select Price(customer.Position) * game.Points.Weight(customer.Position)
                )
        );

    /// <summary>
    /// The assignments in which the mover captures a set, and the customers that it gives up go to a rival that may be their cheapest.
    /// </summary>
    public IEnumerable<Subset[]> AssignmentsAfter(Subset[] before, Subset captured)
    {
        Subset lost = before[Mover].Except(captured);
        return Assignments.Completing(
            [
                .. before.Select(
                    (set, firm) =>
                        firm == Mover ? captured : set.Except(captured).Union(lost.Except(sure[firm].Complement()))
                ),
            ],
            doubtful.FindAll(customer => lost.Contains(customer.Position))
        );
    }

    private int[] PossiblyCheapest(int position)
    {
        double ceiling = RoughPrice(position).Upper;
        List<int> firms = [];
        foreach ((int firm, Whereabouts site) in Sites)
        {
            if (game.RoughUnitCost(firm, position, site).Lower > ceiling)
                continue;

            // Between points one cheapest is enough, so a tie goes to the earlier.
            int earlier = site.IsPoint ? firms.FindIndex(other => Sites[other].IsPoint) : -1;
            Sign order =
                earlier < 0
                    ? Sign.Undecided
                    : Ladder.Compare(
                        game.UnitCost(firm, position, site.From),
                        game.UnitCost(firms[earlier], position, Sites[firms[earlier]].From)
                    );
            if (order == Sign.Undecided)
                firms.Add(firm);
            else if (order == Sign.Negative)
                firms[earlier] = firm;
        }

        return [.. firms];
    }
}
