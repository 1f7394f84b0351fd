using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>Each computable claim of the paper, with a verdict that is computed on every run.</summary>
public sealed class PaperAudit
{
    private PaperAudit(Claim[] claims) => Claims = claims;

    /// <summary>The claims, beginning with the counterexample to the converse of Proposition 4.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>Whether every claim has a verdict.</summary>
    public bool IsComplete => Claims.All(claim => claim.Holds != Verdict.Undecided);

    /// <summary>Solves the paper's examples and judges its claims.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static PaperAudit Run(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        using Work work = new(options, null, cancellationToken);
        return Run(new PrintedPaper(), work);
    }

    /// <summary>A table for a person.</summary>
    public Report ToReport() =>
        new Report()
            .Table(
                ["Claim", "Printed", "Certified", "Verdict"],
                Claims.Select(claim => new[] { claim.Subject, claim.Printed, claim.Certified, Word(claim.Holds) })
            )
            .Paragraph("A printed number is confirmed when it is within one unit of its last digit.")
            .Paragraph(ToString());

    /// <summary>The same as JSON.</summary>
    public string ToJson() => JsonOutput.Document(json => json.WriteObjects("claims", Claims, claim =>
            {
                json.WriteString("subject", claim.Subject);
                json.WriteString("printed", claim.Printed.Replace('\n', ' '));
                json.WriteString("certified", claim.Certified.Replace('\n', ' '));
                json.WriteString("verdict", Word(claim.Holds));
            }));

    /// <summary>The count of each verdict.</summary>
    public override string ToString() =>
        Invariant(
            $"{Claims.Count} claims: {Count(Verdict.Yes)} confirmed, {Count(Verdict.No)} differ, {Count(Verdict.Undecided)} undecided"
        );

    internal static PaperAudit Run(PrintedPaper printed, Work work)
    {
        ExampleClaims Example(int number, Market market, PrintedRow[] rows) =>
            new(number, market.Solve(work.Options, null, work.Cancellation), rows, work);
        ExampleClaims[] examples =
        [
            Example(1, PaperExamples.One, printed.Table1),
            Example(2, PaperExamples.Two, printed.Table2),
            Example(3, PaperExamples.Three, printed.Table3),
        ];
        Claim OnExamples(string subject, string statement, string how, Func<ExampleClaims, Verdict> test)
        {
            Verdict holds = Verdicts.All(examples.Select(test));
            return new(
                subject,
                statement,
                $"{holds switch { Verdict.Yes => "holds", Verdict.No => "fails", _ => "is open" }} on Examples 1 to 3,\n{how}",
                holds
            );
        }

        return new([
            .. examples[0].Counterexample(),
            examples[0].InfiniteFamily(printed.FamilyEnds),
            .. examples[0].Table(),
            examples[1].Partitions(printed.Partitions),
            .. examples[1].Table(),
            .. examples[2].Table(),
            OnExamples(
                "Proposition 1(d)",
                "π₁ − π₂ = Σ q·d(y) − Σ q·d(x)",
                "tested exactly at each printed pair",
                example => example.ProfitDifference()
            ),
            OnExamples(
                "Proposition 3",
                "π₁ = Σ q·d(y) − S, and so π₂",
                "tested exactly at each printed pair",
                example => example.ProfitIsSaving()
            ),
            OnExamples("Proposition 4", "a social optimum is Nash", "tested against every line partition", example =>
                example.OptimumIsNash()
            ),
            OnExamples("Proposition 5", "a Nash equilibrium exists", "tested by counting them", example =>
                Verdicts.Of(example.Solution.Nash.Count > 0)
            ),
            OnExamples(
                "The solutions behind the above",
                "complete and right",
                "confirmed by the separate checker",
                example =>
                    example.Solution.Verify(work.Cancellation).Status switch
                    {
                        CheckStatus.Accepted => Verdict.Yes,
                        CheckStatus.Partial => Verdict.Undecided,
                        _ => Verdict.No,
                    }
            ),
            GeneralClaims.CorollaryNine(work),
            GeneralClaims.OneLocalSubsegment(work),
            GeneralClaims.CollinearKSets(),
        ]);
    }

    private static string Word(Verdict holds) =>
        holds switch
        {
            Verdict.Yes => "confirmed",
            Verdict.No => "differs",
            _ => "undecided",
        };

    private int Count(Verdict verdict) => Claims.Count(claim => claim.Holds == verdict);
}
