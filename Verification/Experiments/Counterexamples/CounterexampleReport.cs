using LocationGame.Equilibria;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The outcome of a <see cref="CounterexampleSearch"/>.</summary>
public sealed class CounterexampleReport
{
    internal CounterexampleReport(
        int markets,
        int counterexamples,
        int undecided,
        Solution? smallest,
        Solution? worst
    ) =>
        (Markets, Counterexamples, Undecided, Smallest, Worst) = (markets, counterexamples, undecided, smallest, worst);

    /// <summary>The markets solved.</summary>
    public int Markets { get; }

    /// <summary>Those with a Nash equilibrium that is proved not to be a social optimum.</summary>
    public int Counterexamples { get; }

    /// <summary>Those with an open question, which are not counted as counterexamples.</summary>
    public int Undecided { get; }

    /// <summary>The counterexample with the fewest customers, then the least demand; null if there is none.</summary>
    public Solution? Smallest { get; }

    /// <summary>The smallest counterexample with the highest price of anarchy; null if there is none.</summary>
    public Solution? Worst { get; }

    private IEnumerable<(string Name, Solution Solution)> Found =>
        Smallest is null || Worst is null ? [] : [("smallest", Smallest), ("worst", Worst)];

    /// <summary>Tables for a person.</summary>
    public Report ToReport()
    {
        Report report = new();
        foreach (var same in Found.GroupBy(found => found.Solution.Market.ToCsv()))
        {
            Solution solution = same.First().Solution;
            report
                .Heading(
                    $"The {string.Join(" and ", same.Select(found => found.Name))} found: price of anarchy {solution.PriceOfAnarchy}"
                )
                .Paragraph(
                    string.Join(
                        '\n',
                        solution.Market.Customers.Select(
                            (customer, index) => Invariant($"Customer {index + 1}: {customer}")
                        )
                    )
                )
                .Picture(() => solution.ToFigure())
                .Table(new SolutionReport(solution.Market, new Digits(solution.Game)).TableOf(solution.Nash))
                .Paragraph(Words.Counting(solution.Game) ?? "");
        }

        return report.Paragraph(ToString());
    }

    /// <summary>The same as JSON.</summary>
    public string ToJson() =>
        JsonOutput.Document(json =>
        {
            json.WriteNumber("markets", Markets);
            json.WriteNumber("counterexamples", Counterexamples);
            json.WriteNumber("undecided", Undecided);
            foreach ((string name, Solution solution) in Found)
            {
                json.WriteObject(name, () =>
                {
                    json.WriteHeadIfGameIsNamed(solution.Game);
                    json.WriteObjects("market", solution.Market.Customers, json.WriteCustomerFields);
                    SolutionJson.WriteFields(json, solution, new Digits(solution.Game));
                });
            }
        });

    /// <summary>One line with the totals.</summary>
    public override string ToString() =>
        Invariant(
            $"{(Undecided == 0 ? "" : "At least ")}{Counterexamples} of {Markets} markets have a Nash equilibrium that is not a social optimum; {(Undecided == 0 ? "all certified" : $"{Undecided} undecided")}"
        );
}
