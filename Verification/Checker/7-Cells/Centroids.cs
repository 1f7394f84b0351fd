using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>The boxes of a centroids probe, whose convex hull holds every Weber point outside the probe's discs.</summary>
internal static class Centroids
{
    // A customer is misplaced by at most √2·2⁻⁵³, so for these radii r/R is off by under 2⁻²⁶, and 1 ± r/R by under 2⁻²³
    // of itself. The other roundings, and two million additions, come to under 2⁻³¹.
    private const double LeastRadius = 1.0 / (1 << 26),
        WeightError = 1.0 / (1 << 22);

    /// <summary>Null if a group has nobody of L, or is too small for doubles.</summary>
    public static (Interval X, Interval Y)[]? Boxes(Disc first, Disc second, SideCustomers side)
    {
        if (Math.Min(first.Radius, second.Radius) < LeastRadius)
            return null;
        Group one = default,
            two = default;
        Vector<double> beyond = new(2),
            left = beyond,
            right = -beyond,
            bottom = beyond,
            top = -beyond;
        foreach (var (set, share) in new[] { (side.Sure, 1.0), (side.Undecided, 0.0) })
        {
            Span<Vector<double>> x = Vectors(set.X),
                y = Vectors(set.Y),
                q = Vectors(set.Demands);
            for (var i = 0; i < set.VectorCount; i++)
            {
                // This leaves out those that fill the last vector.
                var rest = Vector.LessThan<double>(x[i], beyond);
                rest = one.Take(first, x[i], y[i], q[i], share, rest);
                rest = two.Take(second, x[i], y[i], q[i], share, rest);
                left = Vector.MinNative(left, Vector.ConditionalSelect(rest, x[i], left));
                right = Vector.MaxNative(right, Vector.ConditionalSelect(rest, x[i], right));
                bottom = Vector.MinNative(bottom, Vector.ConditionalSelect(rest, y[i], bottom));
                top = Vector.MaxNative(top, Vector.ConditionalSelect(rest, y[i], top));
            }
        }
        if (one.Box(first) is not { } a || two.Box(second) is not { } b)
            return null;
        var lanes = Enumerable.Range(0, Vector<double>.Count).Where(lane => left[lane] <= right[lane]).ToList();
        Interval Range(Vector<double> low, Vector<double> high) =>
            new Interval(lanes.Min(lane => low[lane]), lanes.Max(lane => high[lane])).Widen(Interval.Ulp);
        return lanes is [] ? [a, b] : [a, b, (Range(left, right), Range(bottom, top))];
    }

    // Σ low, and the numerator of the mean's offset in each direction.
    private struct Group
    {
        private Vector<double> weight,
            left,
            right,
            down,
            up;

        /// <summary>Adds the members among the lanes of a mask, and returns the mask of the others.</summary>
        public Vector<double> Take(
            Disc disc,
            Vector<double> x,
            Vector<double> y,
            Vector<double> q,
            double share,
            Vector<double> mask
        )
        {
            Vector<double> dx = x - new Vector<double>(disc.X),
                dy = y - new Vector<double>(disc.Y),
                square = dx * dx + dy * dy,
                radius = new(disc.Radius),
                isMember = mask & Vector.LessThanOrEqual<double>(square, 49.0 / 64 * radius * radius);
            if (Vector.AsVectorInt64(isMember) == Vector<long>.Zero)
                return mask;
            Vector<double> r = Vector.SquareRoot(square),
                both = q * (radius / ((radius - r) * (radius + r))),
                low = isMember & (share * (1 - WeightError) * both * (radius - r)),
                high = isMember & ((1 + WeightError) * both * (radius + r));
            weight += low;
            (left, right) = (
                left - Vector.MinNative(low * dx, high * dx),
                right + Vector.MaxNative(low * dx, high * dx)
            );
            (down, up) = (down - Vector.MinNative(low * dy, high * dy), up + Vector.MaxNative(low * dy, high * dy));
            return Vector.AndNot(mask, isMember);
        }

        // Widening by nothing covers underflow. A mean is misplaced by no more than its members are.
        public readonly (Interval X, Interval Y)? Box(Disc disc)
        {
            var total = ((Interval)Vector.Sum(weight)).Widen(0);
            double Offset(Vector<double> sum) => (Interval.Max(0, Vector.Sum(sum)).Widen(0) / total + Interval.Ulp).Hi;
            return total.IsPositive
                ? (
                    disc.X + new Interval(-Offset(left), Offset(right)),
                    disc.Y + new Interval(-Offset(down), Offset(up))
                )
                : null;
        }
    }
}
