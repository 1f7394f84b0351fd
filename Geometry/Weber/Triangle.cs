using Rationals;

namespace LocationGame.Geometry;

/// <summary>The weighted Fermat point in closed form.</summary>
internal static class Triangle
{
    /// <summary>The Weber point of three points, which must be known to lie strictly inside their triangle.</summary>
    /// <remarks>
    /// The three pulls balance, so they form a triangle with the weights as sides. With A its angle opposite a weight,
    /// and B the angle at that weight's corner, the corner's barycentric coordinate is 1/(cot A + cot B).
    /// </remarks>
    public static ClosedForm WeberPoint(WeightedPoint[] corners)
    {
        Rational twiceArea = Rational.Abs(
            corners[1].Location.Minus(corners[0].Location).Cross(corners[2].Location.Minus(corners[0].Location))
        );
        Rational squares = Exact.Sum(corners.Select(corner => corner.Weight * corner.Weight));
        Rational fourthPowers = Exact.Sum(corners.Select(corner => Rational.Pow(corner.Weight, 4)));
        Real fourWeightAreas = Real.Of(squares * squares - 2 * fourthPowers).Root();

        Real total = Real.Zero,
            x = Real.Zero,
            y = Real.Zero,
            squaredCost = fourWeightAreas * twiceArea;
        for (int i = 0; i < 3; i++)
        {
            (Point corner, Point next, Point last) = (
                corners[i].Location,
                corners[(i + 1) % 3].Location,
                corners[(i + 2) % 3].Location
            );
            Rational excess = squares - 2 * corners[i].Weight * corners[i].Weight;
            Real share = Real.One.Over(
                Real.Of(excess).Over(fourWeightAreas) + next.Minus(corner).Dot(last.Minus(corner)) / twiceArea
            );
            (total, x, y) = (total + share, x + share * corner.X, y + share * corner.Y);
            squaredCost += excess * next.SquaredDistanceTo(last) / 2;
        }

        return new(new RealPoint(x.Over(total), y.Over(total)), squaredCost.Root(), TieArguments.SumOfSquareRoots);
    }

    /// <summary>
    /// The interior Weber point of points that are all but two on one line, if it lies on that line too, as it does on
    /// a mirror axis. The pulls along the line then add up to that of one point, which leaves a triangle.
    /// </summary>
    public static RealPoint? WeberPointOnLine(WeightedPoint[] points, Point near)
    {
        // Two of any four points are on that line.
        foreach ((int a, int b) in new[] { (0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3) })
        {
            Point origin = points[a].Location,
                direction = points[b].Location.Minus(origin);
            WeightedPoint[] off =
            [
                .. points.Where(point => !direction.Cross(point.Location.Minus(origin)).IsZero).Take(3),
            ];
            if (off.Length != 2)
                continue;

            ILookup<bool, WeightedPoint> ahead = points
                .Except(off)
                .ToLookup(point => direction.Dot(point.Location.Minus(near)).Sign > 0);
            Rational net =
                Exact.Sum(ahead[true].Select(point => point.Weight))
                - Exact.Sum(ahead[false].Select(point => point.Weight));
            if (net.IsZero)
                continue;
            WeightedPoint[] corners =
            [
                .. off,
                new(ahead[net.Sign > 0].First().Location, Rational.Abs(net).CanonicalForm),
            ];
            if (WeberSet.Of(corners.Select(corner => (corner.Location, corner.Weight))).Kind != WeberKind.Interior)
                continue;

            RealPoint site = WeberPoint(corners).Location;
            Sign SideOf(Point from, Point axis) =>
                Real.Compare((from.X - site.X) * axis.X + (from.Y - site.Y) * axis.Y, Real.Zero);
            if (
                SideOf(origin, new Point(-direction.Y, direction.X)) == Sign.Zero
                && ahead.All(side =>
                    side.All(point => SideOf(point.Location, direction) == (side.Key ? Sign.Positive : Sign.Negative))
                )
            )
            {
                return site;
            }
        }

        return null;
    }
}
