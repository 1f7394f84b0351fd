using Rationals;

namespace LocationGame.Geometry;

/// <summary>The optimality test at a rational place: the others' pull Σ q·u is at most the weight that stands there.</summary>
internal static class Pull
{
    /// <summary>Whether the place, given in the frame, is a Weber point of the subset.</summary>
    public static Verdict IsBalanced(PointSet points, Subset subset, Point place, SignLadder ladder)
    {
        Rational here = Rational.Zero;
        List<(Rational Factor, Real Term)> xs = [], ys = [];
        foreach (int member in subset.Members())
        {
            Point offset = points.Framed(member).Minus(place);
            Rational squared = offset.Dot(offset), weight = points.Weight(member);
            if (squared.IsZero)
            {
                here = weight;
                continue;
            }

            Real distance = Real.Of(squared).Root();
            xs.Add(((weight * offset.X / squared).CanonicalForm, distance));
            ys.Add(((weight * offset.Y / squared).CanonicalForm, distance));
        }

        Real x = LinearCombination.Of(xs), y = LinearCombination.Of(ys);
        if (here.IsZero)
            return Verdicts.All(new[] { x, y }.Select(part => ladder.SignOf(part).IsZero()));
        return ladder.Compare(
            here * here,
            x.Square() + y.Square(),
            () => $"the pull of {points.Describe(subset)} on {points.Frame.Leave(place)} equals its demand").IsNotNegative();
    }
}
