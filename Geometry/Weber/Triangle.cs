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
        Rational twiceArea = Rational.Abs(corners[1].Location.Minus(corners[0].Location).Cross(corners[2].Location.Minus(corners[0].Location)));
        Rational squares = Exact.Sum(corners.Select(corner => corner.Weight * corner.Weight));
        Rational fourthPowers = Exact.Sum(corners.Select(corner => Rational.Pow(corner.Weight, 4)));
        Real fourWeightAreas = Real.Of(squares * squares - 2 * fourthPowers).Root();

        Real total = Real.Zero, x = Real.Zero, y = Real.Zero, squaredCost = fourWeightAreas * twiceArea;
        for (int i = 0; i < 3; i++)
        {
            (Point corner, Point next, Point last) = (corners[i].Location, corners[(i + 1) % 3].Location, corners[(i + 2) % 3].Location);
            Rational excess = squares - 2 * corners[i].Weight * corners[i].Weight;
            Real share = Real.One.Over(Real.Of(excess).Over(fourWeightAreas) + next.Minus(corner).Dot(last.Minus(corner)) / twiceArea);
            (total, x, y) = (total + share, x + share * corner.X, y + share * corner.Y);
            squaredCost += excess * next.SquaredDistanceTo(last) / 2;
        }

        return new(new RealPoint(x.Over(total), y.Over(total)), squaredCost.Root(), TieArguments.SumOfSquareRoots);
    }
}
