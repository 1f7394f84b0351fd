using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>The curves on which the cheapest firm changes.</summary>
internal static class Boundaries
{
    /// <summary>The curves between these firms, each once, so that dashes do not overlap.</summary>
    public static IEnumerable<List<Pixel>> Between(Game game, IEnumerable<(int Firm, Pixel At)> firms, Viewport view)
    {
        (Tariff Tariff, (double X, double Y) Site)[] offers =
        [
            .. firms.Select(firm => (Tariff.Of(game, firm.Firm, view.Scatter), view.PlaceAt(firm.At))),
        ];
        double Cheapest(Range among, (double X, double Y) place) =>
            offers[among]
                .Select(offer => offer.Tariff.Between(offer.Site, place))
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();

        // A firm's boundary with all later firms counts wherever no earlier one is cheaper.
        return Enumerable
            .Range(0, offers.Length - 1)
            .SelectMany(firm =>
            {
                Range earlier = ..firm,
                    own = firm..(firm + 1),
                    later = (firm + 1)..;
                bool Counts(Pixel pixel) =>
                    view.Shows(pixel, Contours.Spacing / 2)
                    && Cheapest(own, view.PlaceAt(pixel)) <= Cheapest(earlier, view.PlaceAt(pixel));
                return new Contours(view, place => Cheapest(later, place) - Cheapest(own, place))
                    .Around(0)
                    .SelectMany(loop => Runs([.. loop, loop[0]], Counts));
            });
    }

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
