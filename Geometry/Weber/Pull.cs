using Rationals;

namespace LocationGame.Geometry;

/// <summary>The optimality test at a rational place: the others' pull Σ q·u, where u is a gradient, is at most the weight that stands there.</summary>
internal static class Pull
{
    private const int FewPoints = 32,
        MostLines = 64;

    /// <summary>Whether the place, given in the frame, is a Weber point of the subset.</summary>
    public static Verdict IsBalanced(
        SmoothDistance distance,
        PointSet points,
        Subset subset,
        Point place,
        SignLadder ladder
    )
    {
        if (
            subset.Count > FewPoints
            && InDoubles(distance, points, subset, place) is not Verdict.Undecided and var clear
        )
        {
            return clear;
        }

        // Roots show this tie too, but only after a pass in big floats. Powers cannot, since a gradient's components are unknowns.
        if (
            (subset.Count > FewPoints || !distance.IsIsotropic)
            && IsBalancedAlongOneLine(points, subset, place) is { } balanced
        )
        {
            return Verdicts.Of(balanced);
        }

        Rational here = Rational.Zero;
        List<(Rational Factor, Real Term)> xs = [],
            ys = [];
        foreach (int member in subset.Members())
        {
            if (subset.Count > FewPoints && Deadline.IsUp())
                return Verdict.Undecided;
            Point offset = points.Framed(member).Minus(place);
            Rational weight = points.Weight(member);
            if (offset == default)
            {
                here = weight;
                continue;
            }

            (Real gx, Real gy) = distance.Gradient(offset);
            xs.Add((weight, gx));
            ys.Add((weight, gy));
        }

        Real x = LinearCombination.Of(xs),
            y = LinearCombination.Of(ys);
        if (here.IsZero)
            return Verdicts.All(new[] { x, y }.Select(part => ladder.SignOf(part).IsZero()));
        return ladder
            .SignOf(distance.Surplus(here, x, y), () =>
                $"the pull of {points.Describe(subset)} on {points.Frame.Leave(place)} equals its demand"
            )
            .IsNotNegative();
    }

    /// <summary>
    /// The same where the points on all lines through the place but one pull equally both ways; else, or if there are many lines, null. That holds in any norm.
    /// </summary>
    public static bool? IsBalancedAlongOneLine(PointSet points, Subset subset, Point place)
    {
        int? at = points.PositionOf(place);
        bool AreInLine(int a, int b) =>
            at is int centre
                ? points.Orientation(centre, a, b) == 0
                : points.Framed(a).Minus(place).Cross(points.Framed(b).Minus(place)).IsZero;

        List<(int Member, Rational Net)> lines = [];
        foreach (int member in subset.Members().Where(member => member != at))
        {
            int line = lines.FindIndex(known => AreInLine(known.Member, member));
            if (line < 0 && lines.Count == MostLines)
                return null;
            Rational pull =
                points.OriginalWeight(member)
                * (
                    at is int centre
                        ? Math.Sign(member - centre)
                        : Math.Sign(Point.Compare(points.Framed(member), place))
                );
            if (line < 0)
                lines.Add((member, pull));
            else
                lines[line] = (lines[line].Member, Exact.Add(lines[line].Net, pull));
        }

        Rational here =
            at is int position && subset.Contains(position) ? points.OriginalWeight(position) : Rational.Zero;
        return lines.Count(line => !line.Net.IsZero) <= 1
            ? Rational.Abs(Exact.Sum(lines.Select(line => line.Net))) <= here
            : null;
    }

    // Within the frame a rounded place is as near to the exact one as the kernels require.
    private static Verdict InDoubles(SmoothDistance distance, PointSet points, Subset subset, Point place) =>
        Rational.Abs(place.X) > 1 || Rational.Abs(place.Y) > 1
            ? Verdict.No
            : distance.IsRoughlyBalanced(
                PointBuffer.Gather(points, subset.Members()),
                ExactNumber.ToDouble(place.X),
                ExactNumber.ToDouble(place.Y),
                points.PositionOf(place) is int at && subset.Contains(at) ? points.Weights[at] : 0
            );
}
