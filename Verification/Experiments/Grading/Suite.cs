using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>Writes a stress campaign's markets and their certified answers into a folder, for other people to test their code with.</summary>
public static class Suite
{
    internal const string Index = "index.csv";

    /// <summary>Writes each decided market as NAME.csv and NAME.json, the smallest that can be found of each kind of degeneracy, and index.csv.</summary>
    /// <returns>The number of markets written.</returns>
    /// <exception cref="IOException">The folder is not empty, or cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static int Export(
        this StressCampaign campaign,
        string folder,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        if (Refusal(folder) is { } refusal)
            throw new IOException(refusal);
        Directory.CreateDirectory(folder);
        using Work work = new((options ?? new()) with { TimeLimit = null }, progress, cancellationToken);
        SolveOptions each = work.Options with
        {
            Threads = 1,
            TimeLimit = options?.TimeLimit ?? MarketJudge.UsualTimeLimit,
        };
        Solution? Solve(List<Customer> rows, Game rules) =>
            new Game(Market.Of(rows), rules.Firms, rules.Distance).Solve(each, null, cancellationToken)
                is { IsComplete: true } solution
                ? solution
                : null;
        Written? Write(string name, int index, List<Customer> rows, Game rules)
        {
            if (Solve(rows, rules) is not { } solution)
                return null;
            string[] kinds = [.. Degeneracy.Kinds.Where(kind => kind.Holds(rows, solution)).Select(kind => kind.Name)];
            File.WriteAllText(Path.Combine(folder, $"{name}.csv"), CsvOutput.Market(rows));
            File.WriteAllText(Path.Combine(folder, $"{name}.json"), solution.ToJson());
            return new(
                index,
                rows.Count,
                kinds,
                [
                    name,
                    StressFinding.Word(campaign.FamilyAt(index)),
                    Invariant($"{solution.Market.Customers.Count}"),
                    ExactNumber.Format(solution.Market.Extent),
                    Invariant($"{solution.Nash.Count}"),
                    string.Join(' ', kinds.Except([Degeneracy.BaselineFails])),
                    !Degeneracy.HasBaseline(solution) ? ""
                    : kinds.Contains(Degeneracy.BaselineFails) ? "yes"
                    : "no",
                    string.Join(' ', rules.Firms.Select(firm => ExactNumber.Format(firm.ProductionCost))),
                    string.Join(' ', rules.Firms.Select(firm => ExactNumber.Format(firm.TransportRate))),
                    rules.Distance.Name,
                ]
            );
        }

        Written[] drawn =
        [
            .. work.Map("Exporting", campaign.Count, offset =>
                    campaign.Start + offset is var index && campaign.Draw(index) is var (rows, rules)
                        ? Write(
                            Invariant($"{StressFinding.Word(campaign.FamilyAt(index))}-{index}"),
                            index,
                            rows,
                            rules
                        )
                        : null
                )
                .OfType<Written>(),
        ];
        Written?[] smallest = work.Map("Shrinking", Degeneracy.Kinds.Count, number =>
        {
            var kind = Degeneracy.Kinds[number];
            if (
                drawn.Where(market => market.Kinds.Contains(kind.Name)).MinBy(market => market.Rows)
                is not { Index: var index }
            )
            {
                return null;
            }

            // Each step removes a row, or a demand other than 1.
            (List<Customer> rows, Game rules) = campaign.Draw(index);
            while (
                StressCampaign
                    .Simpler(rows)
                    .FirstOrDefault(simpler => Solve(simpler, rules) is { } solution && kind.Holds(simpler, solution))
                    is { } smaller
            )
            {
                rows = smaller;
            }

            return Write($"smallest-{kind.Name}", index, rows, rules);
        });
        string[][] lines = [.. smallest.OfType<Written>().Concat(drawn).Select(market => market.Cells)];
        File.WriteAllText(
            Path.Combine(folder, Index),
            CsvOutput.Table(
                lines.Prepend(
                    "name family customers extent nash degeneracy baseline_fails costs rates distance".Split(' ')
                )
            )
        );
        return lines.Length;
    }

    /// <summary>Why a suite cannot be written there; null if it can.</summary>
    public static string? Refusal(string folder) =>
        folder.Length == 0
        || File.Exists(folder)
        || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
            ? $"'{folder}' is no new or empty folder. Name one for the suite."
            : null;

    private sealed record Written(int Index, int Rows, string[] Kinds, string[] Cells);
}
