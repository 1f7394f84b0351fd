using System.Globalization;
using System.Xml.Linq;

namespace LocationGame.Formats;

/// <summary>A rectangle of the page that a mark or a word takes. Marks carry theirs as an annotation.</summary>
internal sealed record Footprint(double Left, double Top, double Width, double Height)
{
    public static Footprint Around(Pixel at, double radius) =>
        new(at.X - radius, at.Y - radius, 2 * radius, 2 * radius);

    public static IEnumerable<Footprint> Along(Pixel from, Pixel to, double radius) =>
        Enumerable
            .Range(0, 100)
            .Select(step =>
                Around(new(double.Lerp(from.X, to.X, step / 99.0), double.Lerp(from.Y, to.Y, step / 99.0)), radius)
            );

    public Pixel Middle => new(Left + Width / 2, Top + Height / 2);

    public bool Meets(Footprint other) =>
        Left < other.Left + other.Width
        && other.Left < Left + Width
        && Top < other.Top + other.Height
        && other.Top < Top + Height;

    public Pixel NearestTo(Pixel at) => new(Math.Clamp(at.X, Left, Left + Width), Math.Clamp(at.Y, Top, Top + Height));

    public double DistanceTo(Pixel at) => NearestTo(at).DistanceTo(at);
}

/// <summary>A customer of a small market, as an annotation of its dot.</summary>
internal sealed record NamedDot(string Name, Pixel At, double Radius, string Colour);

/// <summary>Names a panel's customers where nothing else is, and shows those that a site's mark would hide.</summary>
internal sealed class Labels
{
    private const int Directions = 16,
        LongestName = 24;
    private const double Tall = 9,
        FarthestGap = 40;

    private readonly Viewport view;
    private readonly NamedDot[] dots;
    private readonly List<Footprint> taken;

    public Labels(Viewport view, XElement panel)
    {
        this.view = view;
        dots = [.. panel.Descendants().SelectMany(mark => mark.Annotations<NamedDot>())];
        taken = [.. panel.Descendants().SelectMany(mark => mark.Annotations<Footprint>())];
        foreach (
            XElement mark in panel.Descendants().Where(mark => mark.Annotation<Ink.SiteMark>() is not null).ToArray()
        )
        {
            (Pixel at, double radius, bool isEnd) = mark.Annotation<Ink.SiteMark>()!;
            NamedDot[] hidden = Array.FindAll(dots, dot => dot.At.DistanceTo(at) < radius);
            if (isEnd)
            {
                mark.AddBeforeSelf(
                    hidden.Select(dot => Ink.Dot(dot.At, Math.Max(5, dot.Radius), dot.Colour, Ink.Paper))
                );
            }
            else
            {
                mark.AddAfterSelf(hidden.Select(dot => Ink.Dot(dot.At, 2.4, dot.Colour, Ink.Paper, 1.2)));
            }
        }

        taken.AddRange(dots.Select(dot => Footprint.Around(dot.At, dot.Radius)));

        // Those with the nearest neighbours have the fewest places to choose from.
        foreach (
            NamedDot dot in dots.OrderBy(dot =>
                dots.Where(other => other != dot).Sum(other => -1 / (1 + other.At.DistanceTo(dot.At)))
            )
        )
        {
            panel.Add(Name(dot));
        }
    }

    /// <summary>Whether some customer found no room for its name.</summary>
    public bool AreSomeLeftOut { get; private set; }

    private static IEnumerable<Footprint> Along(Pixel from, Pixel to) =>
        Enumerable
            .Range(1, 9)
            .Select(step =>
                Footprint.Around(
                    new(double.Lerp(from.X, to.X, step / 10.0), double.Lerp(from.Y, to.Y, step / 10.0)),
                    0.5
                )
            );

    private XElement[] Name(NamedDot dot)
    {
        var letters = new StringInfo(dot.Name);
        string name =
            letters.LengthInTextElements > LongestName
                ? letters.SubstringByTextElements(0, LongestName - 1) + "…"
                : dot.Name;
        double wide = Lettering.Width(name, Lettering.Small) + 1;
        for (double gap = dot.Radius + 1.5; gap < dot.Radius + FarthestGap; gap += 2.5)
        {
            // From the upper right, where a reader looks first.
            foreach (int turn in Enumerable.Range(0, Directions).Select(k => 2 + (k + 1) / 2 * (k % 2 == 0 ? 1 : -1)))
            {
                (double up, double across) = double.SinCosPi(2.0 * turn / Directions);
                static double Beyond(double direction) => Math.Clamp(2 * direction, -1, 1);
                Footprint place = new(
                    dot.At.X + gap * across + (Beyond(across) - 1) * wide / 2,
                    dot.At.Y - gap * up - (Beyond(up) + 1) * Tall / 2,
                    wide,
                    Tall
                );
                if (
                    place.Left < 1
                    || place.Top < 1
                    || place.Left + wide > view.Width - 1
                    || place.Top + Tall > view.Height - 1
                    || taken.Exists(place.Meets)
                )
                {
                    continue;
                }

                // A name that is far from its dot, or as near to another, needs a line to it.
                double distance = place.DistanceTo(dot.At);
                bool isClear =
                    distance < 13
                    && !dots.Any(other =>
                        other != dot && place.DistanceTo(other.At) - other.Radius < distance - dot.Radius + 1
                    );
                if (!isClear && distance < dot.Radius + 8)
                    continue;
                taken.Add(place);
                XElement text = Ink.Haloed(
                    Ink.Text(new(place.Middle.X, place.Top + Tall - 1), name, "middle", Lettering.Small)
                );
                if (isClear)
                    return [text];
                taken.AddRange(Along(dot.At, place.NearestTo(dot.At)));
                return [Ink.Line(dot.At, place.NearestTo(dot.At), Ink.Grey, 0.5), text];
            }
        }

        AreSomeLeftOut = true;
        return [];
    }
}
