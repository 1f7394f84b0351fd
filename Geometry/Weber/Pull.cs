using Rationals;

namespace LocationGame.Geometry;

/// <summary>The optimality test at a rational place: the others' pull Σ q·u is at most the weight that stands there.</summary>
internal static class Pull
{
    private const int FewPoints = 32;

    /// <summary>Whether the place, given in the frame, is a Weber point of the subset.</summary>
    public static Verdict IsBalanced(PointSet points, Subset subset, Point place, SignLadder ladder)
    {
        if (subset.Count > FewPoints && IsClearlyPulledAway(points, subset, place))
            return Verdict.No;

        Rational here = Rational.Zero;
        List<(Rational Factor, Real Term)> xs = [],
            ys = [];
        foreach (int member in subset.Members())
        {
            if (subset.Count > FewPoints && Deadline.IsUp())
                return Verdict.Undecided;
            Point offset = points.Framed(member).Minus(place);
            Rational squared = offset.Dot(offset),
                weight = points.Weight(member);
            if (squared.IsZero)
            {
                here = weight;
                continue;
            }

            Real distance = Real.Of(squared).Root();
            xs.Add(((weight * offset.X / squared).CanonicalForm, distance));
            ys.Add(((weight * offset.Y / squared).CanonicalForm, distance));
        }

        Real x = LinearCombination.Of(xs),
            y = LinearCombination.Of(ys);
        if (here.IsZero)
            return Verdicts.All(new[] { x, y }.Select(part => ladder.SignOf(part).IsZero()));
        return ladder
            .Compare(here * here, x.Square() + y.Square(), () =>
                $"the pull of {points.Describe(subset)} on {points.Frame.Leave(place)} equals its demand"
            )
            .IsNotNegative();
    }

    // Within the frame a rounded place is as near to the exact one as the kernel requires.
    private static bool IsClearlyPulledAway(PointSet points, Subset subset, Point place)
    {
        if (Rational.Abs(place.X) > 1 || Rational.Abs(place.Y) > 1)
            return true;
        var sums = DistanceSums.At(
            PointBuffer.Gather(points, subset.Members()),
            ExactNumber.ToDouble(place.X),
            ExactNumber.ToDouble(place.Y)
        );
        return Doubles.Length(sums.Values.Gx, sums.Values.Gy) - 2 * sums.GradientError > sums.HereBound;
    }
}
