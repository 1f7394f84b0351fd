using System.Collections;
using System.Runtime.CompilerServices;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The customers that firms compete for. It is immutable and safe to share between threads.</summary>
/// <remarks>Its questions about firms are shortcuts to those of the paper's <see cref="Game"/>.</remarks>
public sealed partial class Market
{
    private readonly Lazy<PointSet> points;

    private Market(List<Customer> customers)
    {
        Customers = customers.AsReadOnly();
        points = new(() => new PointSet(new Weighted(customers)));
    }

    /// <summary>The customers in order of first appearance: at distinct places, and with positive demands.</summary>
    public IReadOnlyList<Customer> Customers { get; }

    /// <summary>The longer side of the customers' bounding box.</summary>
    public Rational Extent => Points.Frame.Extent;

    /// <summary>The sum of all demands.</summary>
    public Rational TotalDemand => Exact.Sum(Customers.Select(customer => customer.Demand));

    internal PointSet Points => points.Value;

    internal Game PapersGame => field ??= new(this);

    /// <summary>Set by the reader that made the market, before anyone else sees it.</summary>
    internal IGeoreference? Georeference { get; set; }

    /// <summary>Finds and certifies every Nash and local equilibrium.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Solution Solve(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.Solve(options, progress, cancellationToken);

    /// <summary>Tells whether an exact pair is an equilibrium. If it is not, the market is solved to find the nearest.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public PairCheck Check(
        Point first,
        Point second,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.Check([first, second], options, progress, cancellationToken);

    /// <summary>The same for sites that may be irrational, such as those of an <see cref="Equilibrium"/>.</summary>
    /// <inheritdoc cref="Game.OutcomeAt(IReadOnlyList{Site})" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [OverloadResolutionPriority(-1)]
    public PairCheck Check(
        Site first,
        Site second,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.Check([first, second], options, progress, cancellationToken);

    /// <summary>Finds every best response to a rival's exact site.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public BestResponse RespondTo(
        Point rival,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.RespondTo([rival], 0, options, progress, cancellationToken);

    /// <summary>The same for a site that may be irrational.</summary>
    /// <exception cref="ArgumentException">The site is not one point.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [OverloadResolutionPriority(-1)]
    public BestResponse RespondTo(
        Site rival,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.RespondTo([rival], 0, options, progress, cancellationToken);

    /// <summary>Lets the firms play best responses in turn from these sites, until neither wants to move.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public BestResponsePlay PlayBestResponses(
        Point first,
        Point second,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.PlayBestResponses([first, second], options, progress, cancellationToken);

    /// <summary>The same from sites that may be irrational.</summary>
    /// <inheritdoc cref="Game.OutcomeAt(IReadOnlyList{Site})" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [OverloadResolutionPriority(-1)]
    public BestResponsePlay PlayBestResponses(
        Site first,
        Site second,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => PapersGame.PlayBestResponses([first, second], options, progress, cancellationToken);

    /// <summary>The best sites for a single facility that serves everybody.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public WeberSet Weber(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        WeberUnder(Distance.Euclidean, options, cancellationToken);

    /// <summary>The same under any distance.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public WeberSet WeberUnder(
        Distance distance,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(distance);
        using Work work = new(options, null, cancellationToken);
        return WeberSetOf(distance, Points.All, work);
    }

    /// <summary>
    /// The paper's set W: the Weber set of the whole market, and of each side of each line partition.
    /// There are up to n² − n + 1 of them, and several may hold the same site.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="TimeoutException">The time limit was reached.</exception>
    public IReadOnlyList<WeberSet> CandidateSites(
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using Work work = new(options, progress, cancellationToken);
        int[] everyone = Points.All.Members();
        WeberSet[][] byPivot = work.Map<WeberSet[]>("Finding Weber sets", everyone.Length, pivot =>
            [
                .. new Fan(Points, everyone, pivot)
                    .Sides(Points.Count)
                    .SelectMany(side => new[] { side, side.Complement() })
                    .Select(side => WeberSetOf(Distance.Euclidean, side, work)),
            ]
        );
        return [WeberSetOf(Distance.Euclidean, Points.All, work), .. byPivot.SelectMany(sets => sets)];
    }

    /// <summary>The equilibrium prices, the profits and the social cost when the firms stand at these sites.</summary>
    public Outcome OutcomeAt(Point first, Point second) => PapersGame.OutcomeAt(first, second);

    /// <inheritdoc cref="Game.OutcomeAt(IReadOnlyList{Site})"/>
    [OverloadResolutionPriority(-1)]
    public Outcome OutcomeAt(Site first, Site second) => PapersGame.OutcomeAt(first, second);

    /// <summary>The number of customers and their total demand.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Customers.Count} customer{(Customers.Count == 1 ? "" : "s")} with a total demand of {ExactNumber.Format(TotalDemand)}"
        );

    /// <summary>The customers and the distance that define a site as their one Weber point; null if none do.</summary>
    internal static (Market Part, Distance Distance)? DefinitionOf(RealPoint site) =>
        site.Framed?.Point.Definition is { } set
            ? (
                Of(
                    from point in set.Surroundings
                    where point.IsMember
                    select new Customer(point.Location, point.Weight)
                ),
                set.Distance
            )
            : null;

    /// <summary>The site with that definition. If the part is one of this market, the site is known as its own, which settles ties with it.</summary>
    internal RealPoint WeberPointOf(Market part, Distance distance, CancellationToken cancellation)
    {
        using Work work = new(null, null, cancellation);
        int[] positions =
        [
            .. part.Customers.Select(customer =>
                Points.PositionOf(Points.Frame.Enter(customer.Location)) is int at
                && Points.OriginalWeight(at) == customer.Demand
                    ? at
                    : -1
            ),
        ];
        return positions.Contains(-1)
            ? part.WeberSetOf(distance, part.Points.All, work).From
            : WeberSetOf(distance, Subset.Of(Points.Count, positions), work).From;
    }

    private WeberSet WeberSetOf(Distance distance, Subset customers, Work work)
    {
        WeberSet set = distance.Weber(Points, customers, work.Ladder);
        set.Georeference = Georeference;
        return set;
    }

    /// <summary>The customers as weighted points. A copy would take a hundred bytes for each.</summary>
    private sealed class Weighted(List<Customer> customers) : IReadOnlyList<WeightedPoint>
    {
        public int Count => customers.Count;

        public WeightedPoint this[int index] => new(customers[index].Location, customers[index].Demand);

        public IEnumerator<WeightedPoint> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
