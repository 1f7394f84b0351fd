using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>A solution rounded to doubles, in the units of the market under test.</summary>
internal sealed record Answer(List<Sketch> Nash, List<Sketch> Local)
{
    // Entries are rounded to 10⁻¹², so anything beyond this is a real difference.
    public const double Rounding = 1e-10;

    public static Answer Of(Solution solution, FloatMarket market, Func<Point, Point> back, Rational lengthScale) =>
        new(
            [.. solution.Nash.Select(entry => market.Sketch(entry, back, lengthScale))],
            [.. solution.Local.Select(entry => market.Sketch(entry, back, lengthScale))]
        );

    /// <summary>Whether both have the same entries, with the same kinds of site, open ends and verdicts.</summary>
    public bool Matches(Answer other) => Same(Nash, other.Nash, Same) && Same(Local, other.Local, Same);

    public static bool Same<T>(IReadOnlyList<T> first, IReadOnlyList<T> second, Func<T, T, bool> alike) =>
        first.Count == second.Count
        && first
            .Concat(second)
            .All(entry => first.Count(other => alike(entry, other)) == second.Count(other => alike(entry, other)));

    private static bool Same(Sketch a, Sketch b) =>
        a.IsOptimum == b.IsOptimum
        && Math.Abs(a.Cost - b.Cost) <= Rounding
        && (
            (Same(a.First, b.First) && Same(a.Second, b.Second)) || (Same(a.First, b.Second) && Same(a.Second, b.First))
        );

    public static bool Same(Run a, Run b) => Aligned(a, b) || Aligned(a, b.Reversed);

    private static bool Aligned(Run a, Run b) =>
        (a.IsSegment, a.FromIncluded, a.ToIncluded) == (b.IsSegment, b.FromIncluded, b.ToIncluded)
        && a.From.DistanceTo(b.From) <= Rounding
        && a.To.DistanceTo(b.To) <= Rounding;
}
