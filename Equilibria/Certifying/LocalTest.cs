using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposition 10 for one profile of sites.</summary>
internal static class LocalTest
{
    /// <summary>Whether exact sites, given in the frame, are a local equilibrium. A firm may serve nobody.</summary>
    public static Verdict Holds(FramedGame game, Point[] sites, Division division, SignLadder ladder) =>
        Verdicts.All(
            from firm in game.AllFirms
            from won in SmallWins(game.Points, sites[firm], division.Tied[firm])
            select game.Distance.IsWeberPoint(game.Points, division.Outright[firm].With(won), sites[firm], ladder)
        );

    /// <summary>Whether two Weber points are a local equilibrium whose bisector separates their sides, if only weakly.</summary>
    public static bool Holds(FramedGame game, Stretch first, Stretch second, Inquiry inquiry)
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
        Verdict verdict = Holds(game, [exactX, exactY], Division.By(game, exactX, exactY), inquiry.Ladder);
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

    /// <summary>
    /// What a small move can win of the tied customers: those whose distance falls, which fill a half plane around the site.
    /// On a bisector these are its prefixes and suffixes.
    /// </summary>
    private static IEnumerable<int[]> SmallWins(PointSet points, Point site, Subset tied)
    {
        static bool IsLater(Point offset) => Point.Compare(offset, default) > 0;
        Comparer<Point> byAngle = Comparer<Point>.Create(
            (a, b) => IsLater(a) != IsLater(b) ? (IsLater(a) ? -1 : 1) : b.Cross(a).Sign
        );
        (int Position, Point Offset)[] around =
        [
            .. tied.Members()
                .Select(position => (position, Offset: points.Framed(position).Minus(site)))
                .Where(customer => customer.Offset != default)
                .OrderBy(customer => customer.Offset, byAngle),
        ];
        int[] twice = [.. around.Concat(around).Select(customer => customer.Position)];
        if (around.Length == 0)
            yield return [];

        // Each half plane starts just past one customer's direction, or is what such a one leaves.
        for (int last = 0, end = 0; last < around.Length; last++)
        {
            Point edge = around[last].Offset;
            if (last + 1 < around.Length && byAngle.Compare(edge, around[last + 1].Offset) == 0)
                continue;
            bool IsInside(Point offset) =>
                edge.Cross(offset).Sign is var side && (side > 0 || (side == 0 && edge.Dot(offset).Sign < 0));
            for (end = Math.Max(end, last + 1); IsInside(around[end % around.Length].Offset); )
                end++;
            yield return twice[(last + 1)..end];
            yield return twice[end..(last + 1 + around.Length)];
        }
    }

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
