using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>A rival of the mover, at its Weber point or on a piece of its Weber segment.</summary>
internal sealed class Rival
{
    private readonly Market market;
    private readonly Share mover;
    private readonly Fraction from,
        to;
    private readonly double x,
        y,
        halfX,
        halfY,
        error;
    private readonly Interval cost,
        rate;

    public Rival(Market market, Share share, Share mover, Fraction from, Fraction to)
    {
        (this.market, Share, this.mover, this.from, this.to) = (market, share, mover, from, to);
        var (a, b) = (share.Segment?.At(from) ?? share.Weber.From, share.Segment?.At(to) ?? share.Weber.From);
        Interval midX = (a.X.Rough + b.X.Rough) / 2,
            midY = (a.Y.Rough + b.Y.Rough) / 2;
        (x, y) = (midX.Mid.Lo, midY.Mid.Lo);
        (halfX, halfY) = a == b ? (0, 0) : (b.X.Rough.Lo - x, b.Y.Rough.Lo - y);
        error = (
            4 * (midX.Width + midY.Width) + CaptureBound.DistanceError * (new Square(x, y, 0).Magnitude + Length)
        ).Hi;
        cost = Interval.Of((share.Firm.Cost - mover.Firm.Cost) / market.Extent / mover.Firm.Rate);
        (cost, rate) = (cost.Widen(4 * Interval.Ulp * cost.Abs()), Interval.Of(share.Firm.Rate / mover.Firm.Rate));
    }

    public Share Share { get; }

    /// <summary>At least the length of its piece, but for rounding.</summary>
    public double Length => 2 * (Math.Abs(halfX) + Math.Abs(halfY));

    public double Magnitude => Math.Abs(x) + Math.Abs(y);

    public bool IsFinite => (cost.Abs() + rate + error).Hi < 1e20;

    /// <summary>Its price at each customer, if it were that customer's firm.</summary>
    public Interval[] Prices =>
        field ??= Array.ConvertAll(market.Rough, at =>
            Price(new(at.X), new(at.Y), end: 0) is var (low, high) ? new Interval(low[0], high[0]) : default
        );

    /// <summary>An upper bound on its price where it stands, with no error of a distance in it.</summary>
    public double PriceAtSite => cost.Hi;

    public Rival[] Halves =>
        [new(market, Share, mover, from, (from + to) / 2), new(market, Share, mover, (from + to) / 2, to)];

    /// <summary>
    /// With the end 0, bounds on its price throughout its piece. With ±1, the values at that end of a lower bound that
    /// is linear and an upper bound that is convex.
    /// </summary>
    public (Vector<double> Low, Vector<double> High) Price(Vector<double> atX, Vector<double> atY, int end)
    {
        Vector<double> dx = new Vector<double>(x) - atX,
            dy = new Vector<double>(y) - atY;
        var (near, gx, gy) = end == 0 ? (market.Norm.Length(dx, dy), default, default) : market.Norm.Tangent(dx, dy);
        Vector<double> doubt = new Vector<double>(error) + CaptureBound.DistanceError * near,
            half = new(Length / 2),
            isClear = Vector.GreaterThan<double>(near - doubt, half),
            low = end == 0 ? near - half : near + end * (halfX * gx + halfY * gy),
            high = end == 0
                ? near + half
                : market.Norm.Length(dx + new Vector<double>(end * halfX), dy + new Vector<double>(end * halfY));
        return (
            new Vector<double>(cost.Lo) + rate.Lo * (isClear & (low - doubt)),
            new Vector<double>(cost.Hi) + rate.Hi * (high + doubt)
        );
    }
}

/// <summary>The prices of an assignment for one mover, with each of its rivals in a part of its Weber set.</summary>
internal sealed class RivalPrices(Assignment assignment, Share mover, Rival[] rivals, int[]? ends = null) : Prices
{
    public RivalPrices(Assignment assignment, Share mover)
        : this(
            assignment,
            mover,
            [.. assignment.Shares.Except([mover]).Select(share => new Rival(assignment.Market, share, mover, 0, 1))]
        ) { }

    public override Prices[] Corners =>
        field ??= Ends is [_] ? [] : [.. Ends.Select(choice => new RivalPrices(assignment, mover, rivals, choice))];

    private int[][] Ends =>
        [.. Choices.Of([.. rivals.Select(rival => rival.Share.Segment is null ? [0] : new[] { -1, 1 })])];

    public override double Magnitude => rivals.Max(rival => rival.Magnitude);

    public override bool AreFinite { get; } = rivals.All(rival => rival.IsFinite);

    public override void Fill(Columns customers, double[] low, double[] high, double[] owners)
    {
        var members = customers.Members;
        var (firmOf, count) = (assignment.Owners, customers.VectorCount);
        for (var i = 0; i < count * Vector<double>.Count; i++)
            owners[i] = i < members.Length ? firmOf[members[i]] - mover.Number : 0;

        Span<Vector<double>> x = Vectors(customers.X),
            y = Vectors(customers.Y),
            owner = Vectors(owners),
            lows = Vectors(low)[..count],
            highs = Vectors(high)[..count];
        lows.Fill(new(double.PositiveInfinity));
        highs.Fill(new(double.PositiveInfinity));
        foreach (var (k, rival) in rivals.Index())
        {
            var number = new Vector<double>(rival.Share.Number - mover.Number);
            for (var i = 0; i < count; i++)
            {
                var (least, greatest) = rival.Price(x[i], y[i], ends?[k] ?? 0);
                var counts = Vector.Equals(owner[i], number) | Vector.Equals(owner[i], Vector<double>.Zero);
                lows[i] = Vector.ConditionalSelect(counts, Vector.MinNative(lows[i], least), lows[i]);
                highs[i] = Vector.ConditionalSelect(counts, Vector.MinNative(highs[i], greatest), highs[i]);
            }

            // A customer that a firm stands on may outweigh all others by more than doubles resolve.
            var held = members.BinarySearch(rival.Share.Weber.From.Customer);
            if (rival.Share.Segment is null && held >= 0 && owners[held] == number[0])
                high[held] = rival.PriceAtSite;
        }
    }

    public override int? Compare(int customer, (int X, int Y) site)
    {
        var (market, owner) = (assignment.Market, assignment.ShareOf(assignment.Owners[customer])!);
        var others = owner == mover ? Cheapest(customer) : [owner];
        Real Cost(Share share, Point at) => market.Delivery(share.Number, customer, at);
        var price = others.Select(share => Cost(share, share.Weber.From)).Aggregate(Real.Min);
        var isKnown = others.All(share => share.Segment is null);
        return isKnown ? market.Ladder.TrySign(Cost(mover, market.Points[site.X]) - price) : null;
    }

    public override RivalPrices[]? Halves(double longerThan) =>
        rivals.MaxBy(rival => rival.Length) is { } longest && longest.Length > longerThan
            ?
            [
                .. longest.Halves.Select(half => new RivalPrices(
                    assignment,
                    mover,
                    [.. rivals.Except([longest]), half]
                )),
            ]
            : null;

    /// <summary>The rivals that may be a customer's cheapest.</summary>
    public Share[] Cheapest(int customer)
    {
        var ceiling = LeastPrice(customer).Hi;
        return [.. rivals.Where(rival => !(rival.Prices[customer].Lo > ceiling)).Select(rival => rival.Share)];
    }

    public Interval Price(int customer) =>
        Array.Find(rivals, rival => rival.Share.Number == assignment.Owners[customer]) is { } owner && AreFinite
            ? owner.Prices[customer]
            : LeastPrice(customer);

    private Interval LeastPrice(int customer) =>
        AreFinite ? rivals.Select(rival => rival.Prices[customer]).Aggregate(Interval.Min) : double.NaN;
}
