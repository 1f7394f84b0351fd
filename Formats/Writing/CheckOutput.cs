using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out the check of some sites.</summary>
internal sealed class CheckOutput(PairCheck check, Digits digits)
{
    // A table is for reading; the JSON lists every customer.
    private const int MostRows = 200;

    private readonly Outcome outcome = check.Outcome;
    private readonly Game game = check.Outcome.Game;
    private readonly FirmNames names = FirmNames.Of(check.Outcome.Game);

    private string[] Questions => [.. check.Undecided.Union(check.Margins?.Undecided ?? [])];

    // A run that finds more may number them otherwise.
    private string OfTable => check.Solution is { IsComplete: false } ? " of those found" : "";

    /// <param name="typed">The sites as they were typed; by default, as their shortest decimals.</param>
    public Report ToReport(TypedSites? typed = null)
    {
        RoundedEntry? rounded = (typed ?? new(outcome.Sites.Select(site => $"{site}"))).EntryOf(check);
        Report report = new Report()
            .Unwrapped(rounded is null ? $"{check}" : $"{Lead(rounded)}\n{check}")
            .About(game)
            .Heading($"Firms, at a social cost of {digits.Value(outcome.SocialCost)}")
            .Table(["Firm", "Site", "Profit", "Better move", "Gain"], check.Firms.Select(Row))
            .Paragraph(
                rounded is not null && check.Local == Verdict.No
                    ? "A better move can be too short to show in these digits, so each has its length."
                    : ""
            );
        if (check.Nash == Verdict.No)
        {
            report.Paragraph(
                $"No move gains more than ε = {Bound(check.Epsilon)}, so the {names.Profile} is an ε-equilibrium.{ShareOfCost()}"
            );
        }

        if (check.Nearest is { Equilibrium: var near } nearest)
        {
            report
                .Heading(
                    Invariant(
                        $"{(nearest.Undecided.Count > 0 ? "A near" : "The nearest")} Nash equilibrium is entry {near.Number}{OfTable}; no firm is more than {Bound(nearest.Distance)} from it"
                    )
                )
                .Table(
                    ["Social cost", "Optimum", "Site"],
                    [
                        [
                            digits.Value(near.SocialCost),
                            Words.Verdict(near.SocialOptimum),
                            string.Join(
                                '\n',
                                near.Firms.Select(
                                    (firm, index) => names.Mention(index, after: ": ") + digits.Site(firm.Site)
                                )
                            ),
                        ],
                    ]
                )
                .Paragraph(
                    near.IsRegion
                        ? "That entry is a region. The distance is to its sites, of which only some profiles are Nash equilibria."
                        : ""
                );
        }

        CustomerLabels labels = new(outcome.Market);
        string[][] sales =
        [
            .. outcome
                .Sales.Take(MostRows)
                .Select(
                    string[] (sale, index) =>
                        [
                            labels[index],
                            digits.Given(sale.Customer.Location),
                            ExactNumber.Format(sale.Customer.Demand),
                            names.AnyOf(sale.Suppliers),
                            digits.Value(sale.Price),
                        ]
                ),
        ];
        return report
            .Deviations("Closest deviations", check.Margins, digits)
            .Questions(Questions)
            .Heading("Customers")
            .Table(["Customer", "Place", "Demand", "Supplier", "Price"], sales)
            .Paragraph(
                outcome.Sales.Count > MostRows
                    ? Invariant($"The JSON form lists the other {outcome.Sales.Count - MostRows} customers too.")
                    : ""
            );
    }

    public string ToJson() => JsonOutput.Document(game, digits, WriteFields);

    private void WriteFields(Utf8JsonWriter json)
    {
        var schema = Schema.Of(game);
        json.WriteVerdict("nash", check.Nash);
        json.WriteVerdict("local", check.Local);
        json.WriteValue("socialCost", outcome.SocialCost, digits);
        json.WriteValue("epsilon", check.Epsilon, digits);
        schema.WriteEachFirm(json, firm => WriteFirmFields(json, firm));
        if (check.Nearest is { } nearest)
        {
            json.WriteObject("nearest", () =>
            {
                json.WriteNumber("index", nearest.Index);
                json.WriteValue("distance", nearest.Distance, digits);
                SolutionJson.WriteNashEntry(json, nearest.Equilibrium, digits);
            });
        }

        json.WriteObjects("customers", outcome.Sales, sale =>
        {
            json.WriteCustomerFields(sale.Customer);
            schema.WriteSuppliers(json, sale);
            json.WriteValue("price", sale.Price, digits);
        });
        json.WriteDeviations(check.Margins, digits);
        json.WriteQuestions(Questions);
    }

    private static string Bound(Real value) => ExactNumber.Format(value.Enclose(2).Upper);

    private string Lead(RoundedEntry rounded)
    {
        (Equilibrium entry, bool isExact) = (rounded.Entry, Real.Compare(rounded.Distance, 0) == Sign.Zero);
        string closeness = isExact ? "exactly"
            : rounded.IsCorrectlyRounded ? "rounded"
            : $"to within {Bound(rounded.Distance)}{(digits.Projection is null ? "" : " km")}",
            kind = entry.Nash == Verdict.Yes ? "Nash" : "local",
            these = Invariant($"These sites are entry {entry.Number}{OfTable}, {closeness}");
        return isExact
            ? $"{these}."
            : $"{these}: a {kind} equilibrium.\nThe verdict and the tables below take the digits as exact.";
    }

    private string ShareOfCost() =>
        Real.Compare(outcome.SocialCost, 0) == Sign.Positive
            ? $" That is at most {Bound(check.Epsilon / outcome.SocialCost)} of the social cost."
            : "";

    private string[] Row(Temptation temptation, int firm) =>
        [
            names[firm],
            digits.Given(outcome.Sites[firm]),
            digits.Value(outcome.Profits[firm]),
            temptation.Exists == Verdict.No
                ? "none"
                : string.Join("\nor ", digits.Moves(temptation, outcome.Sites[firm], "\n").DefaultIfEmpty("undecided")),
            temptation.Exists == Verdict.Undecided ? "undecided" : digits.Value(temptation.Gain),
        ];

    private void WriteFirmFields(Utf8JsonWriter json, int firm)
    {
        Temptation temptation = check.Firms[firm];
        json.WritePoint("at", outcome.Sites[firm], digits);
        json.WriteValue("profit", outcome.Profits[firm], digits);
        json.WriteValue("gain", temptation.Gain, digits);
        json.WriteObjects("betterMoves", temptation.Exists == Verdict.Yes ? temptation.BestResponse.Sites : [], move =>
            json.WriteSiteFields(move, digits)
        );
    }
}
