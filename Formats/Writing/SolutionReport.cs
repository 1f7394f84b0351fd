using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out a solution.</summary>
internal sealed class SolutionReport(Market market, Digits digits)
{
    private readonly CustomerLabels labels = new(market);

    public Report Of(Solution solution)
    {
        string anarchy = solution.PriceOfAnarchy is { } ratio ? $"Price of anarchy: {digits.Value(ratio)}\n" : "";
        return AddNash(
                new Report().Picture(() => solution.ToFigure(digits.Projection)).Heading("Nash equilibria"),
                solution
            )
            .Heading("Local equilibria, the Nash ones included")
            .Table(["#", "Social cost", "Site", "Profit", "Customers"], Rows(solution.Local, withOptimum: false))
            .Paragraph(string.Join('\n', Notes(solution)))
            .Questions(solution.Undecided)
            .Paragraph(anarchy + solution);
    }

    public Report Of(Equilibrium entry) =>
        new Report()
            .Picture(() => entry.ToFigure(digits.Projection))
            .Table(
                ["Social cost", "Optimum", "Site", "Profit", "Customers"],
                Rows([entry], withOptimum: true).Select(row => row[1..])
            );

    public Report AddNash(Report report, Solution solution) =>
        report.Table(
            ["#", "Social cost", "Optimum", "Site", "Profit", "Customers"],
            Rows(solution.Nash, withOptimum: true)
        );

    private IEnumerable<string> Notes(Solution solution)
    {
        yield return "Each entry has a line for each firm. Numbers are exact or correctly rounded.";
        if (digits.Projection is not null)
            yield return "Sites are in projected kilometres, and the certificate is about the projected points. Degrees are approximate.";
        if (solution.Local.Any(entry => entry.First.Profit is null || entry.Second.Profit is null))
            yield return "A firm may stand anywhere on its segment; its rival's profit varies with where.";
        if (solution.Local.Any(entry => entry.IsRegion))
            yield return "Of a region, only the pairs that meet Proposition 10 are local equilibria.";
        yield return "Local equilibria in which one firm serves nobody are not listed.";
        if (solution.Ties.Count > 0)
        {
            yield return "Ties settled exactly: "
                + string.Join(
                    "; ",
                    solution
                        .Ties.CountBy(tie => tie.Arguments)
                        .OrderBy(kind => kind.Key)
                        .Select(kind => Invariant($"{kind.Value} by {string.Join(" and ", Words.Arguments(kind.Key))}"))
                )
                + ".";
        }
    }

    private IEnumerable<string[]> Rows(IEnumerable<Equilibrium> entries, bool withOptimum) =>
        entries.SelectMany(
            (entry, index) =>
            {
                string[] shared =
                [
                    Invariant($"{index + 1}"),
                    digits.Value(entry.SocialCost) + (entry.IsRegion ? "\n(region)" : ""),
                ];
                if (withOptimum)
                    shared = [.. shared, Words.Verdict(entry.SocialOptimum)];
                return new string[][]
                {
                    [.. shared, .. Cells(entry.First)],
                    [.. shared.Select(_ => ""), .. Cells(entry.Second)],
                };
            }
        );

    private string[] Cells(Firm firm) =>
        [digits.Site(firm.Site), firm.Profit is { } profit ? digits.Value(profit) : "varies", labels.List(firm.Served)];
}
