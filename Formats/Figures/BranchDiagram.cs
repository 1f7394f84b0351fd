using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>A line for each branch against the parameter, and under it a map for each firm, with the branches' numbers at its sites.</summary>
internal sealed class BranchDiagram(Variation variation, DiagramValue value)
{
    private const string Optimum = "#d55e00";

    // In a crowd of more, only the longest are numbered, and marks are smaller.
    private const int MostNumbered = 24;

    private readonly (double From, double To, double Intercept, double Slope)[] optima =
    [
        .. from branch in variation.Branches
        where branch.Optimal is not null
        select (
            branch.Optimal!.Value.From.ToDouble(),
            branch.Optimal.Value.To.ToDouble(),
            branch.SocialCost.Intercept.ToDouble(),
            branch.SocialCost.Slope.ToDouble()
        ),
    ];

    private bool areNumbersLeftOut = variation.Branches.Count > MostNumbered;

    // Without a proved optimum, the cost is shown as it is.
    public bool IsExcess => value == DiagramValue.ExcessCost && optima.Length > 0;

    /// <summary>Why there is no chart, if there is none.</summary>
    public string Obstacle =>
        variation.Branches.All(branch => Function(branch) is null)
            ? "There is no line to draw."
            : "These numbers are too large to draw.";

    private Branch[] ByImportance =>
        field ??= [.. variation.Branches.OrderByDescending(branch => branch.To.ToDouble() - branch.From.ToDouble())];

    public XElement Draw(double? width, MapProjection? projection)
    {
        var sheet = Sheet.Of(variation.Market, (2, width), projection);
        sheet.Heading = Chart(sheet.Width, sheet.Canvas.Legend) is { } frame
            ? (frame.Panel, frame.Bottom)
            : (Ink.Text(new(ChartFrame.Left, 16), Obstacle), 24);
        for (int firm = 0; firm < 2; firm++)
            AddSites(sheet, firm, ByImportance);
        sheet.Canvas.Key(variation.Game.Distance);
        return sheet.Finish(
            variation.ToString(),
            areNumbersLeftOut
                ? "bold numbers name the longest branches, where there is room"
                : "bold numbers name the branches",
            variation.Branches.Any(branch => Function(branch) is null)
                ? "a profit that varies with the rival's site has no line"
                : null,
            variation.IsComplete ? null : "some questions are undecided"
        );
    }

    private static XElement Stroke(IEnumerable<Pixel> course, bool isOptimal) =>
        Ink.Curve(course, isOptimal ? Optimum : Ink.Dark, isOptimal ? 2.6 : 0.8);

    private static XElement Sample(Pixel at, bool isOptimal) =>
        Stroke([at with { X = at.X - 9 }, at with { X = at.X + 9 }], isOptimal);

    private LinearFunction? Function(Branch branch) =>
        value switch
        {
            DiagramValue.FirstProfit => branch.Profits[0],
            DiagramValue.SecondProfit => branch.Profits[1],
            _ => branch.SocialCost,
        };

    /// <summary>A branch's line between two values. Above the optimum, it bends where that changes.</summary>
    private (double X, double Y)[] Course(Branch branch, Real from, Real to)
    {
        (double intercept, double slope, double start, double end) = (
            Function(branch)!.Intercept.ToDouble(),
            Function(branch)!.Slope.ToDouble(),
            from.ToDouble(),
            to.ToDouble()
        );
        double Height(double x) =>
            IsExcess
                ? Math.Max(0, intercept + slope * x - optima.Min(line => line.Intercept + line.Slope * x))
                : intercept + slope * x;
        return
        [
            .. optima
                .Select(line => line.From)
                .Where(x => IsExcess && start < x && x < end)
                .Append(start)
                .Append(end)
                .Order()
                .Select(x => (x, Height(x))),
        ];
    }

    /// <summary>The lines, without the maps; null if there is an <see cref="Obstacle"/>.</summary>
    public ChartFrame? Chart(double width, Legend legend)
    {
        Branch[] branches = Array.FindAll(ByImportance, branch => Function(branch) is not null);
        (double X, double Y)[][] courses = Array.ConvertAll(branches, branch => Course(branch, branch.From, branch.To));
        (double X, double Y)[] all = [.. courses.SelectMany(course => course)];
        if (all is [] || !all.All(point => double.IsFinite(point.X + point.Y)))
            return null;

        string up = value switch
        {
            DiagramValue.FirstProfit => "firm 1's profit",
            DiagramValue.SecondProfit => "firm 2's profit",
            _ => IsExcess ? "social cost above the optimum" : "social cost",
        };
        ChartFrame frame = new(
            width,
            ($"{variation.Parameter}", up),
            [
                .. all,
                (ExactNumber.ToDouble(variation.Parameter.From), all[0].Y),
                (ExactNumber.ToDouble(variation.Parameter.To), all[0].Y),
            ]
        );
        legend.Add("Nash equilibria", at => Sample(at, false));
        legend.Add("social optimum", at => Sample(at, true));
        legend.Add("threshold", at => Ink.Dot(at, 1.7, Ink.Dark));
        Pixel[][] lines = Array.ConvertAll(courses, course => Array.ConvertAll(course, point => frame[point]));
        double dot = branches.Length > 100 ? 0.9 : 1.7;
        frame.Panel.Add(
            branches
                .Where(branch => branch.Optimal is not null)
                .Select(branch =>
                    Stroke(
                        Course(branch, branch.Optimal!.Value.From, branch.Optimal.Value.To)
                            .Select(point => frame[point]),
                        true
                    )
                ),
            lines.Select(line => Stroke(line, false)),
            branches
                .Zip(lines)
                .SelectMany(each =>
                    new[] { (each.First.PaysBelow, At: each.Second[0]), (each.First.PaysAbove, At: each.Second[^1]) }
                )
                .Where(end => end.Item1 is not null)
                .Select(end => Ink.Dot(end.At, dot, Ink.Dark))
        );
        List<Footprint> taken = [.. lines.SelectMany(Along).Select(at => Footprint.Around(at, 0.5))];
        foreach ((Branch branch, Pixel[] line) in branches.Zip(lines).Take(MostNumbered))
        {
            Pixel[] stops = [.. Along(line)];
            frame.Panel.Add(
                Number(
                    Invariant($"{branch.Number}"),
                    stops.OrderBy(at => at.DistanceTo(stops[stops.Length / 2])),
                    2,
                    (frame.Width, frame.Height),
                    taken
                )
            );
        }

        return frame;
    }

    private static IEnumerable<Pixel> Along(Pixel[] line) =>
        from piece in line.Zip(line.Skip(1))
        let steps = 1 + (int)(piece.First.DistanceTo(piece.Second) / 3)
        from step in Enumerable.Range(0, steps + 1)
        select new Pixel(
            double.Lerp(piece.First.X, piece.Second.X, (double)step / steps),
            double.Lerp(piece.First.Y, piece.Second.Y, (double)step / steps)
        );

    private void AddSites(Sheet sheet, int firm, Branch[] branches)
    {
        Canvas canvas = sheet.Canvas;
        string colour = Ink.Firms[firm];
        const double R = 4.5;
        XElement Mark(Pixel at, string fill) =>
            branches.Length > 2 * MostNumbered
                ? Ink.Dot(at, 1.8, fill).Noting(Footprint.Around(at, 1))
                : Ink.Patch([new(at.X, at.Y - R), new(at.X + R, at.Y), new(at.X, at.Y + R), new(at.X - R, at.Y)], fill)
                    .Noting(Footprint.Around(at, 3));
        canvas.Key(Invariant($"firm {firm + 1}'s site"), at => Mark(at, colour));
        IGrouping<string, Branch>[] places =
        [
            .. branches
                .Where(branch => branch.Sites[firm].Kind != SiteKind.Anywhere)
                .GroupBy(branch => $"{canvas.Middle(branch.Sites[firm])}"),
        ];
        XElement[] marks =
        [
            .. places.SelectMany(place => canvas.Site(place.First().Sites[firm], Mark, colour, markMiddle: false)),
        ];
        List<Footprint> taken = [.. marks.SelectMany(mark => mark.Annotations<Footprint>())];
        XElement?[] numbers =
        [
            .. from place in places
            let named = place.Intersect(branches.Take(MostNumbered)).Select(branch => branch.Number).Order().ToArray()
            where named.Length > 0
            let text = string.Join(",", named.Take(4)) + (named.Length > 4 ? ",…" : "")
            select Number(
                text,
                [canvas.Middle(place.First().Sites[firm])],
                4,
                (canvas.View.Width, canvas.View.Height),
                taken
            ),
        ];
        sheet.AddPanel(Invariant($"Firm {firm + 1}'s sites"), "", false, sheet.Customers(Ink.Faint), marks, numbers);
    }

    /// <summary>A number beside the first of some places that has room; null if none has.</summary>
    private XElement? Number(
        string text,
        IEnumerable<Pixel> places,
        double gap,
        (double Width, double Height) panel,
        List<Footprint> taken
    )
    {
        const double Tall = 9;
        double wide = Lettering.Width(text, Lettering.Small, bold: true);
        IEnumerable<Footprint> choices =
            from at in places.Take(40)
            from corner in new (double X, double Y)[]
            {
                (-1, -1),
                (0, 0),
                (0, -1),
                (-1, 0),
                (-0.5, -1),
                (-0.5, 0),
                (0, -0.5),
                (-1, -0.5),
            }
            select new Footprint(
                at.X + corner.X * wide + (2 * corner.X + 1) * gap,
                at.Y + corner.Y * Tall + (2 * corner.Y + 1) * gap,
                wide,
                Tall
            );
        Footprint? free = choices.FirstOrDefault(place =>
            place.Left > 0
            && place.Top > 0
            && place.Left + wide < panel.Width
            && place.Top + Tall < panel.Height
            && !taken.Exists(place.Meets)
        );
        areNumbersLeftOut |= free is null;
        if (free is null)
            return null;
        taken.Add(free with { Left = free.Left - 2, Width = wide + 4 });
        return Ink.Haloed(
                Ink.Text(new(free.Middle.X, free.Top + Tall - 1), text, "middle", Lettering.Small, bold: true)
            )
            .Noting(free);
    }
}
