using System.Xml.Linq;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>Draws firms, their sites and the boundaries between them, and enters each kind of mark in the legend.</summary>
internal static class FirmMarks
{
    /// <summary>A firm's number beside its mark, for where colour is not enough; the F tells it from a customer's. The paper's two firms need none.</summary>
    public static XElement? Number(this Canvas canvas, Game game, int firm, Pixel mark) =>
        FirmNames.Of(game).Number(firm) is not { Length: > 0 } number
            ? null
            : Ink.Tag(
                new(
                    mark.X + (mark.X + 26 > canvas.View.Width ? -24 : 9),
                    mark.Y + (mark.Y + 17 > canvas.View.Height ? -8 : 15)
                ),
                $"F{number}"
            );

    /// <summary>Where the cheapest of some firms changes: the paper's bisector, or any other game's curves.</summary>
    public static IEnumerable<XElement> Between(this Canvas canvas, Game game, (int Firm, Pixel At)[] firms) =>
        !game.IsPapers ? canvas.MarketBoundaries(game, firms)
        : firms is [var first, var second] ? canvas.Bisector(first.At, second.At)
        : [];

    public static IEnumerable<XElement> MarketBoundaries(
        this Canvas canvas,
        Game game,
        IEnumerable<(int Firm, Pixel At)> firms
    )
    {
        XElement[] curves = [.. Boundaries.Between(game, firms, canvas.View).Select(Ink.Boundary)];
        if (curves.Length > 0)
            canvas.Key("market boundary", at => Ink.Boundary(at with { X = at.X - 9 }, at with { X = at.X + 9 }));
        if (Boundaries.TiedAreas(game, firms, canvas.View) is not { Count: > 0 } tied)
            return curves;
        canvas.Key("both firms equally cheap", at => Ink.Box(new(at.X - 8, at.Y - 6), 16, 12, Ink.Tied));
        return [Ink.Area(tied, Ink.Tied), .. curves];
    }

    /// <summary>A site: its mark for a point, and for a segment a bar with its ends, marked in the middle if there is room; or its polygons.</summary>
    public static IEnumerable<XElement> Site(
        this Canvas canvas,
        Site site,
        Func<Pixel, string, XElement> mark,
        string colour,
        bool markMiddle = true
    )
    {
        if (site.Kind is SiteKind.Polygon or SiteKind.Union)
            return canvas.Polygons(site, mark, colour);
        if (site.Kind != SiteKind.Segment)
            return site.Kind == SiteKind.Point ? [mark(canvas.View[site.From], colour)] : [];
        Pixel from = canvas.View[site.From],
            to = canvas.View[site.To];
        canvas.Key("segment of sites", at => Ink.Bar(at with { X = at.X - 8 }, at with { X = at.X + 8 }, Ink.Faint));
        foreach (bool included in new[] { site.FromIncluded, site.ToIncluded })
            canvas.Key(included ? "end included" : "end excluded", at => Ink.End(at, included));
        XElement[] middle = markMiddle && from.DistanceTo(to) > 40 ? [mark(canvas.Middle(site), colour)] : [];
        return [Ink.Bar(from, to, colour), Ink.End(from, site.FromIncluded), Ink.End(to, site.ToIncluded), .. middle];
    }

    /// <summary>A place in a site: the mean of the corners of its widest part.</summary>
    public static Pixel Middle(this Canvas canvas, Site site)
    {
        Pixel[] corners = [.. site.Parts.MaxBy(canvas.Span)!.Corners.Select(corner => canvas.View[corner])];
        return new(corners.Average(at => at.X), corners.Average(at => at.Y));
    }

    private static XElement[] Bisector(this Canvas canvas, Pixel a, Pixel b)
    {
        double length = a.DistanceTo(b);
        if (length == 0)
            return [];
        canvas.Key("bisector", at => Ink.Boundary(at with { X = at.X - 9 }, at with { X = at.X + 9 }));

        // It is drawn around its point that is nearest to the panel's corner, since the sites may be far off the page.
        (double nx, double ny) = ((b.X - a.X) / length, (b.Y - a.Y) / length);
        (double offset, double halfLength) = (
            (nx * (a.X + b.X) + ny * (a.Y + b.Y)) / 2,
            canvas.View.Width + canvas.View.Height
        );
        return
        [
            Ink.Boundary(
                new Pixel(offset * nx - halfLength * ny, offset * ny + halfLength * nx),
                new Pixel(offset * nx + halfLength * ny, offset * ny - halfLength * nx)
            ),
        ];
    }

    /// <summary>The mark would hide a small polygon, so it is drawn only on a large one, or in place of one too small to see.</summary>
    private static IEnumerable<XElement> Polygons(
        this Canvas canvas,
        Site site,
        Func<Pixel, string, XElement> mark,
        string colour
    )
    {
        canvas.Key("polygon of sites", at =>
            Ink.Patch(
                [new(at.X - 7, at.Y - 5), new(at.X + 7, at.Y - 5), new(at.X + 7, at.Y + 5), new(at.X - 7, at.Y + 5)],
                Ink.Faint
            )
        );
        double span = site.Parts.Max(canvas.Span);
        return
        [
            .. site.Parts.SelectMany(part =>
                part.Kind == SiteKind.Polygon
                    ? [Ink.Patch(part.Corners.Select(corner => canvas.View[corner]), colour)]
                    : canvas.Site(part, mark, colour, markMiddle: false)
            ),
            .. span is < 10 or > 40 ? [mark(canvas.Middle(site), colour)] : Array.Empty<XElement>(),
        ];
    }

    private static double Span(this Canvas canvas, Site part)
    {
        Pixel[] corners = [.. part.Corners.Select(corner => canvas.View[corner])];
        return Math.Max(
            corners.Max(at => at.X) - corners.Min(at => at.X),
            corners.Max(at => at.Y) - corners.Min(at => at.Y)
        );
    }
}
