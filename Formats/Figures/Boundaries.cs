using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The curves on which the cheapest firm changes.</summary>
internal static class Boundaries
{
    // Under a grid distance two firms can tie over a whole area, where rounding must not decide.
    private const double Rounding = 1e-9;

    /// <summary>The outlines of the areas in which two firms tie.</summary>
    public static List<List<Pixel>> TiedAreas(Game game, IEnumerable<(int Firm, Pixel At)> firms, Viewport view)
    {
        if (game.Distance is not GridDistance || Offers(game, firms, view) is not [var first, var second])
            return [];
        bool IsTied((double X, double Y) place) =>
            Math.Abs(first.Cost.Between(first.Site, place) - second.Cost.Between(second.Site, place)) < Rounding;

        // A place on a mere line of ties has a neighbour off it.
        const double Aside = 1e-5;
        return new Contours(view, at =>
            IsTied(at) && IsTied((at.X + Aside, at.Y)) && IsTied((at.X, at.Y + Aside)) ? 1 : 0
        ).Around(0.5);
    }

    /// <summary>The curves between these firms, each once, so that dashes do not overlap.</summary>
    public static IEnumerable<List<Pixel>> Between(Game game, IEnumerable<(int Firm, Pixel At)> firms, Viewport view)
    {
        (DeliveredCost Cost, (double X, double Y) Site)[] offers = Offers(game, firms, view);
        double Cheapest(Range among, (double X, double Y) place) => Least(offers.AsSpan(among), place);

        // A firm's boundary with all later firms counts wherever no earlier one is cheaper.
        return Enumerable
            .Range(0, offers.Length - 1)
            .SelectMany(firm =>
            {
                Range earlier = ..firm,
                    own = firm..(firm + 1),
                    later = (firm + 1)..;
                bool Counts(Pixel pixel) =>
                    view.Shows(pixel, Contours.LeastSpacing / 2)
                    && Cheapest(own, view.PlaceAt(pixel)) <= Cheapest(earlier, view.PlaceAt(pixel));
                return new Contours(view, place => Cheapest(later, place) - Cheapest(own, place))
                    .Around(Rounding)
                    .SelectMany(loop => Runs([.. loop, loop[0]], Counts));
            });
    }

    /// <summary>For each of these firms, the outlines of where it alone is cheapest.</summary>
    public static IEnumerable<List<List<Pixel>>> Areas(
        Game game,
        IEnumerable<(int Firm, Pixel At)> firms,
        Viewport view
    )
    {
        // A firm with no rival has an infinite lead, and contours need a number.
        const double Dearest = 1e30;
        (DeliveredCost Cost, (double X, double Y) Site)[] offers = Offers(game, firms, view);
        return offers.Select(
            (own, firm) =>
                new Contours(view, place =>
                    Math.Min(
                        Dearest,
                        Math.Min(Least(offers.AsSpan(..firm), place), Least(offers.AsSpan(firm + 1), place))
                    ) - own.Cost.Between(own.Site, place)
                ).Around(Rounding)
        );
    }

    private static double Least(
        ReadOnlySpan<(DeliveredCost Cost, (double X, double Y) Site)> offers,
        (double X, double Y) place
    )
    {
        double least = double.PositiveInfinity;
        foreach ((DeliveredCost cost, (double, double) site) in offers)
            least = Math.Min(least, cost.Between(site, place));
        return least;
    }

    private static (DeliveredCost Cost, (double X, double Y) Site)[] Offers(
        Game game,
        IEnumerable<(int Firm, Pixel At)> firms,
        Viewport view
    ) => [.. firms.Select(firm => (DeliveredCost.Of(game, firm.Firm, view.Scatter), view.PlaceAt(firm.At)))];

    private static List<List<Pixel>> Runs(List<Pixel> course, Func<Pixel, bool> counts)
    {
        List<List<Pixel>> runs =
        [
            [],
        ];
        foreach (Pixel pixel in course)
        {
            if (counts(pixel))
                runs[^1].Add(pixel);
            else
                runs.Add([]);
        }

        return runs.FindAll(run => run.Count > 1);
    }
}
