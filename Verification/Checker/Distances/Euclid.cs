using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>The length √(x² + y²).</summary>
internal sealed class Euclid() : SmoothNorm("euclidean")
{
    public override bool IsRound => true;

    public override Real Length(Point offset) => (offset.X.Square() + offset.Y.Square()).Sqrt();

    public override Vector<double> Length(Vector<double> x, Vector<double> y) => Vector.SquareRoot(x * x + y * y);

    public override Point Pull(Point offset, Real demand) => demand / Length(offset) * offset;

    // Doubles are much quicker than sorting customers by direction, and nearly always enough.
    public override bool IsWeberPoint(Market market, int customer, IEnumerable<int> others)
    {
        var spare = Spare(market.Demands[customer], market.Pull(others, market.Points[customer])).Rough;
        return spare.IsPositive || (!spare.IsNegative && base.IsWeberPoint(market, customer, others));
    }

    protected override Real Spare(Real demand, Point pull) => demand.Square() - pull.X.Square() - pull.Y.Square();

    public override Term<T> At<T>(T x, T y, T demand, Precision precision)
    {
        var distance = T.Length(x, y);
        precision.StopIfCancelled();
        T ux = x / distance,
            uy = y / distance,
            weight = demand / distance;
        precision.StopIfCancelled();
        T bendX = weight * ux,
            bendY = weight * uy;
        precision.StopIfCancelled();
        return new(distance, demand * ux, demand * uy, bendY * uy, -(bendX * uy), bendX * ux);
    }

    public override (Vector<double> X, Vector<double> Y) Plane(Vector<double> x, Vector<double> y, Rectangle area)
    {
        var factor = Vector<double>.One / Vector.MaxNative(Length(x, y), new(Math.Max(Radius(area), ShortestDivisor)));
        return (factor * x, factor * y);
    }

    /// <summary>The least slope of each distance along v over the rectangle, too high by less than 2⁻⁴⁵·|v|.</summary>
    /// <remarks>
    /// With w the offset of the centre and T = √(|w|² − r²), the cosine rule gives (v·w·T − |v × w|·r) / |w|². Widening
    /// r by 2⁻⁴² covers the errors of w and of the centre. T is well conditioned if r ≤ |w|/2. Otherwise its error is
    /// that of a change of 2⁻⁴⁸ of r, which the factor covers. The formula's two cases agree where they meet.
    /// </remarks>
    public override void LeastSlopes(FirmRectangle firm, double alongX, double alongY, double[] column)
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

    protected override (Vector<double> X, Vector<double> Y) Gradient(Vector<double> x, Vector<double> y) =>
        Plane(x, y, default);

    private static double Radius(Rectangle area)
    {
        var (width, height) = (area.Right - area.Left, area.Top - area.Bottom);
        return Math.Sqrt(width * width + height * height) / 2;
    }
}
