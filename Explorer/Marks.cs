using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>What goes under and over the customers, on the screen and in a downloaded figure alike, and where the firms stand in it.</summary>
internal sealed record Marks(XElement[] Under, XElement[] Over, params (int Firm, Pixel At)[] Firms)
{
    private const int MostRinged = 200;

    private static readonly double[] Shares = [0.5, 0.7, 0.8, 0.9, 0.95, 0.99];

    /// <summary>Whether they are thin enough to go over the customers on the screen too.</summary>
    public bool AreOnTop { get; private init; }

    public static Marks None { get; } = new([], []);

    public static Marks Of(Canvas canvas, Equilibrium entry)
    {
        (XElement[] boundaries, XElement[] sites) = EquilibriumFigure.Marks(canvas, entry);
        (int, Pixel)[] firms = EquilibriumFigure.ActiveFirms(canvas, entry);

        // As with its boundary, the middle of a local region would mislead.
        bool hasAreas = entry.Nash == Verdict.Yes || !entry.IsRegion;
        return new([.. hasAreas ? Areas(canvas, entry.Game, firms) : [], .. boundaries], sites, firms);
    }

    /// <summary>The firms' areas at their sites, and one firm's profit at every other site. The firms themselves are left to the caller.</summary>
    public static Marks Of(Canvas canvas, PairCheck check, int mover)
    {
        (Game game, BestResponse response) = (check.Outcome.Game, check.Firms[mover].BestResponse);
        (int, Pixel)[] firms = [.. check.Outcome.Sites.Select((site, firm) => (firm, canvas.View[site]))];
        XElement Contour(IEnumerable<Pixel> course, int level) =>
            Ink.Curve(course, Ink.Firms[mover], 0.4 + 0.2 * level);
        XElement[] under =
        [
            .. Areas(canvas, game, firms),
            .. from level in ProfitFigure.Levels(canvas, response, Shares).Index()
            from loop in level.Item
            select Contour([.. loop, loop[0]], level.Index),
            .. canvas.Between(game, firms),
        ];
        canvas.Key(
            Invariant(
                $"firm {mover + 1}'s profit: {Words.Series(Shares.Select(share => Invariant($"{100 * share:F0}")))}% of its best"
            ),
            at => Contour([at with { X = at.X - 9 }, at with { X = at.X + 9 }], 3)
        );
        return new(under, ProfitFigure.Peaks(canvas, response));
    }

    /// <summary>An arrow from the firm to its new site, and rings around the customers that it wins or loses there.</summary>
    public static Marks Of(Canvas canvas, Equilibrium entry, CloseDeviation deviation)
    {
        (Move move, string colour) = (deviation.Move, Ink.Firms[deviation.Move.Firm]);
        XElement Ring(Pixel at) => Ink.Dot(at, 10, "none", Ink.Dark, 1.2).Noting(Footprint.Around(at, 9));
        List<XElement> marks = [];
        if (move.Site.Kind != SiteKind.Anywhere)
        {
            Pixel to = canvas.Middle(move.Site);
            marks.AddRange(
                from firm in EquilibriumFigure.ActiveFirms(canvas, entry)
                where firm.Firm == move.Firm && firm.At.DistanceTo(to) > 14
                select Arrow(firm.At, to, gap: 6)
            );
            marks.Add(Ink.Cross(to, colour));
            canvas.Key(Invariant($"firm {move.Firm + 1}'s closest deviation"), at => Ink.Cross(at, colour));
        }

        if (move.Won.Count + move.Lost.Count is > 0 and <= MostRinged)
        {
            marks.AddRange(
                move.Won.Concat(move.Lost).Select(index => Ring(canvas.View[entry.Market.Customers[index].Location]))
            );
            canvas.Key("changes firm if it deviates", Ring);
        }

        return new([], [.. marks]) { AreOnTop = true };
    }

    private static XElement Arrow(Pixel from, Pixel to, double gap)
    {
        double length = from.DistanceTo(to);
        (double x, double y) = ((to.X - from.X) / length, (to.Y - from.Y) / length);
        Pixel Back(double along, double aside) => new(to.X - along * x - aside * y, to.Y - along * y + aside * x);
        return Ink.Element("g")
            .With(
                Ink.Curve([Back(Math.Max(gap, length - 2 * gap), 0), Back(gap, 0)], Ink.Dark, 1.2),
                Ink.Curve([Back(gap + 6, -4), Back(gap, 0), Back(gap + 6, 4)], Ink.Dark, 1.2)
            )
            .Noting(Footprint.Along(from, to, 3));
    }

    private static IEnumerable<XElement> Areas(Canvas canvas, Game game, (int Firm, Pixel At)[] firms) =>
        Boundaries
            .Areas(game, firms, canvas.View)
            .Zip(firms, (loops, firm) =>
                Ink.Area(loops, Ink.Firms[firm.Firm]).With(new XAttribute("fill-opacity", "0.11"))
            );
}
