using System.Numerics;
using System.Text.RegularExpressions;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>All that the checker knows of a distance. A length grows with the size of each coordinate in its axes.</summary>
internal abstract partial class Norm(string name)
{
    /// <summary>Keeps a divisor clear of zero and of underflow.</summary>
    protected const double ShortestDivisor = 1.0 / (1L << 60);

    public string Name => name;

    /// <summary>
    /// Bounds the error of one cost in a rough game. In units of 2⁻⁵³, each coordinate of an offset is off by at most
    /// 6, which makes 12. The rate and its product add 12, the production cost 16, and the last sum, which is below
    /// 32, adds 16. That leaves 8, and rounding a Manhattan length takes 4. A Euclidean length is below 6: it takes 21
    /// together with its offset, and 10 for the rate.
    /// </summary>
    public virtual double CostError => 1.0 / (1L << 47);

    /// <summary>The distance of this name in a certificate, if there is one.</summary>
    public static Norm? Named(string name) =>
        name switch
        {
            "euclidean" => new Euclid(),
            "manhattan" or "chebyshev" => new Manhattan(name, isTurned: name == "chebyshev"),
            _ when PowerName().IsMatch(name) => new PNorm(name, Numeral.Parse(name[1..])),
            _ => null,
        };

    /// <summary>A place in the coordinates that all other members take.</summary>
    public virtual Place ToAxes(Place place) => place;

    public virtual Place FromAxes(Place place) => place;

    public abstract Real Length(Point offset);

    public abstract Vector<double> Length(Vector<double> x, Vector<double> y);

    public double Length(double x, double y) => Length(new Vector<double>(x), new Vector<double>(y))[0];

    /// <summary>The length, and a subgradient within 2⁻⁴⁷ unless the offset is zero.</summary>
    public virtual (Vector<double> Length, Vector<double> X, Vector<double> Y) Tangent(
        Vector<double> x,
        Vector<double> y
    )
    {
        var (gx, gy) = Gradient(x, y);
        return (Length(x, y), gx, gy);
    }

    /// <summary>
    /// The slopes g of a plane below the length, for a rectangle whose centre has this offset. Any g of dual length at
    /// most 1 gives such a plane, and this one is within 2⁻⁴⁶ of that.
    /// </summary>
    public virtual (Vector<double> X, Vector<double> Y) Plane(Vector<double> x, Vector<double> y, Rectangle area)
    {
        static Vector<double> Damping(Vector<double> offset, double side) =>
            Vector.MinNative(Vector<double>.One, Vector.Abs(offset) / Math.Max(side / 2, ShortestDivisor));
        var (gx, gy) = Gradient(x, y);
        return (gx * Damping(x, area.Right - area.Left), gy * Damping(y, area.Top - area.Bottom));
    }

    /// <summary>The least slope of each distance along v over the rectangle, too high by less than 2⁻⁴⁴·‖v‖.</summary>
    /// <remarks>
    /// The slope depends on the offset's direction alone, and falls as that turns either way from v to −v. The margin
    /// puts every true offset strictly inside the computed corners. Rounding keeps the order of two products, so a ray
    /// that is said to miss does miss.
    /// </remarks>
    public void LeastSlopes(FirmRectangle firm, double alongX, double alongY, double[] column)
    {
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y),
            slopes = Vectors(column);
        var (area, zero, margin) = (firm.Area, Vector<double>.Zero, new Vector<double>(1.0 / (1L << 42)));
        Vector<double> vx = new(alongX),
            vy = new(alongY),
            steepest = -Length(vx, vy);
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> west = new Vector<double>(area.Left) - x[i] - margin,
                east = new Vector<double>(area.Right) - x[i] + margin,
                south = new Vector<double>(area.Bottom) - y[i] - margin,
                north = new Vector<double>(area.Top) - y[i] + margin;
            var misses =
                Vector.GreaterThan(Vector.MinNative(vx * west, vx * east), zero)
                | Vector.GreaterThan(Vector.MinNative(vy * south, vy * north), zero)
                | Vector.GreaterThan(Vector.MinNative(vx * south, vx * north), Vector.MaxNative(vy * west, vy * east))
                | Vector.GreaterThan(Vector.MinNative(vy * west, vy * east), Vector.MaxNative(vx * south, vx * north));
            var least = -steepest;
            for (var corner = 0; corner < 4; corner++)
            {
                var (gx, gy) = Gradient(corner % 2 == 0 ? west : east, corner < 2 ? south : north);
                least = Vector.MinNative(least, gx * vx + gy * vy);
            }
            slopes[i] = Vector.ConditionalSelect(misses, least, steepest);
        }
    }

    /// <summary>A subgradient, within 2⁻⁴⁷. A coordinate below 2⁻¹⁰⁰ of the other may count as zero.</summary>
    protected abstract (Vector<double> X, Vector<double> Y) Gradient(Vector<double> x, Vector<double> y);

    [GeneratedRegex(@"\Al(?:[1-9]\.[1-9]|[3-9]|10)\z")]
    private static partial Regex PowerName();
}
