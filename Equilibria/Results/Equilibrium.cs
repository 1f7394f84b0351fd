using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A family of equilibria with one social cost: every profile that takes one site from each firm's. Like firms may swap, and
/// those profiles are not listed again.
/// </summary>
public sealed class Equilibrium
{
    private readonly Family? family;

    private Equilibrium(Game game, Family? family, Firm[] firms, Real socialCost, Verdict socialOptimum)
    {
        (Game, this.family, Firms, SocialCost, SocialOptimum) = (game, family, firms, socialCost, socialOptimum);
        Witness = family
            ?.Witness?.Select(site => site is null ? null : Market.Points.Frame.Leave(site.FramedFrom))
            .ToArray();
    }

    /// <summary>Each firm's part, in the game's order. Of like firms, the one that serves the leftmost customer is first.</summary>
    public IReadOnlyList<Firm> Firms { get; }

    /// <summary>The first firm.</summary>
    public Firm First => Firms[0];

    /// <summary>The second firm.</summary>
    public Firm Second => Firms[1];

    /// <summary>The total cost of production and delivery.</summary>
    public Real SocialCost { get; }

    /// <summary>Whether no sites at all have a lower social cost.</summary>
    public Verdict SocialOptimum { get; }

    /// <summary><see cref="SocialOptimum"/> as a bool.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public bool IsSocialOptimum => SocialOptimum.Demand("this equilibrium is a social optimum");

    /// <summary>
    /// Whether the entry stands for only some of its profiles, which <c>Contains</c> tells. So does a local entry with two segments,
    /// which may hold none; an entry with an idle firm, which holds at least when that is far away; and one with a <see cref="Witness"/>.
    /// </summary>
    public bool IsRegion => family?.IsRegion ?? false;

    /// <summary>
    /// Where only part of a product of several segments is Nash, one profile that is proved to be; else null. An idle firm has no point.
    /// </summary>
    public IReadOnlyList<RealPoint?>? Witness { get; }

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The market.</summary>
    public Market Market => Game.Market;

    /// <summary>Each firm's site, as <see cref="Game.Check(IReadOnlyList{Site}, SolveOptions?, IProgress{StageProgress}?, CancellationToken)"/> takes them.</summary>
    public IReadOnlyList<Site> Sites => [.. Firms.Select(firm => firm.Site)];

    /// <summary>Whether the whole entry is Nash. For a local region, that is every pair from its two segments.</summary>
    public Verdict Nash { get; private init; } = Verdict.Yes;

    /// <summary><see cref="Nash"/> as a bool.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public bool IsNash => Nash.Demand("all of this entry is Nash");

    /// <summary>The entries of <see cref="Solution.Nash"/> that are proved to share a pair with this one. A Nash entry is its own one part.</summary>
    public IReadOnlyList<Equilibrium> NashParts
    {
        get => field ?? [this];
        private init;
    }

    /// <summary>The entry's number in tables and figures, from 1. A local entry that is all Nash has that of a Nash entry which holds it.</summary>
    public int Number
    {
        get => field == 0 && NashParts is [Equilibrium part, ..] && part != this ? part.Number : field;
        internal set;
    }

    /// <summary>For a Nash entry, its closest deviations, if <see cref="SolveOptions.Deviations"/> asked for them; else null.</summary>
    public Margins? Margins { get; internal set; }

    /// <summary>Each firm's set, with a tied customer in one of them.</summary>
    internal Subset[] Assignment =>
        [.. Firms.Select((firm, index) => family?.Sites[index]?.Set.Members ?? firm.Served)];

    /// <summary>The same for all entries that are not proved to differ in cost, and otherwise in the order of their costs.</summary>
    internal int CostRank { get; private init; }

    /// <summary>Whether this exact pair is one of the family, with like firms in either order.</summary>
    /// <exception cref="ArgumentException">The game has more than two firms.</exception>
    public Verdict Contains(Point first, Point second, int precisionBudget = PrecisionBudget.Default) =>
        Contains([first, second], precisionBudget);

    /// <summary>Whether these exact sites are one of the family, with like firms in any order.</summary>
    /// <exception cref="ArgumentException">There is not one site for each firm.</exception>
    public Verdict Contains(IReadOnlyList<Point> sites, int precisionBudget = PrecisionBudget.Default)
    {
        Point[] framed = Array.ConvertAll(Game.OneForEachFirm(sites), Market.Points.Frame.Enter);
        if (family is null)
            return Verdicts.Of(sites.Contains(Market.Customers[0].Location));
        using Work work = new(new() { PrecisionBudget = precisionBudget }, null, default);
        return Verdicts
            .All(
                Game.Reorderings()
                    .Select(order =>
                        Membership.Of(Game.Framed, family, Array.ConvertAll(order, firm => framed[firm]), work).Not()
                    )
            )
            .Not();
    }

    /// <summary>Finds so many deviations of least loss. The first one's loss is the margin by which the equilibrium holds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is not from 1 to 1,000.</exception>
    /// <exception cref="InvalidOperationException">The entry is not proved to be Nash.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Margins ClosestDeviations(
        int count = 1,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using Work work = new(options, null, cancellationToken);
        return Nash == Verdict.Yes
            ? ClosestDeviations(Margins.Require(count, 1), new Certifier(Game.Framed, work), work.Ladder.Budget)
            : throw new InvalidOperationException(
                "Only a Nash entry has a margin. For any sites, use Check and then ClosestDeviations."
            );
    }

    /// <summary>The sites and the social cost, in proved digits.</summary>
    public override string ToString() => $"{string.Join(" against ", Firms)}, social cost {SocialCost}";

    /// <param name="game">The game.</param>
    /// <param name="family">The sites.</param>
    /// <param name="cost">The social cost in the frame, and its rank.</param>
    /// <param name="socialOptimum">Whether that is the least.</param>
    /// <param name="share">For a local entry, how much of it is Nash.</param>
    internal static Equilibrium Of(
        FramedGame game,
        Family family,
        (Real Framed, int Rank) cost,
        Verdict socialOptimum,
        NashShare? share = null
    )
    {
        Subset[] served = Array.ConvertAll(family.Sites, site => site?.Set.Members ?? game.Nobody);
        if (game.Game.IsPapers && family.IsPoint && family.CustomerPairs.Any())
        {
            // Several partitions may share this pair. Leaving out the tied customers makes them all give one entry.
            served = Division
                .By(game, Array.ConvertAll(family.Sites, site => game.Points[((Subsegment)site!).Customers.Single()]))
                .Outright;
            if (Subset.Compare(served[0], served[1]) > 0)
                (served, family) = ([served[1], served[0]], family with { Sites = [family.Sites[1], family.Sites[0]] });
        }

        // A tied customer adds the same to both sums, so the whole set can stand for those served.
        Real? Profit(int firm)
        {
            WeberPart?[] others = [.. family.Sites[..firm], .. family.Sites[(firm + 1)..]];
            if (family.Sites[firm] is not { Set: var own })
                return Real.Zero;
            if (!others.All(site => site is { IsPoint: true }))
                return null;
            var rivals = Rivals.At(game, firm, Array.ConvertAll(others, site => site!.FramedFrom), new SignLadder());
            return game.Points.Frame.LeaveCost(rivals.CostOf(own.Members) - game.Serving(firm, own));
        }

        (Real, Real)? Range(int firm)
        {
            if (
                family.Sites.Contains(null)
                || family.Sites.Where((_, other) => other != firm).All(site => site!.IsPoint)
            )
            {
                return null;
            }

            try
            {
                (Real least, Real greatest) = Losses.ProfitRange(game, family, firm);
                return (game.Points.Frame.LeaveCost(least), game.Points.Frame.LeaveCost(greatest));
            }
            catch (Exception limit) when (limit is TooManyTiesException or TimeLimitException)
            {
                return null;
            }
        }

        Firm[] firms =
        [
            .. family.Sites.Select(
                (site, firm) =>
                    new Firm(
                        game.Game.Market,
                        site?.ToSite() ?? Site.Anywhere,
                        served[firm],
                        () => Profit(firm),
                        () => Range(firm)
                    )
            ),
        ];
        return new(game.Game, family, firms, game.LeaveSocialCost(cost.Framed), socialOptimum)
        {
            CostRank = cost.Rank,
            Nash = share?.IsWhole ?? Verdict.Yes,
            NashParts = share?.Parts!,
        };
    }

    /// <summary>How far the firm that has farthest to go is from its site here, in the best order of like firms.</summary>
    internal Real DistanceTo(IReadOnlyList<RealPoint> sites)
    {
        Real[][] apart = [.. Firms.Select(firm => sites.Select(site => firm.Site.DistanceTo(site)).ToArray())];
        return Game.Reorderings()
            .Select(order => order.Select((site, firm) => apart[firm][site]).Aggregate(Real.Max))
            .Aggregate(Real.Min);
    }

    internal Margins ClosestDeviations(int count, Certifier certifier, int budget)
    {
        OpenQuestions questions = new(new(budget));
        Family sites = family ?? new(WeberPart.AllOf(certifier.Weber(Market.Points.All)), null);
        return new MarginSearch(certifier, count, questions).Run(Losses.Over(Game.Framed, sites, questions));
    }

    /// <summary>In the paper's game, a firm at the only customer leaves its rival free to be anywhere at all.</summary>
    internal static Equilibrium OfSingleCustomer(Game game) =>
        new(
            game,
            null,
            [
                new Firm(game.Market, Site.At(game.Market.Customers[0].Location), game.Market.Points.All, () => null),
                new Firm(game.Market, Site.Anywhere, Subset.Empty(1), () => Real.Zero),
            ],
            Real.Zero,
            Verdict.Yes
        );
}
