using System.Text.Json;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The counts for one family of a stress campaign, or for all.</summary>
public sealed class StressTally
{
    internal StressTally(StressFamily? family, Judgement[] judgements) => (Family, Judgements) = (family, judgements);

    /// <summary>The family; null for the total.</summary>
    public StressFamily? Family { get; }

    /// <summary>The markets judged.</summary>
    public int Markets => Judgements.Length;

    /// <summary>The markets that failed a check.</summary>
    public int Failed => Judgements.Count(judgement => judgement.Verdict == StressVerdict.Failed);

    /// <summary>Those of the failed markets that ran out of time.</summary>
    public int TimedOut => Judgements.Count(judgement => judgement.TimedOut);

    /// <summary>The markets with an open question, as drawn or after a transformation.</summary>
    public int Undecided => Judgements.Count(judgement => judgement.Verdict == StressVerdict.Undecided);

    /// <summary>The open questions in those markets.</summary>
    public int OpenQuestions => Judgements.Sum(judgement => judgement.OpenQuestions);

    /// <summary>The markets that passed, but on which <see cref="FloatingPointBaseline"/> is visibly wrong.</summary>
    public int BaselineWrong => Judgements.Count(judgement => judgement.BaselineIsWrong);

    /// <summary>The rungs used on the markets as drawn.</summary>
    public LadderCounts Rungs => Judgements.Aggregate(default(LadderCounts), (sum, judgement) => sum + judgement.Rungs);

    internal Judgement[] Judgements { get; }
}

/// <summary>The outcome of a <see cref="StressCampaign"/>.</summary>
public sealed class StressReport
{
    internal StressReport(StressTally[] families, StressFinding[] findings)
    {
        (Families, Findings) = (families, findings);
        Total = new(null, [.. families.SelectMany(family => family.Judgements)]);
    }

    /// <summary>Whether Algorithm 1, which knows only the paper's game, was compared.</summary>
    internal bool HasBaseline { get; init; }

    /// <summary>The counts over all families.</summary>
    public StressTally Total { get; }

    /// <summary>The counts for each family.</summary>
    public IReadOnlyList<StressTally> Families { get; }

    /// <summary>Up to 25 of the markets that did not pass, failures first.</summary>
    public IReadOnlyList<StressFinding> Findings { get; }

    /// <summary>Tables for a person.</summary>
    public Report ToReport() =>
        new Report()
            .Table(
                [
                    "Family",
                    "Markets",
                    "Failed",
                    "Undecided",
                    "Open questions",
                    "Floats wrong",
                    "Rung: doubles",
                    "big floats",
                    "exact",
                ],
                Families
                    .Append(Total)
                    .Select(tally =>
                        (string[])
                            [
                                tally.Family is { } family ? StressFinding.Word(family) : "all",
                                .. new[]
                                {
                                    tally.Markets,
                                    tally.Failed,
                                    tally.Undecided,
                                    tally.OpenQuestions,
                                    tally.BaselineWrong,
                                    tally.Rungs.Doubles,
                                    tally.Rungs.BigFloats,
                                    tally.Rungs.Exact,
                                }.Select(count => Invariant($"{count}")),
                            ]
                    )
            )
            .Paragraph(
                string.Join(
                    '\n',
                    Findings.Select(finding => $"{finding.FileName}: {finding.Reason}\n  {finding.Command}")
                )
            )
            .Paragraph(ToString());

    /// <summary>The same as JSON.</summary>
    public string ToJson() =>
        JsonOutput.Document(json =>
        {
            WriteCounts(json, Total);
            json.WriteObjects("families", Families, tally => WriteCounts(json, tally));
            json.WriteObjects("findings", Findings, finding =>
            {
                json.WriteString("family", StressFinding.Word(finding.Family));
                json.WriteString("verdict", StressFinding.Word(finding.Verdict));
                json.WriteString("reason", finding.Reason);
                json.WriteString("file", finding.FileName);
                json.WriteString("command", finding.Command);
            });
        });

    /// <summary>One line with the totals.</summary>
    public override string ToString() =>
        Invariant(
            $"{Total.Markets} markets: {Total.Failed} failed{(Total.TimedOut > 0 ? Invariant($" ({Total.TimedOut} out of time)") : "")}, {Total.Undecided} undecided"
        ) + (HasBaseline ? Invariant($"; floating-point Algorithm 1 was wrong on {Total.BaselineWrong}") : "");

    private static void WriteCounts(Utf8JsonWriter json, StressTally tally)
    {
        if (tally.Family is { } family)
            json.WriteString("family", StressFinding.Word(family));
        json.WriteNumber("markets", tally.Markets);
        json.WriteNumber("failed", tally.Failed);
        json.WriteNumber("timedOut", tally.TimedOut);
        json.WriteNumber("undecided", tally.Undecided);
        json.WriteNumber("openQuestions", tally.OpenQuestions);
        json.WriteNumber("baselineWrong", tally.BaselineWrong);
        json.WriteObject("rungs", () =>
        {
            json.WriteNumber("doubles", tally.Rungs.Doubles);
            json.WriteNumber("bigFloats", tally.Rungs.BigFloats);
            json.WriteNumber("exact", tally.Rungs.Exact);
            json.WriteNumber("undecided", tally.Rungs.Undecided);
        });
    }
}
