using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>How the bisector of two exact sites divides the customers.</summary>
/// <param name="First">Those strictly nearer to the first site.</param>
/// <param name="Second">Those strictly nearer to the second.</param>
/// <param name="Tied">The rest, in their order along the bisector.</param>
internal sealed record Division(Subset First, Subset Second, int[] Tied)
{
    /// <summary>The division by two sites given in the frame.</summary>
    public static Division By(PointSet points, Point first, Point second)
    {
        RealPoint a = first,
            b = second;
        List<int> nearFirst = [],
            nearSecond = [],
            tied = [];
        for (int position = 0; position < points.Count; position++)
        {
            var x = DoubleInterval.Around(points.X[position], DoubleInterval.Roundoff);
            var y = DoubleInterval.Around(points.Y[position], DoubleInterval.Roundoff);
            Sign side = (
                (x - a.X.Rough).Square()
                + (y - a.Y.Rough).Square()
                - (x - b.X.Rough).Square()
                - (y - b.Y.Rough).Square()
            ).Sign;
            if (side == Sign.Undecided)
                side = Predicates.BisectorSide(points.Framed(position), first, second);
            (
                side == Sign.Negative ? nearFirst
                : side == Sign.Positive ? nearSecond
                : tied
            ).Add(position);
        }

        return new(Subset.Of(points.Count, nearFirst), Subset.Of(points.Count, nearSecond), [.. tied]);
    }
}
