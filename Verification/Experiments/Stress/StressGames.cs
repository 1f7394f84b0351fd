using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>The kinds of game that a stress campaign plays. All but the first draw new firms for each market.</summary>
public enum StressGames
{
    /// <summary>The campaign's own firms and distance.</summary>
    Given,

    /// <summary>Two or three firms, with rates of up to 20 to 1 and costs that tie them at some customer.</summary>
    Tied,

    /// <summary>Two such firms, in a market of 10 to 40 customers.</summary>
    Larger,

    /// <summary>Two or three such firms, under a p-norm from l1.1 to l10.</summary>
    PNorms,

    /// <summary>Two such firms, under Manhattan or Chebyshev distance.</summary>
    Grids,

    /// <summary>Five or six firms, of up to three kinds.</summary>
    Many,

    /// <summary>Two tied firms, one of whose costs or rates varies. The branches are compared with solutions.</summary>
    Varied,
}

/// <summary>Draws firms and distances that force ties.</summary>
internal static class StressFirms
{
    public static int Count(StressGames games, Random random) =>
        games switch
        {
            StressGames.Many => random.Pick(5, 6),
            StressGames.Tied or StressGames.PNorms => random.Pick(2, 2, 3),
            _ => 2,
        };

    public static Distance Distance(StressGames games, Random random) =>
        games switch
        {
            StressGames.PNorms => Geometry.Distance.PNorm(new Rational(random.Pick(11, 15, 15, 25, 30, 30, 100), 10)),
            StressGames.Grids => random.Pick(Geometry.Distance.Manhattan, Geometry.Distance.Chebyshev),
            StressGames.Many or StressGames.Varied => random.Next(4) == 0
                ? Geometry.Distance.PNorm(new Rational(3, 2))
                : Geometry.Distance.Euclidean,
            _ => Geometry.Distance.Euclidean,
        };

    /// <summary>
    /// Each kind of firm after the first is as dear as the first at some customer, when both stand on customers. Only rational
    /// lengths can be made to tie. Half the time the last row becomes a heavy customer, which holds the first firm beside such a tie.
    /// </summary>
    public static FirmCosts[] Draw(int count, List<Customer> rows, Distance distance, Random random)
    {
        Point Anyone() => rows[random.Next(rows.Count)].Location;
        Rational LengthTo(Point place) =>
            random.Pick([
                .. rows.Select(row => RationalLength(row.Location.Minus(place), distance)).OfType<Rational>(),
            ]);
        Rational firstRate = random.Pick(1, 1, 2, 10, 20);
        List<(Rational Cost, Rational Rate)> kinds = [(0, firstRate)];
        if (random.Next(2) == 0)
        {
            (Point tied, Rational step) = (Anyone(), Market.Of(rows).Extent / random.Pick(4, 10));
            rows[^1] = new(new Point(tied.X, tied.Y + step), 10 * rows[^1].Demand);
            kinds.Add((firstRate * step, firstRate / random.Pick(2, 10, 20)));
        }

        while (kinds.Count < Math.Min(count, 3))
        {
            (Point tied, Rational rate) = (Anyone(), random.Pick(1, 1, 1, 2, 3, 20));
            kinds.Add((firstRate * LengthTo(tied) - rate * random.Pick(0, LengthTo(tied)), rate));
        }

        while (kinds.Count < count)
            kinds.Add(random.Pick([.. kinds]));
        Rational least = kinds.Min(kind => kind.Cost);
        return [.. kinds.OrderBy(_ => random.Next()).Select(kind => new FirmCosts(kind.Cost - least, kind.Rate))];
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static Rational? RationalLength(Point offset, Distance distance) =>
        distance == Geometry.Distance.Euclidean ? Exact.Sqrt(offset.Dot(offset))
        : distance is GridDistance ? distance.Between(offset, default(Point)).Constant
        : offset.X.IsZero || offset.Y.IsZero ? Rational.Abs(offset.X + offset.Y)
        : null;
}
