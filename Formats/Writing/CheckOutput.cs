using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out the check of a pair.</summary>
internal sealed class CheckOutput(PairCheck check, Digits digits)
{
    // A table is for reading; the JSON lists every customer.
    private const int MostRows = 200;

    private readonly Outcome outcome = check.Outcome;

    public Report ToReport()
    {
        CustomerLabels labels = new(outcome.Market);
        Report report = new Report()
            .Heading("Customers")
            .Table(
                ["Customer", "Place", "Demand", "Supplier", "Price"],
                outcome
                    .Sales.Take(MostRows)
                    .Select(
                        (sale, index) =>
                            new[]
                            {
                                labels[index],
                                sale.Customer.Location.ToString(),
                                ExactNumber.Format(sale.Customer.Demand),
                                Word(sale.Supplier),
                                digits.Value(sale.Price),
                            }
                    )
            )
            .Paragraph(
                outcome.Sales.Count > MostRows
                    ? Invariant($"The JSON form lists the other {outcome.Sales.Count - MostRows} customers too.")
                    : ""
            )
            .Heading($"Firms, at a social cost of {digits.Value(outcome.SocialCost)}")
            .Table(
                ["Firm", "Site", "Profit", "Better move", "Gain"],
                [
                    Row("first", outcome.First, outcome.FirstProfit, check.First),
                    Row("second", outcome.Second, outcome.SecondProfit, check.Second),
                ]
            );
        if (check.Nash == Verdict.No)
        {
            report.Paragraph(
                $"No move gains more than ε = {Bound(check.Epsilon)}, so the pair is an ε-equilibrium.{ShareOfCost()}"
            );
        }

        if (check.Nearest is { Equilibrium: var near } nearest)
        {
            report
                .Heading(
                    Invariant(
                        $"The nearest Nash equilibrium{(nearest.Undecided.Count > 0 ? " found" : "")} is number {nearest.Index + 1}; no firm is more than {Bound(nearest.Distance)} from it"
                    )
                )
                .Table(
                    ["Social cost", "Optimum", "Site"],
                    [
                        [
                            digits.Value(near.SocialCost),
                            Words.Verdict(near.SocialOptimum),
                            $"{digits.Site(near.First.Site)}\n{digits.Site(near.Second.Site)}",
                        ],
                    ]
                );
        }

        string verdict = check.ToString();
        return report.Questions(check.Undecided).Paragraph(verdict);
    }

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteVerdict("nash", check.Nash);
        json.WriteVerdict("local", check.Local);
        json.WriteValue("socialCost", outcome.SocialCost, digits);
        json.WriteValue("epsilon", check.Epsilon, digits);
        WriteFirm(json, "first", outcome.First, outcome.FirstProfit, check.First);
        WriteFirm(json, "second", outcome.Second, outcome.SecondProfit, check.Second);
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
            json.WriteString("supplier", Word(sale.Supplier));
            json.WriteValue("price", sale.Price, digits);
        });
        json.WriteQuestions(check.Undecided);
    }

    private static string Word(Supplier supplier) =>
        supplier switch
        {
            Supplier.First => "first",
            Supplier.Second => "second",
            _ => "either",
        };

    private static string Bound(Real value) => ExactNumber.Format(value.Enclose(2).Upper);

    private string ShareOfCost() =>
        Real.Compare(outcome.SocialCost, Real.Zero) == Sign.Positive
            ? $" That is at most {Bound(check.Epsilon.Over(outcome.SocialCost))} of the social cost."
            : "";

    private string[] Row(string firm, Point site, Real profit, Temptation temptation) =>
        [
            firm,
            site.ToString(),
            digits.Value(profit),
            temptation.Exists == Verdict.No
                ? "none"
                : string.Join("\nor ", temptation.BestResponse.Sites.Select(digits.Site).DefaultIfEmpty("undecided")),
            temptation.Exists == Verdict.Undecided ? "undecided" : digits.Value(temptation.Gain),
        ];

    private void WriteFirm(Utf8JsonWriter json, string name, Point site, Real profit, Temptation temptation) =>
        json.WriteObject(name, () =>
        {
            json.WritePoint("at", site, digits);
            json.WriteValue("profit", profit, digits);
            json.WriteValue("gain", temptation.Gain, digits);
            json.WriteObjects(
                "betterMoves",
                temptation.Exists == Verdict.Yes ? temptation.BestResponse.Sites : [],
                move => json.WriteSiteFields(move, digits)
            );
        });
}
