using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The claims about one example and its table.</summary>
internal sealed class ExampleClaims(int number, Solution solution, PrintedRow[] rows, Work work)
{
    private const int Shown = 6;
    private static readonly Rational LastDigit = new(1, 10_000);

    private readonly Market market = solution.Market;

    public Solution Solution => solution;

    /// <summary>Each further Nash equilibrium costs strictly more than the first, which is the optimum.</summary>
    public IEnumerable<Claim> Counterexample()
    {
        PrintedRow[] nash = [.. rows.Where(row => row.IsNash)];
        Real optimum = solution.Nash[0].SocialCost;
        return nash.Skip(1)
            .Select(row =>
            {
                Equilibrium entry = Match(row, solution.Nash).Entry;
                Real gap = entry.SocialCost - optimum;
                return new Claim(
                    "Converse of Proposition 4 fails",
                    $"Nash at cost {row.Cost},\nabove the optimum {nash[0].Cost}",
                    $"Nash at cost {entry.SocialCost.Round(Shown)},\nabove the optimum {optimum.Round(Shown)}\nby a gap in {gap.Enclose(Shown)}",
                    Verdicts.All([
                        solution.Nash[0].SocialOptimum,
                        Is(gap, Sign.Positive),
                        IsClose(Off(entry.SocialCost, row.Cost)),
                        IsClose(Off(optimum, nash[0].Cost)),
                    ])
                );
            });
    }

    public Claim InfiniteFamily((int From, int To) ends)
    {
        Point from = market.Customers[ends.From - 1].Location,
            to = market.Customers[ends.To - 1].Location;
        Site[] segments = [.. solution.Nash.SelectMany(Segments)];
        return new(
            Invariant($"Example {number}, infinite family"),
            Invariant($"Nash on all of the segment\nfrom p{ends.From} to p{ends.To}"),
            $"Nash on {string.Join("\nand ", segments.Select(Describe))}",
            Verdicts.Of(segments.Any(site => site.From.Exact == from && site.To.Exact == to))
        );
    }

    public Claim Partitions(int printed)
    {
        int count = LinePartition.AllOf(market.Customers.Select(customer => customer.Location)).Count();
        return new(
            Invariant($"Example {number}, Weber pairs"),
            Invariant($"{printed}"),
            Invariant($"{count} line partitions"),
            Verdicts.Of(count == printed)
        );
    }

    public IEnumerable<Claim> Table()
    {
        foreach ((int index, PrintedRow row) in rows.Index())
        {
            (Equilibrium entry, RealPoint first, RealPoint second, Real off) = Match(row, solution.Local);
            bool isNash = solution.Nash.Any(nash => nash.First.Served.Equals(entry.First.Served));
            yield return new(
                Invariant($"Table {number}, row {index + 1}"),
                $"{row.First}\n{row.Second}\n{row.Cost}, {(row.IsNash ? "Nash" : "local only")}",
                $"{Describe(first)}\n{Describe(second)}{(Segments(entry).Any() ? ", a segment's midpoint" : "")}\n"
                    + $"{entry.SocialCost.Round(Shown)}, {(isNash ? "Nash" : "local only")}; off by up to {ExactNumber.Format(off.EncloseWithin(new Rational(1, 50_000)).Upper)}",
                Verdicts.All([
                    IsClose(off),
                    solution.IsComplete ? Verdicts.Of(isNash == row.IsNash) : Verdict.Undecided,
                ])
            );
        }

        Equilibrium[] missing = [.. solution.Local.Except(rows.Select(row => Match(row, solution.Local).Entry))];
        yield return new(
            Invariant($"Table {number} is complete"),
            Invariant($"{rows.Length} local, {rows.Count(row => row.IsNash)} of them Nash"),
            Invariant($"{solution.Local.Count} local, {solution.Nash.Count} of them Nash")
                + string.Concat(
                    missing.Select(entry =>
                        $"\nalso at cost {entry.SocialCost.Round(Shown)}:\n{Describe(entry.First.Site)} against\n{Describe(entry.Second.Site)}"
                    )
                ),
            solution.IsComplete
                ? Verdicts.Of(
                    solution.Local.Count == rows.Length && solution.Nash.Count == rows.Count(row => row.IsNash)
                )
                : Verdict.Undecided
        );
    }

    /// <summary>Proposition 1(d), exactly, at each printed pair.</summary>
    public Verdict ProfitDifference() =>
        Verdicts.All(
            Outcomes()
                .Select(at =>
                    Is(at.FirstProfit - at.SecondProfit - (CostFrom(at.Second) - CostFrom(at.First)), Sign.Zero)
                )
        );

    /// <summary>Proposition 3, exactly, at each printed pair.</summary>
    public Verdict ProfitIsSaving() =>
        Verdicts.All(
            Outcomes()
                .SelectMany(at =>
                    new[]
                    {
                        Is(at.FirstProfit - (CostFrom(at.Second) - at.SocialCost), Sign.Zero),
                        Is(at.SecondProfit - (CostFrom(at.First) - at.SocialCost), Sign.Zero),
                    }
                )
        );

    /// <summary>Proposition 4: the cheapest Nash equilibrium costs no more than any partition, equilibrium or not.</summary>
    public Verdict OptimumIsNash()
    {
        Dictionary<Subset, WeberSet> sets = market
            .CandidateSites(work.Options, null, work.Cancellation)
            .ToDictionary(set => set.Members);
        return Verdicts.All(
            sets.Values.Where(set => set.Members.Contains(0) && sets.ContainsKey(set.Members.Complement()))
                .Select(set =>
                    work.Ladder.Compare(set.Cost + sets[set.Members.Complement()].Cost, solution.Nash[0].SocialCost)
                        .IsNotNegative()
                )
        );
    }

    private static IEnumerable<Site> Segments(Equilibrium entry) =>
        new[] { entry.First.Site, entry.Second.Site }.Where(site => site.Kind == SiteKind.Segment);

    private static Real Off(Real value, string printed) => Off(value, ExactNumber.Parse(printed));

    private static Real Off(Real value, Rational printed) => Real.Max(value - printed, printed - value);

    private static string Describe(RealPoint point) => $"({point.X.Round(Shown)}, {point.Y.Round(Shown)})";

    /// <summary>The entry that a row is nearest to, its sites in the row's order, and the row's largest error.</summary>
    private static (Equilibrium Entry, RealPoint First, RealPoint Second, Real Off) Match(
        PrintedRow row,
        IEnumerable<Equilibrium> entries
    )
    {
        static RealPoint Middle(Site site) =>
            site.Kind == SiteKind.Point ? site.From : site.From.Toward(site.To, Exact.Half);
        Point x = Point.Parse(row.First),
            y = Point.Parse(row.Second);
        return entries
            .SelectMany(entry =>
                new[]
                {
                    (entry, Middle(entry.First.Site), Middle(entry.Second.Site)),
                    (entry, Middle(entry.Second.Site), Middle(entry.First.Site)),
                }
            )
            .Select(match =>
                (
                    match.entry,
                    match.Item2,
                    match.Item3,
                    Off: new[]
                    {
                        Off(match.Item2.X, x.X),
                        Off(match.Item2.Y, x.Y),
                        Off(match.Item3.X, y.X),
                        Off(match.Item3.Y, y.Y),
                        Off(match.entry.SocialCost, row.Cost),
                    }.Aggregate(Real.Max)
                )
            )
            .MinBy(match => match.Off.Rough.Upper);
    }

    private string Describe(Site site) =>
        site.Describe(point =>
            market.Customers.FirstOrDefault(customer => customer.Location == point.Exact)?.Name ?? Describe(point)
        );

    private IEnumerable<Outcome> Outcomes() =>
        rows.Select(row => market.OutcomeAt(Point.Parse(row.First), Point.Parse(row.Second)));

    private Real CostFrom(RealPoint site) =>
        LinearCombination.Of(
            market.Customers.Select(customer => (customer.Demand, site.DistanceTo(customer.Location)))
        );

    private Verdict IsClose(Real off) => work.Ladder.Compare(LastDigit, off).IsNotNegative();

    private Verdict Is(Real value, Sign sign) =>
        work.Ladder.SignOf(value) is var found and not Sign.Undecided ? Verdicts.Of(found == sign) : Verdict.Undecided;
}
