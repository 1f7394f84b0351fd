using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// A search only proposes. It may propose too much, since the certifier examines all that it is given,
/// but whatever it leaves out it must have ruled out by a proved bound.
/// </summary>
internal interface ISearch
{
    /// <summary>One side of every line partition whose Weber sets may hold a local equilibrium.</summary>
    IEnumerable<Subset> ProposePartitions();

    /// <summary>
    /// Sets J that a firm might capture. Against a rival at y, the social cost is then W(J) + f(y) of the rest, and the
    /// firm earns what that saves. Wherever the rival is, either some proposed set is sure to cost less than
    /// <paramref name="socialCost"/>, or every set that costs least, and no more than that, is proposed.
    /// With <paramref name="seekBest"/> the caller would rather have the best set than the first that pays.
    /// </summary>
    IReadOnlyCollection<Subset> ProposeDeviations(Rival rival, DoubleInterval socialCost, bool seekBest);
}

/// <summary>A rival that stands within <paramref name="Slack"/> of a segment, which may be a point, near the frame.</summary>
internal readonly record struct Rival(double X0, double Y0, double X1, double Y1, double Slack)
{
    public bool IsPoint => X0 == X1 && Y0 == Y1;

    public double MiddleX => (X0 + X1) / 2;

    public double MiddleY => (Y0 + Y1) / 2;

    public static Rival Between(RealPoint from, RealPoint to) =>
        new(
            from.X.Rough.Middle,
            from.Y.Rough.Middle,
            to.X.Rough.Middle,
            to.Y.Rough.Middle,
            1.5
                * Math.Max(
                    Math.Max(from.X.Rough.Radius, from.Y.Rough.Radius),
                    Math.Max(to.X.Rough.Radius, to.Y.Rough.Radius)
                )
        );

    /// <summary>The two halves. Segments lie in the frame, so rounding moves the midpoint by less than 2u.</summary>
    public (Rival First, Rival Second) Halves()
    {
        double slack = Math.BitIncrement(Slack + 2 * DoubleInterval.Roundoff);
        return (new(X0, Y0, MiddleX, MiddleY, slack), new(MiddleX, MiddleY, X1, Y1, slack));
    }
}
