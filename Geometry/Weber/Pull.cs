using Rationals;

namespace LocationGame.Geometry;

/// <summary>The optimality test at a rational place: the others' pull Σ q·u, where u is a gradient, is at most the weight that stands there.</summary>
internal static class Pull
{
    private const int FewPoints = 32;

    /// <summary>Whether the place, given in the frame, is a Weber point of the subset.</summary>
    public static Verdict IsBalanced(
        SmoothDistance distance,
        PointSet points,
        Subset subset,
        Point place,
        SignLadder ladder
    )
    {
        if (subset.Count > FewPoints && IsClearlyPulledAway(distance, points, subset, place))
            return Verdict.No;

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
    /// The same where the points on all lines through the place but one pull equally both ways; else null. That holds in any norm.
    /// </summary>
    public static bool? IsBalancedAlongOneLine(PointSet points, Subset subset, Point place)
    {
        Rational here = Rational.Zero;
        Dictionary<Point, Rational> netAlong = [];
        foreach (int member in subset.Members())
        {
            Point offset = points.Framed(member).Minus(place);
            Rational scale = offset.X.IsZero ? offset.Y : offset.X;
            if (scale.IsZero)
            {
                here = points.Weight(member);
                continue;
            }

            Point line = new(offset.X / scale, offset.Y / scale);
            netAlong[line] = Exact.Add(
                netAlong.GetValueOrDefault(line, Rational.Zero),
                scale.Sign * points.Weight(member)
            );
        }

        return netAlong.Values.Count(net => !net.IsZero) <= 1 ? Rational.Abs(Exact.Sum(netAlong.Values)) <= here : null;
    }

    // Within the frame a rounded place is as near to the exact one as the kernels require.
    private static bool IsClearlyPulledAway(SmoothDistance distance, PointSet points, Subset subset, Point place) =>
        Rational.Abs(place.X) > 1
        || Rational.Abs(place.Y) > 1
        || distance.IsClearlyPulledAway(
            PointBuffer.Gather(points, subset.Members()),
            ExactNumber.ToDouble(place.X),
            ExactNumber.ToDouble(place.Y)
        );
}
