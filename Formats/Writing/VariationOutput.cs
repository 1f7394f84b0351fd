using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out the branches of a parameter's range.</summary>
internal sealed class VariationOutput(Variation variation, Digits digits)
{
    private readonly CustomerLabels labels = new(variation.Market);
    private readonly Parameter parameter = variation.Parameter;

    private string Letter => parameter.Kind == ParameterKind.Cost ? "c" : "t";

    private string Introduction =>
        $"{Letter} is {parameter}. A branch is one division of the customers, and an interval of {Letter} in which it has a Nash equilibrium.";

    /// <summary>A value, the branch that starts or ends there, and why.</summary>
    public IEnumerable<string[]> ThresholdRows => variation.Thresholds.SelectMany(Rows);

    public Report ToReport()
    {
        Branch[] optimal =
        [
            .. variation
                .Branches.Where(branch => branch.Optimal is not null)
                .OrderBy(branch => (branch.Optimal!.Value.From + branch.Optimal.Value.To).ToDouble()),
        ];
        Report report = new Report()
            .Picture(() => variation.ToFigure(projection: digits.Projection))
            .Heading($"A game of 2 firms, with {variation.Game.Distance} distance")
            .Table(
                ["Firm", "Production cost", "Transport rate"],
                variation.Game.Firms.Select(
                    string[] (costs, firm) =>
                        [
                            Invariant($"{firm + 1}"),
                            Shown(firm, ParameterKind.Cost, costs.ProductionCost),
                            Shown(firm, ParameterKind.Rate, costs.TransportRate),
                        ]
                )
            )
            .Paragraph(Introduction)
            .Heading(variation.IsComplete ? "Branches" : "Branches found")
            .Table(Branches())
            .Paragraph(
                variation.Branches.Any(branch => branch.Sites.Any(site => site.Kind == SiteKind.Segment))
                    ? $"A segment is a firm's whole Weber set. At a given {Letter}, only part of it may be Nash, and the rival's profit varies along it."
                    : ""
            );
        if (variation.Thresholds.Count > 0)
            report.Heading("Thresholds").Table([Letter, "Branch", "Why"], ThresholdRows);
        if (optimal.Length > 0)
        {
            report
                .Heading("Social optima")
                .Table(
                    ["Branch", $"From {Letter}", "To"],
                    optimal.Select(
                        string[] (branch) =>
                            [
                                Invariant($"{branch.Number}"),
                                digits.Value(branch.Optimal!.Value.From),
                                digits.Value(branch.Optimal.Value.To),
                            ]
                    )
                );
        }

        return report.Questions(variation.Undecided).Paragraph($"{variation}");
    }

    public string ToLatex() => Latex.File(Latex.Tabular(Branches(), [Introduction, $"{variation}."]));

    public string ToJson() =>
        JsonOutput.Text(json =>
        {
            json.WriteStartObject();
            Schema.NamingGame(variation.Game).WriteHead(json);
            json.WriteObject("parameter", () =>
            {
                json.WriteString("kind", parameter.Kind == ParameterKind.Cost ? "cost" : "rate");
                json.WriteNumber("firm", parameter.Firm + 1);
                json.WriteString("from", ExactNumber.Format(parameter.From));
                json.WriteString("to", ExactNumber.Format(parameter.To));
            });
            json.WriteObjects("branches", variation.Branches, branch => WriteBranch(json, branch));
            json.WriteObjects("thresholds", variation.Thresholds, threshold =>
            {
                json.WriteValue("value", threshold.Value, digits);
                json.WriteLine(
                    "appearing",
                    JsonOutput.Numbered(threshold.Appearing.Select(branch => branch.Number - 1))
                );
                json.WriteLine(
                    "vanishing",
                    JsonOutput.Numbered(threshold.Vanishing.Select(branch => branch.Number - 1))
                );
            });
            json.WriteQuestions(variation.Undecided);
            json.WriteProjection(digits);
            json.WriteEndObject();
        });

    public string ToCsv()
    {
        string Value(Real? value) => value is null ? "" : digits.Value(value);
        string[] Place(Site site, Func<Site, RealPoint> end) =>
            site.Kind == SiteKind.Anywhere
                ? ["", ""]
                : [digits.Coordinate(end(site).X), digits.Coordinate(end(site).Y)];
        IEnumerable<string[]> rows =
            from branch in variation.Branches
            from firm in Enumerable.Range(0, 2)
            let site = branch.Sites[firm]
            select (string[])
                [
                    Invariant($"{branch.Number}"),
                    Value(branch.From),
                    Value(branch.To),
                    Words.Verdict(branch.SocialOptimum),
                    Value(branch.Optimal?.From),
                    Value(branch.Optimal?.To),
                    Value(branch.SocialCost.Intercept),
                    Value(branch.SocialCost.Slope),
                    Invariant($"{firm + 1}"),
                    Words.Kind(site.Kind),
                    .. Place(site, each => each.From),
                    .. Place(site, each => each.To),
                    Value(branch.Profits[firm]?.Intercept),
                    Value(branch.Profits[firm]?.Slope),
                    Invariant($"{branch.CustomerIndices[firm].Count}"),
                    variation.IsComplete ? "yes" : "no",
                ];
        return CsvOutput.Table(
            rows.Prepend(
                "branch from to optimum optimal_from optimal_to cost_intercept cost_slope firm site x y x_to y_to profit_intercept profit_slope customers complete".Split(
                    ' '
                )
            )
        );
    }

    private string Shown(int firm, ParameterKind kind, Rationals.Rational value) =>
        firm == parameter.Firm && kind == parameter.Kind
            ? $"{Letter}, from {ExactNumber.Format(parameter.From)} to {ExactNumber.Format(parameter.To)}"
            : ExactNumber.Format(value);

    // A line for the slope keeps the table within a page.
    private string Line(LinearFunction? function) =>
        function
            ?.Describe(digits.Value, Letter)
            .Replace(" + ", "\n+ ", StringComparison.Ordinal)
            .Replace(" − ", "\n− ", StringComparison.Ordinal)
        ?? "varies";

    private Table Branches() =>
        new(
            ["#", Letter, "Social cost", "Firm", "Site", "Profit", "Serves"],
            [
                .. from branch in variation.Branches
                from firm in Enumerable.Range(0, 2)
                select (string[])
                    [
                        .. firm > 0
                            ? ["", "", ""]
                            : (string[])
                                [
                                    Invariant($"{branch.Number}"),
                                    branch.IsSingleValue
                                        ? $"{digits.Value(branch.From)}\nonly"
                                        : $"{digits.Value(branch.From)}\nto {digits.Value(branch.To)}",
                                    Line(branch.SocialCost),
                                ],
                        Invariant($"{firm + 1}"),
                        branch.Sites[firm].Kind == SiteKind.Anywhere
                            ? "anywhere (idle)"
                            : digits.Site(branch.Sites[firm]),
                        Line(branch.Profits[firm]),
                        labels.List(branch.CustomerIndices[firm]),
                    ],
            ]
        )
        {
            FoldsUnder = 4,
        };

    private IEnumerable<string[]> Rows(Threshold threshold)
    {
        string Why(string side, Branch branch, Move move) =>
            Invariant($"{side}, firm {move.Firm + 1} ")
            + (
                move.Site.Kind == SiteKind.Anywhere ? "gives up"
                : $"{move.Site}" == $"{branch.Sites[move.Firm]}" ? "stays"
                : $"moves to {move.Site.Describe(point => digits.Point(point).Replace('\n', ' '))}"
            )
            + $" and {MarginOutput.Change(move, labels, ", and ")}";

        return threshold
            .Appearing.Select(branch => (Invariant($"{branch.Number} starts"), Why("below", branch, branch.PaysBelow!)))
            .Concat(
                threshold.Vanishing.Select(branch =>
                    (Invariant($"{branch.Number} ends"), Why("above", branch, branch.PaysAbove!))
                )
            )
            .Select(string[] (row, index) => [index == 0 ? digits.Value(threshold.Value) : "", row.Item1, row.Item2]);
    }

    private void WriteBranch(Utf8JsonWriter json, Branch branch)
    {
        void WriteOrNull<T>(string name, T? value, Action<T> writeFields)
        {
            if (value is null)
                json.WriteNull(name);
            else
                json.WriteObject(name, () => writeFields(value));
        }

        void WriteFunction(LinearFunction? function)
        {
            json.WriteValue("intercept", function?.Intercept, digits);
            json.WriteValue("slope", function?.Slope, digits);
        }

        json.WriteValue("from", branch.From, digits);
        json.WriteValue("to", branch.To, digits);
        json.WriteObjects("sites", branch.Sites, site => json.WriteSiteFields(site, digits));
        json.WriteLines("customers", branch.CustomerIndices.Select(JsonOutput.Numbered));
        WriteOrNull("paysBelow", branch.PaysBelow, move => json.WriteMoveFields(move, digits));
        WriteOrNull("paysAbove", branch.PaysAbove, move => json.WriteMoveFields(move, digits));
        json.WriteObject("socialCost", () => WriteFunction(branch.SocialCost));
        json.WriteObjects("profits", branch.Profits, WriteFunction);
        json.WriteVerdict("socialOptimum", branch.SocialOptimum);
        json.WriteValue("optimalFrom", branch.Optimal?.From, digits);
        json.WriteValue("optimalTo", branch.Optimal?.To, digits);
    }
}
