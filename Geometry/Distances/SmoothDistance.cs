using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// A strictly convex norm, with a gradient at every offset but zero. A Weber set is then one point, unless the customers are collinear.
/// </summary>
internal abstract class SmoothDistance(string name) : Distance(name)
{
    /// <summary>Whether every rotation keeps it. Otherwise only those that map the axes onto the axes do.</summary>
    public abstract bool IsIsotropic { get; }

    /// <summary>A little more than the length of (1, 1).</summary>
    public abstract double Diagonal { get; }

    /// <summary>A bound on the error of a measured length or tangent plane within the frame, the input's rounding included.</summary>
    public abstract double Rounding { get; }

    public abstract Real Length(Point offset);

    public abstract DoubleInterval Length(DoubleInterval x, DoubleInterval y);

    /// <summary>The gradient at an offset that is not zero.</summary>
    public abstract (Real X, Real Y) Gradient(Point offset);

    /// <summary>Bounds on the gradient's component along one axis, given the offset along and across it.</summary>
    public abstract DoubleInterval Slope(DoubleInterval along, DoubleInterval across);

    /// <summary>A number with the sign of a weight less a pull's length in the dual norm.</summary>
    public abstract Real Surplus(Rational weight, Real pullX, Real pullY);

    /// <summary>Bounds on the weighted sum of distances from any site in a box.</summary>
    public abstract DoubleInterval RoughSum(PointRange points, DoubleInterval x, DoubleInterval y);

    /// <summary>What doubles show of whether a place within u of this one is a Weber point, given the weight that stands exactly there.</summary>
    public abstract Verdict IsRoughlyBalanced(PointRange points, double x, double y, double here);

    public abstract SquareSums SquareSums(
        PointRange points,
        double[] caps,
        double x,
        double y,
        double half,
        double circumradius
    );

    /// <summary>What doubles can prove of a Weber point.</summary>
    public abstract WeberEstimate Estimate(PointRange points);

    /// <summary>What big floats can prove of it, from a place near it.</summary>
    public abstract WeberEnclosure Enclose(WeightedPoint[] points, Precision precision, (EFloat X, EFloat Y) start);

    internal override Real Sum(PointSet points, Subset subset, RealPoint site) =>
        DistanceSum.Of(this, points, subset, site);

    internal override WeberSet Weber(PointSet points, Subset subset, SignLadder ladder) =>
        WeberSet.Of(this, points, subset, ladder);

    internal override Verdict IsWeberPoint(PointSet points, Subset subset, Point site, SignLadder ladder) =>
        Pull.IsBalanced(this, points, subset, site, ladder);

    internal override IEnumerable<int[]> Approached(PointSet points, Subset among, Point site) =>
        HalfPlanes.Around(points, among, site);

    internal override DoubleInterval Rough(PointSet points, int position, RealPoint from, RealPoint to)
    {
        var x = DoubleInterval.Around(points.X[position], DoubleInterval.Roundoff);
        var y = DoubleInterval.Around(points.Y[position], DoubleInterval.Roundoff);
        (DoubleInterval dx, DoubleInterval dy) = (x - from.X.Rough, y - from.Y.Rough);
        DoubleInterval start = Length(dx, dy);
        if (ReferenceEquals(from, to))
            return start;

        // The farthest point of a segment is an end.
        (DoubleInterval ex, DoubleInterval ey) = (to.X.Rough - from.X.Rough, to.Y.Rough - from.Y.Rough);
        return new(Nearest(dx, dy, ex, ey), Math.Max(start.Upper, Length(dx - ex, dy - ey).Upper));
    }

    /// <summary>At most the least length of (x, y) − t·(ex, ey), for t from 0 to 1.</summary>
    protected abstract double Nearest(DoubleInterval x, DoubleInterval y, DoubleInterval ex, DoubleInterval ey);
}
