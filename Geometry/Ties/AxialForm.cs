using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// A mirror-symmetric set, up to sliding the points on its axis. Their pulls on a Weber point between them do not change as
/// they slide, so only their net weight m matters. With c the centre of the other points and e the axis's unit direction,
/// the least cost is Σ ±q·e·(p − c) over the axis, plus a part that depends on the other points and m alone.
/// </summary>
/// <param name="Shape">The other points, and a marker of weight |m| on the heavier side, as far from c as they reach from the axis.</param>
/// <param name="AxisCost">That sum over the axis.</param>
internal sealed record AxialForm(Shape Shape, Real AxisCost)
{
    /// <summary>Null if the set has no axis, or the enclosure of its Weber point does not tell which points are ahead of it.</summary>
    public static AxialForm? Of(
        SmoothDistance distance,
        WeightedPoint[] points,
        Shape whole,
        RealPoint site,
        Precision? precision
    )
    {
        if (whole.HasRotation || whole.MirrorAxis is not { } axis)
            return null;
        Rational Height(WeightedPoint point) => axis.Cross(point.Location.Minus(whole.Centre));
        ILookup<bool, WeightedPoint> onAxis = points.ToLookup(point => Height(point).IsZero);
        Shape others = new(distance, [.. onAxis[false]]);
        Interval? along = (site.X * axis.X + site.Y * axis.Y).Bounds(precision);
        (Rational net, Rational moment, Rational squared) = (0, 0, axis.Dot(axis));
        foreach ((Point place, Rational weight) in onAxis[true])
        {
            if (along is null || along.Contains(axis.Dot(place)))
                return null;
            Rational pull = axis.Dot(place) > along.Upper ? weight : -weight;
            (net, moment) = (Exact.Add(net, pull), Exact.Add(moment, pull * axis.Dot(place.Minus(others.Centre))));
        }

        Rational offset = net.Sign * onAxis[false].Max(Height) / squared;
        Point marker = new(others.Centre.X + offset * axis.X, others.Centre.Y + offset * axis.Y);
        return new(
            net.IsZero ? others : new(distance, [.. onAxis[false], new(marker, Rational.Abs(net).CanonicalForm)]),
            distance.Length(axis) * (moment / squared)
        );
    }
}
