using Rationals;

namespace LocationGame.Geometry;

/// <summary>The distance of a customer off a segment's line from the position t, in units of the segment's length. It is strictly convex.</summary>
internal abstract class SegmentTerm
{
    public abstract Real At(Real t);

    public abstract Real Slope(Rational t);

    public abstract (DoubleInterval Value, DoubleInterval Slope) Rough(DoubleInterval t);
}

/// <summary>Under Euclidean distance it is √((t − a)² + h), whose zeros have closed forms.</summary>
internal sealed class Hyperbola(Foot foot) : SegmentTerm
{
    private readonly DoubleInterval along = DoubleInterval.Of(foot.Along),
        squaredOffset = DoubleInterval.Of(foot.SquaredOffset);

    public Foot Foot => foot;

    public override Real At(Real t) => ((t - foot.Along).Square() + foot.SquaredOffset).Root();

    public override Real Slope(Rational t) => Real.Of(t - foot.Along).Over(At(t));

    public override (DoubleInterval Value, DoubleInterval Slope) Rough(DoubleInterval t)
    {
        DoubleInterval value = ((t - along).Square() + squaredOffset).Sqrt();
        return (value, (t - along) / value);
    }
}

/// <summary>Under any other it is ‖start + t·direction‖, for offsets from the customer, over the direction's length.</summary>
internal sealed class NormAlongSegment(SmoothDistance distance, Point start, Point direction) : SegmentTerm
{
    // Dividing by the longer side first keeps a tiny segment within the range of doubles.
    private readonly Point from = start.Times(1 / LongerSide(direction)),
        step = direction.Times(1 / LongerSide(direction));

    private Real Unit => field ??= distance.Length(step);

    private RealPoint RoughFrom => field ??= from;

    private RealPoint RoughStep => field ??= step;

    public override Real At(Real t) =>
        distance.Between(new(from.X + t * step.X, from.Y + t * step.Y), default(Point)).Over(Unit);

    public override Real Slope(Rational t)
    {
        (Real gx, Real gy) = distance.Gradient(new(from.X + t * step.X, from.Y + t * step.Y));
        return (gx * step.X + gy * step.Y).Over(Unit);
    }

    public override (DoubleInterval Value, DoubleInterval Slope) Rough(DoubleInterval t)
    {
        (DoubleInterval stepX, DoubleInterval stepY) = (RoughStep.X.Rough, RoughStep.Y.Rough);
        (DoubleInterval x, DoubleInterval y) = (RoughFrom.X.Rough + t * stepX, RoughFrom.Y.Rough + t * stepY);
        return (
            distance.Length(x, y) / Unit.Rough,
            (distance.Slope(x, y) * stepX + distance.Slope(y, x) * stepY) / Unit.Rough
        );
    }

    private static Rational LongerSide(Point offset) => Exact.Max(Rational.Abs(offset.X), Rational.Abs(offset.Y));
}
