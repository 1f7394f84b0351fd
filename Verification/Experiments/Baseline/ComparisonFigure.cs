using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The certified Nash equilibria, with the floating-point answer drawn over each.</summary>
internal static class ComparisonFigure
{
    private const string Vermilion = "#d55e00";

    public static XElement Draw(BaselineComparison comparison, Pairing[] pairings, double? width)
    {
        // Where not all fit, the errors are the ones to keep.
        Pairing[] shown =
        [
            .. pairings.Intersect(pairings.OrderBy(pairing => pairing.IsRight).Take(EquilibriumFigure.MostPanels)),
        ];
        var sheet = Sheet.Of(comparison.Certified.Market, (Math.Max(1, shown.Length), width), null);
        foreach (Pairing pairing in shown)
        {
            XElement[] guessed =
            [
                .. pairing.Floating.SelectMany(guess => Marks(sheet, guess.First).Concat(Marks(sheet, guess.Second))),
            ];
            if (pairing.Certified is Equilibrium entry)
                EquilibriumFigure.Draw(sheet, entry, $"floats: {pairing.Verdict}", guessed);
            else
                sheet.AddPanel("Not Nash", $"floats: {pairing.Verdict}", false, sheet.Customers(Ink.Neutral), guessed);
        }

        if (shown.Length == 0)
            sheet.AddPanel("No equilibrium is decided", "", false, sheet.Customers(Ink.Neutral));
        return sheet.Finish(
            comparison.ToString(),
            shown.Length < pairings.Length ? Invariant($"{shown.Length} of {pairings.Length} entries") : null
        );
    }

    private static XElement[] Marks(Sheet sheet, IEnumerable<(double X, double Y)> site)
    {
        Pixel[] ends =
        [
            .. site.Where(end => double.IsFinite(end.X + end.Y))
                .Select(end => sheet.View[Point.FromDoubles(end.X, end.Y)]),
        ];
        sheet.Canvas.Key("floating-point site", at => Ink.Cross(at, Vermilion));
        return
        [
            .. ends.Skip(1).Select(end => Ink.Line(ends[0], end, Vermilion, 1.8)),
            .. ends.Select(end => Ink.Cross(end, Vermilion)),
        ];
    }
}
