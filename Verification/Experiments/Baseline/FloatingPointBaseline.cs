using LocationGame.Equilibria;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>A family of Nash equilibria as floating point sees it. Nothing about it is proved.</summary>
/// <param name="First">One firm's site: a point, or the two ends of a segment.</param>
/// <param name="Second">The other firm's site.</param>
/// <param name="SocialCost">The social cost.</param>
/// <param name="IsSocialOptimum">Whether the cost is within the tolerance of the least.</param>
public sealed record ApproximateEquilibrium(
    IReadOnlyList<(double X, double Y)> First,
    IReadOnlyList<(double X, double Y)> Second,
    double SocialCost,
    bool IsSocialOptimum
)
{
    /// <summary>The sites and the cost, to six unproved digits.</summary>
    public override string ToString() =>
        Invariant($"{Describe(First)} against {Describe(Second)}, social cost {SocialCost:G6}");

    internal static string Describe(IEnumerable<(double X, double Y)> site) =>
        string.Join(" to ", site.Select(end => Invariant($"({end.X:G6}, {end.Y:G6})")));
}

/// <summary>The answer of the paper's Algorithm 1 in double precision, to compare certified answers with.</summary>
public sealed class FloatingPointBaseline
{
    // An answer counts as right when it would look right in a figure.
    private const double Visible = 1e-3;

    private readonly FloatMarket market;
    private readonly List<Sketch> sketches;

    private FloatingPointBaseline(FloatMarket market, List<Sketch> sketches)
    {
        (this.market, this.sketches) = (market, sketches);
        (double, double)[] Ends(Run run) =>
            run.From.DistanceTo(run.To) > Visible
                ? [market.Leave(run.From), market.Leave(run.To)]
                : [market.Leave(run.Along(0.5))];
        Nash =
        [
            .. sketches.Select(sketch => new ApproximateEquilibrium(
                Ends(sketch.First),
                Ends(sketch.Second),
                market.LeaveCost(sketch.Cost),
                sketch.IsOptimum
            )),
        ];
    }

    /// <summary>The Nash equilibria that it finds, in order of social cost.</summary>
    public IReadOnlyList<ApproximateEquilibrium> Nash { get; }

    /// <summary>Runs Algorithm 1, which keeps every partition and so needs O(n³) memory.</summary>
    /// <param name="market">The market.</param>
    /// <param name="tolerance">What counts as equal, once the market is scaled to an extent and a total demand of 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not from 0 to 0.1.</exception>
    public static FloatingPointBaseline Solve(
        Market market,
        double tolerance = 1e-9,
        CancellationToken cancellationToken = default
    )
    {
        if (tolerance is not (>= 0 and <= 0.1))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "The tolerance must be from 0 to 0.1.");
        FloatMarket rounded = new(market);
        return new(rounded, new AlgorithmOne(rounded, tolerance, cancellationToken).Solve());
    }

    /// <summary>
    /// Whether every pair of either answer is within a thousandth of the market's extent of a pair of the other.
    /// The verdicts on social optima are not compared.
    /// </summary>
    public bool AgreesWith(Solution solution) => Pair(solution).All(pairing => pairing.IsRight);

    /// <summary>Each certified Nash entry with the floating-point ones that come near it, and then those that come near none.</summary>
    internal Pairing[] Pair(Solution solution)
    {
        List<Sketch> certified = [.. solution.Nash.Select(entry => market.Sketch(entry, point => point, 1))];
        static bool Reaches(Sketch a, Sketch b) =>
            a.Samples(8).Any(pair => b.DistanceTo(pair.First, pair.Second) <= Visible);

        // Entries may share an end, so one that lies along a certified entry is listed only there.
        int[] Partners(Sketch guess) =>
            certified.FindIndex(entry => Covers([entry], [guess])) is >= 0 and var along
                ? [along]
                :
                [
                    .. Enumerable
                        .Range(0, certified.Count)
                        .Where(index => Reaches(guess, certified[index]) || Reaches(certified[index], guess)),
                ];
        int[][] partners = [.. sketches.Select(Partners)];
        return
        [
            .. from entry in solution.Nash.Index()
            let near = Enumerable
                .Range(0, sketches.Count)
                .Where(guess => partners[guess].Contains(entry.Index))
                .ToList()
            select new Pairing(
                entry.Item,
                [.. near.Select(guess => Nash[guess])],
                Covers(sketches, [certified[entry.Index]])
                    && Covers(certified, near.ConvertAll(guess => sketches[guess]))
            ),
            .. Nash.Where((_, guess) => partners[guess].Length == 0).Select(guess => new Pairing(null, [guess], false)),
        ];
    }

    private static bool Covers(List<Sketch> outer, List<Sketch> inner) =>
        inner
            .SelectMany(entry => entry.Samples(8))
            .All(pair => outer.Any(entry => entry.DistanceTo(pair.First, pair.Second) <= Visible));
}
