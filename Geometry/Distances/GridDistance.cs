using System.Runtime.CompilerServices;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>|u| + |v| in the axes (x, y), or in the diagonal axes ((x + y)/2, (x − y)/2). All its numbers are rational.</summary>
internal sealed class GridDistance(string name, bool isDiagonal) : Distance(name)
{
    private readonly ConditionalWeakTable<PointSet, Grid> grids = [];

    public Grid GridOf(PointSet points) => grids.GetValue(points, _ => new Grid(this, points));

    public Point ToAxes(Point place) => isDiagonal ? new((place.X + place.Y) / 2, (place.X - place.Y) / 2) : place;

    public Point FromAxes(Point place) => isDiagonal ? new(place.X + place.Y, place.X - place.Y) : place;

    public override Real Between(RealPoint a, RealPoint b)
    {
        static Real Size(Real value) => Real.Max(value, -value);

        (Real x, Real y) = (Size(a.X - b.X), Size(a.Y - b.Y));
        return isDiagonal ? Real.Max(x, y) : x + y;
    }

    internal override DoubleInterval Rough(PointSet points, int position, RealPoint from, RealPoint to)
    {
        // The first corner is the least along both axes, and the last the greatest.
        DoubleInterval Along(int axis) =>
            (
                new DoubleInterval(RoughAxis(from, axis).Lower, RoughAxis(to, axis).Upper)
                - RoughAxis(points[position], axis)
            ).Abs();

        return Along(0) + Along(1);
    }

    internal override Measured<Lanes512> Measure(Lanes512 x, Lanes512 y) => default(ManhattanNorm).Measure(x, y);

    internal override Real Sum(PointSet points, Subset subset, RealPoint site) =>
        GridOf(points)
            .Sum(
                subset,
                ToAxes(site.Exact ?? throw new ArgumentException("A site on a grid is rational.", nameof(site)))
            );

    internal override WeberSet Weber(PointSet points, Subset subset, SignLadder ladder)
    {
        Grid grid = GridOf(points);
        Point[] corners = grid.Corners(grid.Medians(subset));
        return WeberSet.Of(
            this,
            points,
            subset,
            ConvexPolygon.Around(corners.Select(FromAxes)),
            grid.Sum(subset, corners[0])
        );
    }

    internal override Verdict IsWeberPoint(PointSet points, Subset subset, Point site, SignLadder ladder) =>
        Verdicts.Of(subset.Count == 0 || Weber(points, subset, ladder).Polygon!.Contains(site));

    // A slope is linear in the move between the axes and their diagonals, so those eight directions suffice.
    internal override IEnumerable<int[]> Approached(PointSet points, Subset among, Point site)
    {
        static int Slope(Rational offset, int move) => offset.IsZero ? Math.Abs(move) : offset.Sign * move;

        (int Position, Point Offset)[] around = Array.ConvertAll(among.Members(), position =>
            (position, ToAxes(site.Minus(points.Framed(position))))
        );
        return from u in Enumerable.Range(-1, 3)
            from v in Enumerable.Range(-1, 3)
            select around
                .Where(other => Slope(other.Offset.X, u) + Slope(other.Offset.Y, v) < 0)
                .Select(other => other.Position)
                .ToArray();
    }

    internal override Sign Compare(Point first, Point second, Rational excess) =>
        Verdicts.ToSign((Length(first) - Length(second) - excess).Sign);

    private Rational Length(Point offset) =>
        isDiagonal
            ? Exact.Max(Rational.Abs(offset.X), Rational.Abs(offset.Y))
            : Rational.Abs(offset.X) + Rational.Abs(offset.Y);

    private DoubleInterval RoughAxis(RealPoint place, int axis) =>
        isDiagonal ? (place.X.Rough + (axis == 0 ? place.Y.Rough : -place.Y.Rough)) * DoubleInterval.Exactly(0.5)
        : axis == 0 ? place.X.Rough
        : place.Y.Rough;
}
