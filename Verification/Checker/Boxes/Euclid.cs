using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>All that boxes know of the distance.</summary>
internal static class Euclid
{
    /// <summary>The least and greatest cost at each customer, within <see cref="CostError"/>.</summary>
    public static (double[] Low, double[] High) CostRanges(Reach firm)
    {
        var (game, area) = (firm.Game, firm.Area);
        var (low, high) = (game.NewColumn(), game.NewColumn());
        Span<Vector<double>> x = Vectors(game.X),
            y = Vectors(game.Y),
            lows = Vectors(low),
            highs = Vectors(high);
        Vector<double> left = new(area.Left),
            right = new(area.Right),
            bottom = new(area.Bottom),
            top = new(area.Top);
        Vector<double> cost = new(firm.Cost),
            rate = new(firm.Rate),
            zero = Vector<double>.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> west = left - x[i],
                east = x[i] - right,
                south = bottom - y[i],
                north = y[i] - top;
            var nearX = Vector.MaxNative(zero, Vector.MaxNative(west, east));
            var nearY = Vector.MaxNative(zero, Vector.MaxNative(south, north));
            lows[i] = cost + rate * Length(nearX, nearY);
            highs[i] = cost + rate * Length(Vector.MinNative(west, east), Vector.MinNative(south, north));
        }
        return (low, high);
    }

    /// <summary>The cost at each customer from one site, within <see cref="CostError"/>.</summary>
    public static void CostsFrom(Reach firm, double siteX, double siteY, double[] column)
    {
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y),
            costs = Vectors(column);
        Vector<double> atX = new(siteX),
            atY = new(siteY),
            cost = new(firm.Cost),
            rate = new(firm.Rate);
        for (var i = 0; i < x.Length; i++)
            costs[i] = cost + rate * Length(atX - x[i], atY - y[i]);
    }

    /// <summary>
    /// A linear lower bound on each customer's cost, at the rectangle's four corners. Any g no longer than 1 gives one.
    /// The computed g is at most 1 + 2⁻⁵⁰ long, so each value is within 4·<see cref="CostError"/> of such a bound.
    /// </summary>
    public static void Tangents(Reach firm, ReadOnlySpan<double[]> corners)
    {
        // Keeps the divisor clear of zero and of underflow.
        const double ShortestDivisor = 1.0 / (1L << 60);
        var area = firm.Area;
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y);
        Span<Vector<double>> southWest = Vectors(corners[0]),
            southEast = Vectors(corners[1]);
        Span<Vector<double>> northWest = Vectors(corners[2]),
            northEast = Vectors(corners[3]);
        Vector<double> left = new(area.Left),
            right = new(area.Right),
            bottom = new(area.Bottom),
            top = new(area.Top);
        Vector<double> centreX = new(area.CentreX),
            centreY = new(area.CentreY),
            cost = new(firm.Cost),
            rate = new(firm.Rate);
        Vector<double> radius = new(Math.Max(Radius(area), ShortestDivisor));
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> dx = centreX - x[i],
                dy = centreY - y[i];
            var factor = rate / Vector.MaxNative(Length(dx, dy), radius);
            Vector<double> west = factor * dx * (left - x[i]),
                east = factor * dx * (right - x[i]);
            Vector<double> south = cost + factor * dy * (bottom - y[i]),
                north = cost + factor * dy * (top - y[i]);
            (southWest[i], southEast[i]) = (south + west, south + east);
            (northWest[i], northEast[i]) = (north + west, north + east);
        }
    }

    /// <summary>The least slope of each distance along v over the rectangle, too high by less than 2⁻⁴⁵·|v|.</summary>
    /// <remarks>
    /// With w the offset of the centre and T = √(|w|² − r²), the cosine rule gives (v·w·T − |v × w|·r) / |w|². Widening
    /// r by 2⁻⁴² covers the errors of w and of the centre. T is well conditioned if r ≤ |w|/2. Otherwise its error is
    /// that of a change of 2⁻⁴⁸ of r, which the factor covers. The formula's two cases agree where they meet.
    /// </remarks>
    public static void LeastSlopes(Reach firm, double alongX, double alongY, double[] column)
    {
        const double Factor = 1 + 1.0 / (1 << 22),
            Margin = 1.0 / (1L << 42);
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y),
            slopes = Vectors(column);
        Vector<double> centreX = new(firm.Area.CentreX),
            centreY = new(firm.Area.CentreY),
            vx = new(alongX),
            vy = new(alongY);
        Vector<double> radius = new(Radius(firm.Area) * Factor + Margin),
            steepest = -Length(vx, vy),
            zero = Vector<double>.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> dx = centreX - x[i],
                dy = centreY - y[i],
                squared = dx * dx + dy * dy;
            var tangent = Vector.SquareRoot(Vector.MaxNative(zero, squared - radius * radius));
            Vector<double> dot = vx * dx + vy * dy,
                cross = Vector.Abs(vx * dy - vy * dx);
            var isAboveSteepest = Vector.GreaterThan(tangent, zero) & Vector.GreaterThan(dot, steepest * tangent);
            slopes[i] = Vector.ConditionalSelect(isAboveSteepest, (dot * tangent - cross * radius) / squared, steepest);
        }
    }

    /// <summary>Whether a customer is the only Weber point of itself, the sure ones and any of the others.</summary>
    /// <remarks>
    /// The pull along u is convex and homogeneous in u. The directions tried are at most 1/64 apart, so between them it
    /// is at most 1/cos(1/128) &lt; 1 + 2⁻¹⁴ times their greatest. An offset is within 2⁻⁵⁰, so a unit vector over more
    /// than 2⁻³¹ is within 2⁻¹⁸. So 2⁻¹³ of the demand covers these and all roundings, and 10⁻¹⁴⁰ the tiny demands.
    /// </remarks>
    public static bool IsOnlyWeberPoint(RoughGame game, int customer, IEnumerable<int> sure, IEnumerable<int> others)
    {
        const int Steps = 64;
        const double Near = 1.0 / (1L << 31),
            Spare = 1.0 / (1 << 13);
        double room = game.Demands[customer] * (1 - Spare) - 1e-140;
        List<(double X, double Y)> Pulls(IEnumerable<int> set)
        {
            List<(double, double)> pulls = [];
            foreach (var j in set.Where(j => j != customer))
            {
                double dx = game.X[j] - game.X[customer],
                    dy = game.Y[j] - game.Y[customer],
                    distance = Length(dx, dy);
                room -= game.Demands[j] * (distance > Near ? Spare : 1 + Spare);
                if (distance > Near)
                    pulls.Add((game.Demands[j] * dx / distance, game.Demands[j] * dy / distance));
            }
            return pulls;
        }

        var (certain, doubtful) = (Pulls(sure), Pulls(others));
        var (sumX, sumY) = (certain.Sum(pull => pull.X), certain.Sum(pull => pull.Y));
        bool IsHeld(double ux, double uy) =>
            sumX * ux + sumY * uy + doubtful.Sum(pull => Math.Max(0, pull.X * ux + pull.Y * uy))
            < room * Length(ux, uy);
        return game
            .Market.Ladder.Polling(Enumerable.Range(-Steps, 2 * Steps + 1))
            .All(t => IsHeld(Steps, t) && IsHeld(-Steps, t) && IsHeld(t, Steps) && IsHeld(t, -Steps));
    }

    public static double Length(double x, double y) => Math.Sqrt(x * x + y * y);

    private static Vector<double> Length(Vector<double> x, Vector<double> y) => Vector.SquareRoot(x * x + y * y);

    private static double Radius(Rectangle area) => Length(area.Right - area.Left, area.Top - area.Bottom) / 2;
}
