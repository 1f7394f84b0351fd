using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One firm's move to a best site for some customers, whom it then serves.</summary>
public sealed class Move
{
    internal Move(Market market, int firm, Subset before, WeberSet? after)
    {
        Subset served = after?.Members ?? Subset.Empty(market.Points.Count);
        (Firm, Site) = (firm, after is null ? Site.Anywhere : Site.Of(after));
        (CustomerIndices, Won, Lost) = (
            new IndexList(market.Points, served),
            new IndexList(market.Points, served.Except(before)),
            new IndexList(market.Points, before.Except(served))
        );
    }

    /// <summary>The firm that moves, numbered from 0.</summary>
    public int Firm { get; }

    /// <summary>The Weber set of its new customers; anywhere if it gives up all.</summary>
    public Site Site { get; }

    /// <summary>Where its new customers are in <see cref="Market.Customers"/>.</summary>
    public IReadOnlyList<int> CustomerIndices { get; }

    /// <summary>Those of them that it did not serve before.</summary>
    public IReadOnlyList<int> Won { get; }

    /// <summary>The customers that it gives up.</summary>
    public IReadOnlyList<int> Lost { get; }

    /// <summary>The firm, from 1, and its new site.</summary>
    public override string ToString() => FormattableString.Invariant($"firm {Firm + 1} moves to {Site}");
}

/// <summary>An assignment of customers to two firms, and a maximal interval of a parameter in which it has a Nash equilibrium.</summary>
public sealed class Branch
{
    internal Branch(VariedGame varied, WeberSet?[] sets, Stretch stretch)
    {
        (Game game, Parameter parameter) = (varied.Framed.Game, varied.Parameter);
        PointSet points = game.Market.Points;
        Subset Served(int firm) => sets[firm]?.Members ?? varied.Framed.Nobody;
        Move? MoveOf(Limit end) =>
            end.Reason is (int mover, var set) ? new(game.Market, mover, Served(mover), set) : null;
        LinearFunction Serving(int firm, Subset customers, Real framedDistances)
        {
            (Real demand, Real distances) = (
                Exact.Sum(customers.Members().Select(points.OriginalWeight)),
                points.Frame.LeaveCost(framedDistances)
            );
            (Real making, Real carrying) = (
                demand * game.Firms[firm].ProductionCost,
                distances * game.Firms[firm].TransportRate
            );
            return firm != parameter.Firm ? new(making + carrying, 0)
                : varied.IsCost ? new(carrying, demand)
                : new(making, distances);
        }

        (Sets, Stretch) = (sets, stretch);
        From = varied.Leave(stretch.From.Value);
        To =
            ReferenceEquals(stretch.From.Value, stretch.To.Value)
            || (stretch.From.Value.Constant is { } only && only == stretch.To.Value.Constant)
                ? From
                : varied.Leave(stretch.To.Value);
        (PaysBelow, PaysAbove) = (MoveOf(stretch.From), MoveOf(stretch.To));
        Sites = Array.ConvertAll(sets, set => set is null ? Site.Anywhere : Site.Of(set));
        CustomerIndices = [.. varied.Framed.AllFirms.Select(firm => new IndexList(points, Served(firm)))];
        LinearFunction[] own = [.. sets.Select((set, firm) => Serving(firm, Served(firm), set?.FramedCost ?? 0))];
        SocialCost = new(own[0].Intercept + own[1].Intercept, own[0].Slope + own[1].Slope);
        Profits =
        [
            .. sets.Select(
                (set, firm) =>
                    set is null ? new(0, 0)
                    : sets[1 - firm] is { IsPoint: true } rival
                        ? Serving(1 - firm, set.Members, game.Distance.Sum(points, set.Members, rival.Start))
                            .Minus(own[firm])
                    : null
            ),
        ];
    }

    /// <summary>Its number in tables and figures, from 1.</summary>
    public int Number { get; internal set; }

    /// <summary>The least value of the parameter. Both ends belong to the branch.</summary>
    public Real From { get; }

    /// <summary>The greatest value.</summary>
    public Real To { get; }

    /// <summary>Whether the two ends are equal.</summary>
    public bool IsSingleValue => ReferenceEquals(From, To);

    /// <summary>Each firm's whole Weber set, or anywhere for an idle firm. At a given value, only part of a segment may be Nash.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>For each firm, where its customers are in <see cref="Market.Customers"/>.</summary>
    public IReadOnlyList<IReadOnlyList<int>> CustomerIndices { get; }

    /// <summary>A move that pays just below <see cref="From"/>; null where the branch runs on beyond the range.</summary>
    public Move? PaysBelow { get; }

    /// <summary>A move that pays just above <see cref="To"/>, or null likewise.</summary>
    public Move? PaysAbove { get; }

    /// <summary>The social cost.</summary>
    public LinearFunction SocialCost { get; }

    /// <summary>Each firm's profit; null where it varies with the rival's site.</summary>
    public IReadOnlyList<LinearFunction?> Profits { get; }

    /// <summary>Whether it is a social optimum at some value.</summary>
    public Verdict SocialOptimum { get; internal set; }

    /// <summary>If so, the closed interval in which it is; else null.</summary>
    public (Real From, Real To)? Optimal { get; internal set; }

    internal WeberSet?[] Sets { get; }

    internal Stretch Stretch { get; }

    /// <summary>The sites and the interval, in proved digits.</summary>
    public override string ToString() =>
        $"{string.Join(" against ", Sites)}, {(IsSingleValue ? $"at {From}" : $"from {From} to {To}")}";
}
