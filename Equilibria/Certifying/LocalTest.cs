using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposition 10 for one pair of sites.</summary>
internal static class LocalTest
{
    /// <summary>Whether exact sites, given in the frame, are a local equilibrium. A firm may serve nobody.</summary>
    public static Verdict Holds(PointSet points, Point first, Point second, Division division, SignLadder ladder)
    {
        if (first == second)
            return Verdicts.Of(points.Count == 1 && points.Framed(0) == first);

        // A small move tilts or shifts the bisector, and so wins a prefix or a suffix of the customers on it.
        int[] tied = division.Tied;
        IEnumerable<int[]> wins = Enumerable
            .Range(0, tied.Length + 1)
            .Select(count => tied[..count])
            .Concat(Enumerable.Range(1, Math.Max(0, tied.Length - 1)).Select(count => tied[count..]));
        return Verdicts.All(
            from won in wins
            from firm in new[] { (Site: first, Served: division.First), (Site: second, Served: division.Second) }
            select Pull.IsBalanced(points, firm.Served.With(won), firm.Site, ladder)
        );
    }

    /// <summary>Whether two Weber points are a local equilibrium whose bisector separates their sides, if only weakly.</summary>
    public static bool Holds(Stretch first, Stretch second, Inquiry inquiry)
    {
        // One clear defector spares the ladder every tie.
        if (HasClearDefector(first, second))
            return false;

        PointSet points = first.Set.Points;
        RealPoint x = first.FramedFrom,
            y = second.FramedFrom;
        (int Position, RealPoint Own, RealPoint Other)[] corners =
        [
            .. first.Set.Hull.Select(position => (position, x, y)),
            .. second.Set.Hull.Select(position => (position, y, x)),
        ];

        int asked = inquiry.Open.Count;
        bool tied = false,
            atCustomers = first.Customers.Any() && second.Customers.Any();
        foreach ((int position, RealPoint own, RealPoint other) in corners)
        {
            Sign side = inquiry.Compare(
                points[position].SquaredDistanceTo(own),
                points[position].SquaredDistanceTo(other),
                () =>
                    $"the customer at {points.Original(position)} is on the bisector of {Describe(first)} and {Describe(second)}"
            );
            tied |= side == Sign.Zero;

            // A firm at a smooth minimum gains by taking a customer from the bisector.
            if (side == Sign.Positive || (tied && !atCustomers))
            {
                inquiry.ForgetSince(asked);
                return false;
            }
        }

        if (!tied || x.Exact is not { } exactX || y.Exact is not { } exactY)
            return inquiry.Open.Count == asked;
        Verdict verdict = Holds(points, exactX, exactY, Division.By(points, exactX, exactY), inquiry.Ladder);
        if (verdict == Verdict.Undecided)
        {
            inquiry.Leave(
                $"{Describe(first)} and {Describe(second)} stay Weber points when they win customers from their bisector"
            );
        }

        return verdict == Verdict.Yes;
    }

    /// <summary>Whether doubles show that, of two Weber points' customers, one is nearer to the other side's.</summary>
    public static bool HasClearDefector(Stretch first, Stretch second) =>
        Defects(first, second) || Defects(second, first);

    /// <summary>Names a Weber point without computing any digits.</summary>
    public static string Describe(Stretch point) =>
        point.FramedFrom.Exact is { } exact
            ? point.Set.Points.Frame.Leave(exact).ToString()
            : $"the Weber point of {point.Set.Points.Describe(point.Set.Members)}";

    private static bool Defects(Stretch own, Stretch other)
    {
        RealPoint site = own.FramedFrom,
            rival = other.FramedFrom;
        return own
            .Set.Hull.Select(position => own.Set.Points[position])
            .Any(customer =>
                customer.RoughSquaredDistanceTo(site).Lower > customer.RoughSquaredDistanceTo(rival).Upper
            );
    }
}
