using LocationGame.Equilibria;
using LocationGame.Formats;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>A market's Nash equilibria, certified and in floating point, side by side.</summary>
public sealed class BaselineComparison
{
    private const int ShownDigits = 5;

    private BaselineComparison(Solution certified, FloatingPointBaseline floating) =>
        (Certified, Floating) = (certified, floating);

    /// <summary>The certified answer.</summary>
    public Solution Certified { get; }

    /// <summary>The answer of Algorithm 1 in doubles.</summary>
    public FloatingPointBaseline Floating { get; }

    /// <summary>Whether they agree, as <see cref="FloatingPointBaseline.AgreesWith"/> judges it.</summary>
    public bool Agree => Floating.AgreesWith(Certified);

    /// <summary>Solves a small market both ways. The tolerance is that of <see cref="FloatingPointBaseline.Solve"/>.</summary>
    public static BaselineComparison Of(
        Market market,
        double tolerance = 1e-9,
        CancellationToken cancellationToken = default
    ) =>
        new(
            market.Solve(null, null, cancellationToken),
            FloatingPointBaseline.Solve(market, tolerance, cancellationToken)
        );

    /// <summary>Both answers in one figure and one table, with each certified entry beside what floating point has in its place.</summary>
    public Report ToReport()
    {
        Digits digits = new(Certified.Game, ShownDigits);
        static string Cost(string cost, bool optimal) => $"cost {cost}{(optimal ? ", optimum" : "")}";
        string Proved(Equilibrium entry) =>
            $"{entry.First.Site.Describe(digits.Point)}\n{entry.Second.Site.Describe(digits.Point)}\n{Cost(digits.Value(entry.SocialCost), entry.SocialOptimum == Geometry.Verdict.Yes)}";
        static string Guessed(ApproximateEquilibrium entry) =>
            $"{ApproximateEquilibrium.Describe(entry.First)}\n{ApproximateEquilibrium.Describe(entry.Second)}\n{Cost(Invariant($"{entry.SocialCost:G6}"), entry.IsSocialOptimum)}";
        Pairing[] pairings = Floating.Pair(Certified);
        return new Report()
            .Picture(() => new Figure(width => ComparisonFigure.Draw(this, pairings, width)))
            .Table(
                ["#", "Certified", "Floating point", "Verdict"],
                pairings.Select(
                    string[] (pairing) =>
                        [
                            pairing.Certified is null ? "-" : Invariant($"{pairing.Certified.Number}"),
                            pairing.Certified is null ? "none" : Proved(pairing.Certified),
                            string.Join('\n', pairing.Floating.Select(Guessed).DefaultIfEmpty("none")),
                            pairing.Verdict,
                        ]
                )
            )
            .Paragraph(ToString());
    }

    /// <summary>The certified summary, and whether floating point agrees.</summary>
    public override string ToString() =>
        $"{Certified}. Floating point {(Agree ? "finds the same sites" : "is wrong")}.";
}
