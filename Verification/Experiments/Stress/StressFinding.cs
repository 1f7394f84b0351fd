using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>How a market fared in a stress campaign.</summary>
public enum StressVerdict
{
    /// <summary>The answer was complete, and every check agreed with it.</summary>
    Passed,

    /// <summary>A check disagreed with the answer, the solver threw an exception, or time ran out.</summary>
    Failed,

    /// <summary>The solver left a question open.</summary>
    Undecided,
}

/// <summary>A market that failed or stayed undecided, shrunk for as long as it kept doing so.</summary>
public sealed class StressFinding
{
    private readonly string[] comments;

    internal StressFinding(
        StressCampaign campaign,
        int index,
        StressFamily family,
        (int Bits, TimeSpan Time) limits,
        Game rules,
        Judgement judgement,
        List<Customer> rows
    )
    {
        (Family, Verdict, Reason, Rows) = (family, judgement.Verdict, judgement.Reason, rows);
        bool isGiven = campaign.Games == StressGames.Given;
        string game =
            Flags(rules.Firms) + (rules.Distance == Distance.Euclidean ? "" : $" --distance {rules.Distance}");
        FileName = Invariant(
            $"{Word(Verdict)}-{(isGiven ? "" : $"{Word(campaign.Games)}-")}{Word(family)}-{campaign.Seed}-{index}.csv"
        );
        Command =
            Invariant($"location-game stress --seed {campaign.Seed} --family {Word(family)} --start {index} --count 1")
            + (isGiven ? game : $" --games {Word(campaign.Games)}")
            + (limits.Bits == PrecisionBudget.Default ? "" : Invariant($" --precision-budget {limits.Bits}"))
            + (limits.Time == MarketJudge.UsualTimeLimit ? "" : Invariant($" --time-limit {limits.Time.TotalSeconds}"));
        comments = [$"{Word(Verdict)}: {Reason}", Command, $"location-game solve {FileName}{game}"];
    }

    /// <summary>The family that it was drawn from.</summary>
    public StressFamily Family { get; }

    /// <summary>Failed or undecided.</summary>
    public StressVerdict Verdict { get; }

    /// <summary>The check that failed, or the question left open.</summary>
    public string Reason { get; }

    /// <summary>The rows of the shrunk market.</summary>
    public IReadOnlyList<Customer> Rows { get; }

    /// <summary>The command that finds and shrinks this market again.</summary>
    public string Command { get; }

    /// <summary>A file name that no other finding has.</summary>
    public string FileName { get; }

    /// <summary>The shrunk market, with comments that give the reason and the commands that find it and solve it.</summary>
    public string ToCsv() => CsvOutput.Market(Rows, comments);

    /// <summary>The flags that give these firms, after a space; nothing for the paper's.</summary>
    internal static string Flags(IReadOnlyList<FirmCosts> firms) =>
        firms.SequenceEqual(Game.PapersFirms)
            ? ""
            : $" --costs {string.Join(',', firms.Select(firm => ExactNumber.Format(firm.ProductionCost)))}"
                + $" --rates {string.Join(',', firms.Select(firm => ExactNumber.Format(firm.TransportRate)))}";

    /// <summary>The name of a family or a verdict on the command line, such as "two-lines".</summary>
    internal static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
