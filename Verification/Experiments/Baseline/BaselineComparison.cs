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

    /// <summary>The certified figure, and both answers in one table.</summary>
    public Report ToReport()
    {
        Digits digits = new(Certified.Game, ShownDigits);
        static string Cost(string cost, bool optimal) => $"cost {cost}{(optimal ? ", optimum" : "")}";
        string Proved(Equilibrium entry) =>
            $"{entry.First.Site.Describe(digits.Point)}\n{entry.Second.Site.Describe(digits.Point)}\n{Cost(digits.Value(entry.SocialCost), entry.SocialOptimum == Geometry.Verdict.Yes)}";
        static string Guessed(ApproximateEquilibrium entry) =>
            $"{ApproximateEquilibrium.Describe(entry.First)}\n{ApproximateEquilibrium.Describe(entry.Second)}\n{Cost(Invariant($"{entry.SocialCost:G6}"), entry.IsSocialOptimum)}";
        return new Report()
            .Picture(() => EquilibriumFigure.Of(Certified, null, withLocal: false))
            .Table(
                ["#", "Certified", "Floating point"],
                Enumerable
                    .Range(0, Math.Max(Certified.Nash.Count, Floating.Nash.Count))
                    .Select(i =>
                        new[]
                        {
                            Invariant($"{i + 1}"),
                            i < Certified.Nash.Count ? Proved(Certified.Nash[i]) : "",
                            i < Floating.Nash.Count ? Guessed(Floating.Nash[i]) : "",
                        }
                    )
            )
            .Paragraph(ToString());
    }

    /// <summary>The certified summary, and whether floating point agrees.</summary>
    public override string ToString() =>
        $"{Certified}. Floating point {(Agree ? "finds the same sites" : "is wrong")}.";
}
