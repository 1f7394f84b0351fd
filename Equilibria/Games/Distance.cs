using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>A way to measure how far a firm must carry its goods.</summary>
public abstract class Distance
{
    private protected Distance(string name) => Name = name;

    /// <summary>The straight-line distance of the paper.</summary>
    public static Distance Euclidean { get; } = new EuclideanDistance();

    /// <summary>Its name on the command line and in JSON.</summary>
    public string Name { get; }

    /// <summary>The same as <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal abstract Real Between(RealPoint a, RealPoint b);

    /// <summary>The weighted sum of a subset's distances from a site, in the frame.</summary>
    internal abstract Real Sum(PointSet points, Subset subset, RealPoint site);

    internal abstract WeberSet Weber(PointSet points, Subset subset, SignLadder ladder);

    internal abstract Verdict IsWeberPoint(PointSet points, Subset subset, Point site, SignLadder ladder);

    /// <summary>Bounds on a customer's distance from a site that lies anywhere between two points.</summary>
    internal abstract DoubleInterval Rough(PointSet points, int position, RealPoint from, RealPoint to);

    /// <summary>The sign of the first firm's cost at a place less the second's. It always decides.</summary>
    internal abstract int CompareCosts(
        Point place,
        (FirmCosts Costs, Point Site) first,
        (FirmCosts Costs, Point Site) second
    );

    private sealed class EuclideanDistance() : Distance("euclidean")
    {
        internal override Real Between(RealPoint a, RealPoint b) => a.DistanceTo(b);

        internal override Real Sum(PointSet points, Subset subset, RealPoint site) =>
            DistanceSum.Of(points, subset, site);

        internal override WeberSet Weber(PointSet points, Subset subset, SignLadder ladder) =>
            WeberSet.Of(points, subset, ladder);

        internal override Verdict IsWeberPoint(PointSet points, Subset subset, Point site, SignLadder ladder) =>
            Pull.IsBalanced(points, subset, site, ladder);

        internal override DoubleInterval Rough(PointSet points, int position, RealPoint from, RealPoint to)
        {
            var x = DoubleInterval.Around(points.X[position], DoubleInterval.Roundoff);
            var y = DoubleInterval.Around(points.Y[position], DoubleInterval.Roundoff);
            (DoubleInterval dx, DoubleInterval dy) = (x - from.X.Rough, y - from.Y.Rough);
            DoubleInterval start = (dx.Square() + dy.Square()).Sqrt();
            if (ReferenceEquals(from, to))
                return start;

            // The nearest point is the foot of the perpendicular, moved onto the segment; the farthest is an end.
            (DoubleInterval ex, DoubleInterval ey) = (to.X.Rough - from.X.Rough, to.Y.Rough - from.Y.Rough);
            DoubleInterval foot = (dx * ex + dy * ey) / (ex.Square() + ey.Square()),
                share = new(Math.Clamp(foot.Lower, 0, 1), Math.Clamp(foot.Upper, 0, 1));
            return new(
                ((dx - share * ex).Square() + (dy - share * ey).Square()).Sqrt().Lower,
                Math.Max(start.Upper, ((dx - ex).Square() + (dy - ey).Square()).Sqrt().Upper)
            );
        }

        internal override int CompareCosts(
            Point place,
            (FirmCosts Costs, Point Site) first,
            (FirmCosts Costs, Point Site) second
        )
        {
            Rational dearer = second.Costs.ProductionCost - first.Costs.ProductionCost;
            if (dearer.Sign < 0)
                return -CompareCosts(place, second, first);

            // √a against √b + δ, squared twice.
            Rational a = Rational.Pow(first.Costs.TransportRate, 2) * place.SquaredDistanceTo(first.Site),
                b = Rational.Pow(second.Costs.TransportRate, 2) * place.SquaredDistanceTo(second.Site),
                excess = a - b - dearer * dearer;
            return excess.Sign < 0 ? -1 : (excess * excess - 4 * dearer * dearer * b).Sign;
        }
    }
}
