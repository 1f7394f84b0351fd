using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The outcome of a <see cref="Study"/>. Each market's answer is certified; means and shares are those of a sample, and are not.</summary>
public sealed class StudyReport
{
    /// <summary>The start of the JSON, up to its first row. With the rows, parted by commas, and <see cref="JsonAfterRows"/>, it can be written as they come.</summary>
    public const string JsonBeforeRows = "{\n  \"formatVersion\": 1,\n  \"rows\": [";

    private const int RowsShown = 20;

    private readonly List<StudyRow> rows = [];
    private readonly SortedDictionary<int, StudySummary> summaries = [];
    private readonly int[] survived,
        inDoubt;
    private readonly int digits;
    private readonly bool keepsAllRows;

    internal StudyReport(Solution? original, int digits, bool keepsAllRows) =>
        (Original, this.digits, this.keepsAllRows, survived, inDoubt) = (
            original,
            digits,
            keepsAllRows,
            new int[original?.Nash.Count ?? 0],
            new int[original?.Nash.Count ?? 0]
        );

    /// <summary>A row for each market, in order; only the first twenty if they were passed on as they came.</summary>
    public IReadOnlyList<StudyRow> Rows => rows;

    /// <summary>A summary for each size, the smallest first.</summary>
    public IReadOnlyList<StudySummary> Summaries => [.. summaries.Values];

    /// <summary>For noisy copies, the solution of the market that was copied; else null.</summary>
    public Solution? Original { get; }

    /// <summary>For each of its Nash entries, in how many copies that assignment is proved to be still Nash.</summary>
    public IReadOnlyList<int> Survival => survived;

    /// <summary>The number of markets.</summary>
    public int Markets { get; private set; }

    /// <summary>Those with an error or an open question.</summary>
    public int Unfinished { get; private set; }

    /// <summary>Whether everything was decided.</summary>
    public bool IsComplete => Unfinished == 0 && Original?.IsComplete != false;

    /// <summary>Tables for a person: the first rows, unless they are not wanted, and the summaries.</summary>
    public Report ToReport(bool withRows = true)
    {
        static string Shown(double value, string format) =>
            double.IsNaN(value) ? "" : value.ToString(format, System.Globalization.CultureInfo.InvariantCulture);
        Report report = new Report().Picture(ToFigure);
        if (withRows)
        {
            report
                .Table(
                    ["Market", "Customers", "Nash", "Local", "Price of anarchy", "Undecided"],
                    rows.Take(RowsShown)
                        .Select(row => row.Error is null ? row.Cells[..6] : [row.Cells[0], "", "", "", "", "no result"])
                )
                .Paragraph(
                    string.Join(
                        '\n',
                        rows.Take(RowsShown)
                            .Where(row => row.Error is not null)
                            .Select(row => row.Cells[^1])
                            .Concat(
                                Markets > RowsShown
                                    ? [Invariant($"… and {Markets - RowsShown} more, which CSV and JSON list.")]
                                    : []
                            )
                    )
                );
        }

        report
            .Heading("Summary of the decided markets")
            .Table(
                ["Customers", "Markets", "Decided", "Mean Nash", "Local only", "Mean price", "Worst price"],
                summaries.Values.Select(
                    string[] (size) =>
                        [
                            Invariant($"{size.Customers}"),
                            Invariant($"{size.Markets}"),
                            Invariant($"{size.Decided}"),
                            Shown(size.MeanNash, "F2"),
                            Shown(size.ShareOfLocalWithoutNash, "0.0%"),
                            Shown(size.MeanPriceOfAnarchy, "F4"),
                            Shown(size.GreatestPriceOfAnarchy, "F4"),
                        ]
                )
            )
            .Paragraph(
                "\"Local only\" is the share of local entries that hold no Nash profile. The prices are prices of anarchy."
            );
        if (Original is not null)
        {
            report
                .Heading("Survival of the original's equilibria")
                .Table(
                    ["#", "Kind", "Social cost", "Still Nash in", "Undecided in"],
                    Original.Nash.Select(
                        string[] (entry, index) =>
                            [
                                Invariant($"{entry.Number}"),
                                Words.Kind(entry),
                                entry.SocialCost.ToString(digits + 1),
                                Invariant($"{survived[index]} of {Markets}"),
                                Invariant($"{inDoubt[index]}"),
                            ]
                    )
                )
                .Questions(Original.Undecided);
        }

        return report
            .Paragraph("These are samples: each market's answer is certified, and the means and shares are not.")
            .Paragraph(ToString());
    }

    /// <summary>The kept rows, for a spreadsheet.</summary>
    public string ToCsv() => StudyRow.CsvHeader + string.Concat(rows.Select(row => row.ToCsv()));

    /// <summary>The JSON of <c>location-game study</c>, with the kept rows.</summary>
    public string ToJson() =>
        JsonBeforeRows + string.Join(',', rows.Select(row => $"\n    {row.ToJson()}")) + JsonAfterRows();

    /// <summary>The rest of the JSON, after its last row.</summary>
    public string JsonAfterRows() =>
        "\n  ],"
        + JsonOutput.Text(json =>
        {
            void WriteMean(string name, double value) =>
                json.WriteLine(name, double.IsFinite(value) ? Invariant($"{value:G10}") : "null");
            json.WriteStartObject();
            json.WriteObjects("summaries", summaries.Values, size =>
            {
                json.WriteNumber("customers", size.Customers);
                json.WriteNumber("markets", size.Markets);
                json.WriteNumber("decided", size.Decided);
                WriteMean("meanNash", size.MeanNash);
                WriteMean("shareOfLocalWithoutNash", size.ShareOfLocalWithoutNash);
                WriteMean("meanPriceOfAnarchy", size.MeanPriceOfAnarchy);
                WriteMean("greatestPriceOfAnarchy", size.GreatestPriceOfAnarchy);
            });
            if (Original is not null)
            {
                json.WriteLine("survival", $"[{string.Join(", ", survived)}]");
                json.WriteLine("survivalUndecided", $"[{string.Join(", ", inDoubt)}]");
            }

            json.WriteQuestions(Original?.Undecided ?? []);
            json.WriteEndObject();
        })[1..];

    /// <summary>The distributions of the number of Nash entries and of the price of anarchy, for up to six of the sizes.</summary>
    public Figure ToFigure() => new(Draw);

    /// <summary>The totals in one line.</summary>
    public override string ToString() =>
        Invariant($"{Markets} market{(Markets == 1 ? "" : "s")}; ")
        + (Unfinished == 0 ? "all certified" : Invariant($"{Unfinished} with an error or an open question"));

    internal void Add(StudyRow row)
    {
        (Markets, Unfinished) = (
            Markets + 1,
            Unfinished + (row.Undecided == 0 && !row.Survivors.Contains(Verdict.Undecided) ? 0 : 1)
        );
        if (keepsAllRows || rows.Count < RowsShown)
            rows.Add(row);
        if (row.Size is int size)
            (summaries[size] = summaries.GetValueOrDefault(size) ?? new(size)).Add(row);
        for (int entry = 0; entry < survived.Length; entry++)
        {
            survived[entry] += row.Survivors.ElementAtOrDefault(entry) == Verdict.Yes ? 1 : 0;
            inDoubt[entry] += row.Survivors.ElementAtOrDefault(entry) == Verdict.Undecided ? 1 : 0;
        }
    }

    private XElement Draw(double? pixels)
    {
        double width = pixels ?? 580;
        StudySummary[] all = [.. summaries.Values.Where(size => size.Decided > 0)],
            shown = all.Length <= Ink.Firms.Count
                ? all
                :
                [
                    .. Enumerable
                        .Range(0, Ink.Firms.Count)
                        .Select(k => all[k * (all.Length - 1) / (Ink.Firms.Count - 1)]),
                ];
        int most = shown.Select(size => size.NashCounts.Keys.Max()).DefaultIfEmpty(1).Max();
        (double, double)[][] counts = Array.ConvertAll(shown, size =>
                Enumerable
                    .Range(1, most)
                    .Select(count => ((double)count, 100.0 * size.NashCounts.GetValueOrDefault(count) / size.Decided))
                    .ToArray()
            ),
            prices = Array.ConvertAll(shown, size =>
                size.Exceeding().Select(step => (step.Price, 100 * step.Share)).ToArray()
            );
        ChartFrame upper =
                new(
                    width,
                    ("Nash equilibria", "% of markets"),
                    [(1, 0), .. counts.SelectMany(line => line)],
                    shape: 0.42,
                    isAcrossWhole: true
                ),
            lower =
                new(
                    width,
                    ("price of anarchy", "% of markets with a greater one"),
                    [(1, 0), .. prices.SelectMany(line => line)],
                    shape: 0.42
                );
        Legend legend = new();
        foreach ((int index, StudySummary size) in shown.Index())
        {
            // Dashes tell the sizes apart in grey.
            XElement Line(IEnumerable<Pixel> course) =>
                Ink.Curve(course, Ink.Firms[index], 1.5, ((string?[])[null, "6 2", "2 2", "9 3", "4 4", "1 3"])[index]);
            legend.Add(
                Invariant($"{size.Customers} customers ({size.Decided} markets)"),
                at => Line([at with { X = at.X - 12 }, at with { X = at.X + 12 }]),
                24
            );
            upper.Panel.Add(
                Line(counts[index].Select(point => upper[point])),
                counts[index].Select(point => Ink.Dot(upper[point], 2.2, Ink.Firms[index]))
            );
            lower.Panel.Add(Line(prices[index].Select(point => lower[point])));
        }

        return legend.Under(
            new[]
            {
                upper.Panel,
                Ink.Element("g", ("transform", $"translate({new Pixel(0, upper.Bottom)})")).With(lower.Panel),
            },
            "The distributions of the number of Nash equilibria, and of the price of anarchy",
            (ChartFrame.Left, width, upper.Bottom + lower.Bottom)
        );
    }
}
