using System.Numerics;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>The customers that an assignment gives one firm: where their Weber points are, and what they cost from there.</summary>
internal sealed class FirmShare
{
    // A Weber point is guessed to be rational if it is this simple, in units of the market's extent.
    private const int LargestDenominator = 1_000_000;

    private readonly RoundedGame game;
    private readonly ExactCosts exact;
    private readonly int[] members;
    private readonly WeberSet? weber;
    private readonly Lazy<(SiteRegion Region, CoqTerm? Probes)?> location;

    public FirmShare(RoundedGame game, ExactCosts exact, int firm, BigInteger assignment)
    {
        (this.game, this.exact, Firm, Assignment) = (game, exact, firm, assignment);
        members = [.. game.Served(firm, assignment)];
        Customers = Array.ConvertAll(members, member => game.Game.Market.Customers[member]);
        weber = members.Length == 0 ? null : WeberSet.Of(Customers.Select(at => (at.Location, at.Demand)));
        location = new(Locate);
        Near = weber?.Kind switch
        {
            null => game.Extent.Middle,
            WeberKind.Customer => AtCustomer(game.Round(Approximate(weber.From))),
            _ => new(game.Round(Approximate(weber.From).Toward(Approximate(weber.To), Exact.Half)), 0),
        };
        Floor = game.ShareFloor(firm, assignment, Near, game.Extent.Corners);
        Ceiling = game.ShareCeiling(firm, assignment, Near.Centre);
    }

    public int Firm { get; }

    public BigInteger Assignment { get; }

    public Customer[] Customers { get; }

    public FirmCosts Costs => game.Game.Firms[Firm];

    /// <summary>A tangent plane that is all but level.</summary>
    public TangentProbe Near { get; }

    public BigInteger Floor { get; }

    public BigInteger Ceiling { get; }

    /// <summary>Whether Coq will agree with <see cref="Region"/>; more bits make it so.</summary>
    public bool IsLocated => location.Value is not null;

    public SiteRegion Region =>
        location.Value?.Region ?? throw new InvalidOperationException("The set is not located.");

    /// <summary>A rational Weber point, if one is known.</summary>
    public Point? ExactSite => location.Value?.Region is { Kind: not RegionKind.Within } region ? region.From : null;

    public CoqTerm Side(CoqTerm cuts) =>
        new("Side", Region.Term, CoqTerm.Option(location.Value?.Probes), Near.Term, cuts);

    /// <summary>The ways to bound exactly by how much this least cost exceeds another, as excess in Ties.v does.</summary>
    public IEnumerable<(CoqTerm How, Rational[] Excess)> ExcessOver(FirmShare other)
    {
        if (ExactSite is { } own && other.ExactSite is { } others)
        {
            yield return (
                new("AtPoints", own, others),
                [
                    .. ExactCosts.Cost(Costs, Customers, own),
                    .. ExactCosts.Times(-1, ExactCosts.Cost(other.Costs, other.Customers, others)),
                ]
            );
        }
        else if (Costs == other.Costs && ExactCosts.Congruence(Customers, other.Customers) is { } motion)
        {
            yield return (motion, []);
        }
    }

    private Point Approximate(RealPoint point) =>
        point.Exact ?? new(point.X.Approximate(game.Step), point.Y.Approximate(game.Step));

    /// <summary>The centre is off the customer by just enough for its slope to cancel the others' pull.</summary>
    private TangentProbe AtCustomer(GridPoint place)
    {
        BigInteger radius = BigInteger.One << (game.Bits / 2),
            weight = game.Weigh(members, member => game.Places[member] == place ? 1 : 0);
        BigInteger Pull(Func<GridPoint, BigInteger> coordinate) =>
            game.Weigh(members, member =>
                Offset(place, member) is var offset && offset == default
                    ? 0
                    : coordinate(offset) * radius / RoundedGame.Length(offset.X, offset.Y)
            );
        return new(new(place.X - Pull(at => at.X) / weight, place.Y - Pull(at => at.Y) / weight), radius);
    }

    private GridPoint Offset(GridPoint site, int member) =>
        new(site.X - game.Places[member].X, site.Y - game.Places[member].Y);

    private (SiteRegion, CoqTerm?)? Locate()
    {
        if (weber is null)
            return (new(RegionKind.Anywhere), null);
        (Point from, Point to) = (Approximate(weber.From), Approximate(weber.To));
        if (weber.Kind == WeberKind.Segment)
            return new[] { from, to }.All(IsWeber) ? (new(RegionKind.Between, from, to), null) : null;
        if ((weber.From.Exact ?? Guess(from)) is { } rational && exact.IsOnlyWeber(Customers, rational))
            return (SiteRegion.At(rational), null);
        return weber.Kind == WeberKind.Customer ? null : Enclose(from);
    }

    private bool IsWeber(Point site) => exact.IsWeber(Customers, site);

    private Point? Guess(Point near)
    {
        (Point origin, Rational size) = (Customers[0].Location, game.Game.Market.Extent);
        Rational Simplest(Rational offset) =>
            Exact.SimplestBetween((offset - game.Step) / size, (offset + game.Step) / size);
        Point guess = new(Simplest(near.X - origin.X), Simplest(near.Y - origin.Y));
        return BigInteger.Max(guess.X.Denominator, guess.Y.Denominator) <= LargestDenominator
            ? origin.Minus(guess.Times(-size))
            : null;
    }

    /// <summary>
    /// For each side of a small square, a probe at which the cost rises straight towards that side. By the inverse
    /// Hessian it is found however flat the cost is, and it is so near that the Hessian's error does not count.
    /// </summary>
    private (SiteRegion, CoqTerm?)? Enclose(Point near)
    {
        Rational half = Exact.TimesPowerOfTwo(game.Step, 2 * game.Bits / 3);
        SiteRegion square = new SiteRegion(
            RegionKind.Within,
            near.Minus(new(half, half)),
            near.Minus(new(-half, -half))
        ).RoundedOutward(Decimals.PlacesWithin(half));
        GridPoint centre = game.Round(near);
        BigInteger Bend(Func<GridPoint, BigInteger> product) => game.Weigh(members, member =>
            {
                GridPoint offset = Offset(centre, member);
                return (product(offset) << (2 * game.Bits))
                    / BigInteger.Pow(RoundedGame.Length(offset.X, offset.Y) + 1, 3);
            });
        BigInteger xx = Bend(at => at.X * at.X) + 1,
            xy = Bend(at => at.X * at.Y),
            yy = Bend(at => at.Y * at.Y) + 1,
            length = BigInteger.One << (game.Bits / 2);
        TangentProbe Toward(BigInteger x, BigInteger y) =>
            new(new(centre.X + length * x / (xx + yy), centre.Y + length * y / (xx + yy)), 0);

        (GridBox inner, GridBox all) = (game.BoxAround(square.Ends), game.Extent);
        (GridBox Beyond, TangentProbe Probe)[] sides =
        [
            (all with { East = inner.West + 1 }, Toward(-xx, -xy)),
            (all with { West = inner.East - 1 }, Toward(xx, xy)),
            (all with { North = inner.South + 1 }, Toward(-xy, -yy)),
            (all with { South = inner.North - 1 }, Toward(xy, yy)),
        ];
        return sides.All(side =>
            game.ShareCeiling(Firm, Assignment, side.Probe.Centre)
            < game.ShareFloor(Firm, Assignment, side.Probe, side.Beyond.Corners)
        )
            ? (square, new("Rectangle", Array.ConvertAll(sides, side => side.Probe.Term)))
            : null;
    }
}
