using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>Judges a solver's answer in any game but the paper's, by its other search, its invariants and the checker.</summary>
internal sealed class GameJudge(
    IReadOnlyList<FirmCosts> firms,
    Distance distance,
    Func<Game, SearchMethod, Solution> solve
) : MarketJudge
{
    /// <summary>The most places at which every assignment is tried.</summary>
    public static int MostPlaces(int firms) =>
        firms switch
        {
            2 => 8,
            3 => 6,
            _ => 5,
        };

    protected override Func<Market, Solution> AnySearch(Random random)
    {
        SearchMethod method = random.Next(2) == 0 && CanAffordBoxes(random) ? SearchMethod.Pruned : SearchMethod.Sweep;
        return market => solve(new(market, firms, distance), Affordable(market, method));
    }

    protected override Judgement Examine(IReadOnlyList<Customer> rows, Random random, Deadline deadline)
    {
        Game game = new(Market.Of(rows), firms, distance);
        FloatMarket rounded = new(game.Market);
        SearchMethod method = Affordable(game.Market, SearchMethod.Sweep);
        Solution solution = solve(game, method);
        Judgement Conclude(StressVerdict verdict, string reason, int open = 0) =>
            new(verdict, reason, open, solution.Rungs);
        if (!solution.IsComplete)
            return AskTheChecker(solution, deadline) with { Rungs = solution.Rungs };
        if (solution.Nash is not [{ IsSocialOptimum: true }, ..])
            return Conclude(StressVerdict.Failed, "no Nash equilibrium is a social optimum");

        Variant same = new("the box search", game, [.. Enumerable.Range(0, firms.Count)], point => point, 1, 1, 0);
        Outline[] answer = same.Round(solution, rounded, game);
        Solution boxed =
            method == SearchMethod.Pruned || !CanAffordBoxes(random) ? solution : solve(game, SearchMethod.Pruned);
        foreach (Variant variant in Variants(same, rows, random).Prepend(same))
        {
            Solution image = variant == same ? boxed : solve(variant.Game, method);
            if (!image.IsComplete)
            {
                return Conclude(
                    StressVerdict.Undecided,
                    $"with {variant.Name}, {image.Undecided[0]}",
                    image.Undecided.Count
                );
            }

            if (!Answer.Same(answer, variant.Round(image, rounded, game), (a, b) => a.Matches(b, game)))
                return Conclude(StressVerdict.Failed, $"the answer changes with {variant.Name}");
        }

        return AskTheChecker(random.Next(2) == 0 ? solution : boxed, deadline) with
        {
            Rungs = solution.Rungs,
        };
    }

    // The boxes of five or six firms take seconds even in the smallest market.
    private bool CanAffordBoxes(Random random) => firms.Count < 5 || random.Next(10) == 0;

    // A customer that is planted to force a tie can add one place.
    private SearchMethod Affordable(Market market, SearchMethod method) =>
        market.Customers.Count > MostPlaces(firms.Count) + 1 ? SearchMethod.Pruned : method;

    private IEnumerable<Variant> Variants(Variant same, IReadOnlyList<Customer> rows, Random random)
    {
        Game With(Market market, Func<FirmCosts, FirmCosts> change) => new(market, firms.Select(change), distance);
        Market market = same.Game.Market;
        Rational shift = new(random.Next(1, 100), 7),
            factor = new(random.Next(1, 50), 13);
        yield return same with
        {
            Name = "a constant added to every cost",
            Game = With(market, firm => new(firm.ProductionCost + shift, firm.TransportRate)),
            CostShift = shift * market.TotalDemand,
        };
        yield return same with
        {
            Name = "all rates and costs scaled",
            Game = With(market, firm => new(firm.ProductionCost * factor, firm.TransportRate * factor)),
            CostScale = factor,
        };

        int turn = random.Next(1, firms.Count);
        int[] order = [.. same.Order[turn..], .. same.Order[..turn]];
        if (!order.Select(firm => firms[firm]).SequenceEqual(firms))
        {
            yield return same with
            {
                Name = "the firms swapped",
                Game = new(market, order.Select(firm => firms[firm]), distance),
                Order = order,
            };
        }

        // A scaling multiplies lengths and demands alike, and production costs must follow the lengths.
        Symmetry symmetry = Symmetry.AllOf(rows, distance, random).ElementAt(random.Next(6));
        Rational scale = symmetry.LengthScale;
        yield return new(
            symmetry.Name,
            With(Market.Of(symmetry.Rows), firm => new(firm.ProductionCost * scale, firm.TransportRate)),
            same.Order,
            symmetry.Back,
            scale,
            scale * scale,
            0
        );
    }

    /// <summary>An entry rounded to doubles, with its firms in the original order.</summary>
    private sealed record Outline(SiteOutline[] Sites, double Cost, Verdict IsOptimum, bool IsRegion)
    {
        public bool Matches(Outline other, Game game) =>
            (IsOptimum, IsRegion) == (other.IsOptimum, other.IsRegion)
            && Math.Abs(Cost - other.Cost) <= Answer.Rounding
            && game.Reorderings()
                .Any(order => Sites.Index().All(site => site.Item.Matches(other.Sites[order[site.Index]])));
    }

    /// <summary>A site in the original's plane: rounded, or by what is exact about it however it is cut into parts.</summary>
    private sealed record SiteOutline(Run? Rounded, (ConvexPolygon Hull, Rational Area)? Exactly)
    {
        public static SiteOutline Of(Site site, Variant variant, FloatMarket rounded)
        {
            if (site.Kind == SiteKind.Anywhere || variant.Game.Distance is not GridDistance)
            {
                return new(
                    site.Kind == SiteKind.Anywhere ? null : rounded.Round(site, variant.Back, variant.LengthScale),
                    null
                );
            }

            ConvexPolygon[] parts =
            [
                .. site.Parts.Select(part =>
                    ConvexPolygon.Around(part.Corners.Select(corner => variant.Back(corner.Exact!.Value)))
                ),
            ];
            return new(
                null,
                (
                    ConvexPolygon.Around(parts.SelectMany(part => part.Corners)),
                    Exact.Sum(parts.Select(part => part.Area))
                )
            );
        }

        public bool Matches(SiteOutline other) =>
            (Rounded, other.Rounded) is (Run a, Run b) ? Answer.Same(a, b)
            : (Exactly, other.Exactly) is ({ } first, { } second)
                ? first.Area == second.Area && first.Hull.Corners.SequenceEqual(second.Hull.Corners)
            : this == other;
    }

    /// <summary>The same game written another way. Its k-th firm is the original's Order[k].</summary>
    private sealed record Variant(
        string Name,
        Game Game,
        int[] Order,
        Func<Point, Point> Back,
        Rational LengthScale,
        Rational CostScale,
        Rational CostShift
    )
    {
        public Outline[] Round(Solution solution, FloatMarket rounded, Game original)
        {
            Rational unit =
                original.Market.TotalDemand
                * original.Firms.Max(firm =>
                    firm.ProductionCost
                    + firm.TransportRate * (original.Market.Extent.IsZero ? 1 : original.Market.Extent)
                )
                * CostScale;
            return
            [
                .. solution.Nash.Select(entry => new Outline(
                    [
                        .. Order.Select(
                            (_, firm) => SiteOutline.Of(entry.Firms[Array.IndexOf(Order, firm)].Site, this, rounded)
                        ),
                    ],
                    ExactNumber.ToDouble((entry.SocialCost.Approximate(unit / 1_000_000_000_000) - CostShift) / unit),
                    entry.SocialOptimum,
                    entry.IsRegion
                )),
            ];
        }
    }
}
