using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>A customer for drawing: its index in the market, its place in a <see cref="Scatter"/>, and its demand as a share of the largest.</summary>
internal readonly record struct Dot(int Index, double X, double Y, double Demand);

/// <summary>Customers in doubles, shifted and scaled into [−1, 1]², since a market may be beyond the range of doubles.</summary>
internal sealed class Scatter
{
    private const double LeastPlain = 1e-100,
        MostPlain = 1e100;

    // Within so many extents of zero, rounding a coordinate moves it by under a millionth of a pixel.
    private const double FarthestPlain = 1e6;

    public Scatter(IReadOnlyList<Customer> customers, Rational extent)
    {
        Scale = extent.IsZero ? 1 : Exact.TimesPowerOfTwo(1, Exact.BinaryCeiling(extent) - 1);
        (Rational across, double[] xs) = Centred(customers, customer => customer.Location.X);
        (Rational up, double[] ys) = Centred(customers, customer => customer.Location.Y);
        Origin = new(across, up);
        double[] demands = Shares(customers);
        Dots = [.. xs.Select((x, index) => new Dot(index, x, ys[index], demands[index]))];

        // The order of a file's rows then does not decide which dot covers which.
        Array.Sort(Dots, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
    }

    public Point Origin { get; }

    public Rational Scale { get; }

    /// <summary>From left to right.</summary>
    public Dot[] Dots { get; }

    /// <summary>A point of the market's plane, drawn in along its direction if it is absurdly far.</summary>
    public (double X, double Y) Locate(RealPoint point)
    {
        Rational width = Scale / 1_000_000,
            x = (point.X.Approximate(width) - Origin.X) / Scale,
            y = (point.Y.Approximate(width) - Origin.Y) / Scale,
            shrink = Exact.Max(1, Exact.Max(Rational.Abs(x), Rational.Abs(y)) / 10_000);
        return (ExactNumber.ToDouble(x / shrink), ExactNumber.ToDouble(y / shrink));
    }

    private static double[] Shares(IReadOnlyList<Customer> customers)
    {
        double[] rounded = [.. customers.Select(customer => ExactNumber.ToDouble(customer.Demand))];
        if (rounded.Max() is > LeastPlain and < MostPlain and var largest)
            return Array.ConvertAll(rounded, demand => demand / largest);
        Rational heaviest = customers.Select(customer => customer.Demand).Aggregate(Exact.Max);
        return [.. customers.Select(customer => ExactNumber.ToDouble(customer.Demand / heaviest))];
    }

    /// <summary>Exact arithmetic is slow for a million customers, so it is kept for markets that need it.</summary>
    private (Rational Middle, double[] Offsets) Centred(
        IReadOnlyList<Customer> customers,
        Func<Customer, Rational> coordinate
    )
    {
        double[] rounded = [.. customers.Select(customer => ExactNumber.ToDouble(coordinate(customer)))];
        double scale = ExactNumber.ToDouble(Scale),
            middle = (rounded.Min() + rounded.Max()) / 2;
        if (scale is > LeastPlain and < MostPlain && Math.Abs(middle) < FarthestPlain * scale)
            return (ExactNumber.FromDouble(middle), Array.ConvertAll(rounded, value => (value - middle) / scale));
        Rational[] exact = [.. customers.Select(coordinate)];
        Rational centre = (exact.Aggregate(Exact.Min) + exact.Aggregate(Exact.Max)) / 2;
        return (centre, Array.ConvertAll(exact, value => ExactNumber.ToDouble((value - centre) / Scale)));
    }
}
