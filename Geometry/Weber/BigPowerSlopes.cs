using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>What big floats can prove of a Weber point in a p-norm.</summary>
internal sealed class BigPowerSlopes(Rational p, WeightedPoint[] source, Precision precision) : NestedBrackets<BigFloat>
{
    private readonly (BigInterval[] At, BigInterval Weight)[] points = Array.ConvertAll(source, point =>
        (
            new[] { BigInterval.Of(point.Location.X, precision), BigInterval.Of(point.Location.Y, precision) },
            BigInterval.Of(point.Weight, precision)
        )
    );

    public override BigFloat Noise { get; } = new(EFloat.Create(1, 4 - precision.Bits), precision);

    public override BigFloat Number(double value) => Near(EFloat.FromDouble(value));

    public override BigFloat Sqrt(BigFloat value) => value.Sqrt();

    public WeberEnclosure Enclose((EFloat X, EFloat Y) start)
    {
        var (xs, ys, centre) = Bracket((Near(start.X), Near(start.Y)), Near(Sum(_ => Exactly(Number(1))).Upper));
        (BigInterval x, BigInterval y, BigInterval boxX, BigInterval boxY) = (
            Exactly(centre.X),
            Exactly(centre.Y),
            Between(xs),
            Between(ys)
        );

        // The cost is above its tangent plane.
        BigInterval cost = Sum(at => BigPowerNorm.Length(p, x - at[0], y - at[1])),
            fall = Slope(0, x, y) * (boxX - x) + Slope(1, y, x) * (boxY - y);
        bool MayHold(BigInterval[] at) =>
            (boxX - at[0]).Sign == Sign.Undecided && (boxY - at[1]).Sign == Sign.Undecided;
        int[]? touched =
            xs.High - xs.Low + (ys.High - ys.Low) < Number(WidestLocated)
                ? [.. Enumerable.Range(0, points.Length).Where(index => MayHold(points[index].At))]
                : null;
        int nearest = Enumerable
            .Range(0, points.Length)
            .MinBy(index => ((x - points[index].At[0]).Abs() + (y - points[index].At[1]).Abs()).Upper);
        return new(
            (centre.X.Value, centre.Y.Value),
            nearest,
            touched is [],
            boxX,
            boxY,
            new((cost + fall).Lower, cost.Upper, precision)
        )
        {
            Touched = touched,
        };
    }

    protected override BigFloat[] Coordinates(int axis) =>
        [.. points.Select(point => point.At[axis].Lower).Order().Select(Near)];

    protected override (BigFloat Low, BigFloat High) Slope(
        int axis,
        (BigFloat Low, BigFloat High) along,
        (BigFloat Low, BigFloat High) across
    )
    {
        BigInterval slope = Slope(axis, Between(along), Between(across));
        return (Near(slope.Lower), Near(slope.Upper));
    }

    private BigInterval Slope(int axis, BigInterval along, BigInterval across) =>
        Sum(at => BigPowerNorm.Slope(p, along - at[axis], across - at[1 - axis]));

    private BigInterval Sum(Func<BigInterval[], BigInterval> term) =>
        points.Aggregate(Exactly(Number(0)), (sum, point) =>
        {
            Deadline.Check();
            return sum + point.Weight * term(point.At);
        });

    private BigFloat Near(EFloat value) => new(value, precision);

    private BigInterval Exactly(BigFloat value) => Between((value, value));

    private BigInterval Between((BigFloat Low, BigFloat High) ends) => new(ends.Low.Value, ends.High.Value, precision);
}
