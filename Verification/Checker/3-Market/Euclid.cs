using System.Numerics;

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

    public override (Vector<double> Length, Vector<double> X, Vector<double> Y) Tangent(
        Vector<double> x,
        Vector<double> y
    )
    {
        Vector<double> length = Length(x, y),
            inverse = Vector<double>.One / length;
        return (length, inverse * x, inverse * y);
    }

    protected override (Vector<double> X, Vector<double> Y) Gradient(Vector<double> x, Vector<double> y) =>
        Plane(x, y, default);

    private static double Radius(Rectangle area)
    {
        var (width, height) = (area.Right - area.Left, area.Top - area.Bottom);
        return Math.Sqrt(width * width + height * height) / 2;
    }
}
