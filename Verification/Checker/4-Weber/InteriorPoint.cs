namespace LocationGame.Checker;

/// <summary>A Weber point that is proved to be no customer, and its cost: in closed form or in unknowns.</summary>
internal sealed class InteriorPoint
{
    private const int MostGuesses = 8;

    private readonly Market market;
    private readonly int[] set;
    private readonly Func<Precision, Located<BigInterval>> refine;
    private (Point Site, Real Cost)? closedForm,
        inUnknowns;
    private int guessedBits;

    public InteriorPoint(Market market, int[] set, WeberSearch search, Located<Interval> rough)
    {
        (this.market, this.set, refine) = (market, set, precision => search.Refine(rough, precision));
        var x = new Real(rough.X, p => refine(p).X, tower => Exact(tower).Site.X.Exact(tower));
        var y = new Real(rough.Y, p => refine(p).Y, tower => Exact(tower).Site.Y.Exact(tower));
        var cost = new Real(rough.Cost, p => refine(p).Cost, tower => Exact(tower).Cost.Exact(tower));
        WeberSet = new WeberSet(new Point(x, y), null, () => cost);
    }

    public WeberSet WeberSet { get; }

    private Customer[] Customers =>
        field ??= [.. set.Select(i => new Customer(market.Places[i], market.ExactDemands[i]))];

    private Shape Shape => field ??= new Shape(market, Customers);

    private (Point Site, Real Cost) Exact(Tower tower)
    {
        if (closedForm is null && guessedBits < tower.Precision.Bits)
            (closedForm, guessedBits) = (ClosedForm(tower), tower.Precision.Bits);
        return closedForm ?? (inUnknowns ??= InUnknowns(tower.Precision));
    }

    private (Point Site, Real Cost) InUnknowns(Precision precision)
    {
        var (shape, axisCost) = Sliding.Of(market, Customers, Shape, WeberSet.From, precision) ?? (Shape, 0);
        var (site, rest) = market.SimilarSets.InUnknowns(shape, WeberSet.From, WeberSet.Cost - axisCost);
        return (site, rest + axisCost);
    }

    private (Point Site, Real Cost)? ClosedForm(Tower tower)
    {
        if (set.Length == 3 && market.Smooth.IsRound)
            return (new Triangle(market, set).WeberPoint(), new Triangle(market, set).Cost());
        var site = Shape.HasRotation
            ? Shape.Centroid
            : Guesses(tower.Precision).FirstOrDefault(guess => Balances(guess, tower));
        return site is null ? null : (site, market.Cost(set, site));
    }

    private IEnumerable<Point> Guesses(Precision precision)
    {
        var box = refine(precision);
        return !box.X.IsBounded
            ? []
            : ClosedFormGuess
                .For(market.Smooth.IsRound ? Customers : [], box.X, box.Y, precision.Token)
                .Take(MostGuesses)
                .Where(guess => guess.Radicand.Sign > 0)
                .Select(guess => guess.Rational + ((Real)guess.Radicand).Sqrt() * (Point)guess.Direction);
    }

    // Whether the gradient vanishes exactly. A customer at the site leaves it unbounded, or gives a subgradient.
    private bool Balances(Point site, Tower tower)
    {
        var pull = market.Pull(set, site);
        Real[] parts = [pull.X, pull.Y];
        return parts.All(part => part.Enclose(tower.Precision) is { IsBounded: true, Sign: null })
            && parts.All(part => tower.Sign(part.Exact(tower)) == 0);
    }
}
