using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Proposition 10 for one profile of sites.</summary>
internal static class LocalTest
{
    /// <summary>Whether exact sites, given in the frame, are a local equilibrium. A firm may serve nobody.</summary>
    public static Verdict Holds(FramedGame game, RealPoint[] sites, Division division, SignLadder ladder) =>
        Verdicts.All(
            game.AllFirms.Select(firm => Stays(game, sites[firm], division.Outright[firm], division.Tied[firm], ladder))
        );

    /// <summary>Whether two Weber points are a local equilibrium whose bisector separates their sides, if only weakly.</summary>
    public static bool Holds(FramedGame game, Subsegment first, Subsegment second, OpenQuestions questions)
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

        int asked = questions.Open.Count;
        bool tied = false,
            atCustomers = first.Customers.Any() && second.Customers.Any();
        foreach ((int position, RealPoint own, RealPoint other) in corners)
        {
            Sign side = questions.Compare(
                points[position].SquaredDistanceTo(own),
                points[position].SquaredDistanceTo(other),
                () =>
                    $"the customer at {points.Original(position)} is on the bisector of {Describe(first)} and {Describe(second)}"
            );
            tied |= side == Sign.Zero;

            // A firm at a smooth minimum gains by taking a customer from the bisector.
            if (side == Sign.Positive || (tied && !atCustomers))
            {
                questions.ForgetSince(asked);
                return false;
            }
        }

        if (!tied || x.Exact is null || y.Exact is null)
            return questions.Open.Count == asked;
        Verdict verdict = Holds(game, [x, y], Division.By(game, x, y), questions.Ladder);
        if (verdict == Verdict.Undecided)
        {
            questions.Leave(
                $"{Describe(first)} and {Describe(second)} stay Weber points when they win customers from their bisector"
            );
        }

        return verdict == Verdict.Yes;
    }

    /// <summary>Whether doubles show that, of two Weber points' customers, one is nearer to the other side's.</summary>
    public static bool HasClearDefector(Subsegment first, Subsegment second) =>
        Defects(first, second) || Defects(second, first);

    /// <summary>Names a Weber point without computing any digits.</summary>
    public static string Describe(Subsegment point) =>
        point.FramedFrom.Exact is { } exact
            ? point.Set.Points.Frame.Leave(exact).ToString()
            : $"the Weber point of {point.Set.Points.Describe(point.Set.Members)}";

    /// <summary>Whether no small move pays a firm that has some customers outright, and ties for others.</summary>
    private static Verdict Stays(FramedGame game, RealPoint site, Subset outright, Subset tied, SignLadder ladder)
    {
        if (site.Exact is { } exact)
        {
            return Verdicts.All(
                game.Distance.Approached(game.Points, tied, exact)
                    .Select(won => game.Distance.IsWeberPoint(game.Points, outright.With(won), exact, ladder))
            );
        }

        if (tied.Count == 0)
            return game.Distance.IsWeberPoint(game.Points, outright, site, ladder);

        // Away from its customers a firm's cost is smooth, so it gains by moving one way or the other along a tied customer's pull.
        return outright
            .Union(tied)
            .Members()
            .All(position => ladder.SignOf(game.Points[position].SquaredDistanceTo(site)) == Sign.Positive)
            ? Verdict.No
            : Verdict.Undecided;
    }

    private static bool Defects(Subsegment own, Subsegment other)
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
