namespace LocationGame.Checker;

/// <summary>
/// Rejects a list that is false however its entries are read, and else proposes a family for each entry. Nothing is
/// confirmed on its word.
/// </summary>
internal sealed class ListRefutation(
    Market market,
    ListCheck check,
    List<Assignment> unsettled,
    CostOrder costs,
    Optimum optimum
)
{
    private readonly ListStatements list = check.List;
    private readonly Nesting nesting = check.Nesting;
    private readonly Readings readings = new(market, check, unsettled);

    private Real Allowance => field ??= new Fraction(1, 1 << 30) * Real.Sum(market.Demands);

    public void Refute()
    {
        // A family need not be listed if it may be inside one that is, or inside one of an unsettled assignment.
        var listed = readings.All.Select(reading => reading.Family).ToHashSet();
        bool IsExempt(Family family) =>
            nesting.Around(family).Any(listed.Contains) || unsettled.Exists(other => MayBeInside(family, other));
        var matching = Require(
            _ => list.NoDuplicates,
            "repeats a family that another entry stands for",
            (_, _) => true
        );
        foreach (var (first, second) in readings.Repeats(matching))
        {
            var pairs = readings.Of(first).SelectMany(_ => readings.Of(second), (a, b) => (a.Family, Other: b.Family));
            if (
                pairs.All(pair =>
                    pair is ({ } a, { } b) && (a == b || nesting.IsInsideAny(a, [b]) || nesting.IsInsideAny(b, [a]))
                )
            )
            {
                throw list.NoDuplicates.Refute(
                    $"{list.Families[first].Label} repeats all or part of {list.Families[second].Label}."
                );
            }
        }
        if (
            list.Completeness is not null
            && readings.Unlisted(check.Complete.FindAll(family => !IsExempt(family))) is { } missing
        )
        {
            throw list.Completeness.Refute($"A {list.Name} family is missing: {Decimals.Of(missing, market)}.");
        }
        Require(i => list.Verdicts[i], "has the wrong socialOptimum verdict", (i, r) => IsVerdictRight(i, r) != false);
        Require(i => list.Witnesses[i], "has a witness that holds no safe profile", (_, r) => r.HasWitness != false);
        RefuteOrder();
    }

    public Family?[] ProposeMatching() => Array.ConvertAll(ProvedMatching(), reading => reading?.Family);

    // In the paper's game, only a pair of customers can come from several partitions.
    private bool MayBeInside(Family family, Assignment other) =>
        (!nesting.IsOfPaper || family is { IsProfile: true, CustomerPairs: [_] })
        && !(family.Cost - other.Cost.Least).Rough.IsNegative
        && !(family.Cost - other.Cost.Greatest).Rough.IsPositive;

    // A result with open questions may have misordered costs that its solver could not compare, so it is allowed
    // 2⁻³⁰ × extent × total demand.
    private bool IsOutOfOrder(Real earlier, Real later) =>
        costs.Compare(earlier, later) > 0
        && (list.Completeness is not null || market.Ladder.TrySign(earlier - later - Allowance) >= 0);

    // The costs from least to greatest, or null if two cannot be compared.
    private List<Real>? Sort(IEnumerable<Real> all)
    {
        var sorted = new List<Real>();
        foreach (var cost in all)
        {
            var (low, high) = (0, sorted.Count);
            while (low < high)
            {
                var middle = (low + high) / 2;
                if (costs.Compare(cost, sorted[middle]) is not { } sign)
                    return null;
                (low, high) =
                    sign == 0 ? (middle, middle)
                    : sign < 0 ? (low, middle)
                    : (middle + 1, high);
            }
            sorted.Insert(low, cost);
        }
        return sorted;
    }

    private void RefuteOrder()
    {
        const string Failure = "is out of order by social cost";
        Real? floor = null;
        Fraction? statedFloor = null;
        foreach (var (i, entry) in list.Entries.Index())
        {
            Fraction lo = entry.Cost.Lo / market.CostUnit,
                hi = entry.Cost.Hi / market.CostUnit;
            if (
                (statedFloor is not null && statedFloor > hi && IsOutOfOrder(statedFloor, hi))
                || (floor is not null && readings.Of(i).All(reading => IsOutOfOrder(floor, reading.Cost.Greatest)))
            )
            {
                throw list.Order.Refute($"{list.Families[i].Label} {Failure}: it costs less than an entry before it.");
            }
            var least = costs.Least(readings.Of(i).Select(reading => reading.Cost.Least));
            floor = floor is null || costs.Compare(least, floor) > 0 ? least : floor;
            statedFloor = statedFloor is null || lo > statedFloor ? lo : statedFloor;
        }

        // With no family to spare, sorting gives each place its cost. A cost that is too far from that of its place
        // is as far out of order with some other.
        Reading[] all = [.. readings.All.DistinctBy(reading => reading.Slot)];
        if (
            all.Length == list.Entries.Length
            && all.All(reading => reading.Family is not null)
            && Sort(all.Select(reading => reading.Cost.Least)) is { } sorted
        )
        {
            Require(
                _ => list.Order,
                Failure,
                (i, reading) =>
                    IsVerdictRight(i, reading) != false
                    && !IsOutOfOrder(reading.Cost.Least, sorted[i])
                    && !IsOutOfOrder(sorted[i], reading.Cost.Least)
            );
        }
    }

    private Reading?[] ProvedMatching()
    {
        var usual = check.Complete.ToHashSet();
        bool IsProved(int i, Reading reading) =>
            reading is { Fits: true, HasWitness: true } && IsVerdictRight(i, reading) == true;
        Func<int, Reading, bool>[] wishes =
        [
            (i, reading) => IsProved(i, reading) && usual.Contains(reading.Family!),
            IsProved,
            (_, r) => r.Fits,
        ];
        var matching = wishes.Select(readings.Match).MinBy(match => match.Count(reading => reading is null))!;
        if (matching.Contains(null) || Sort(matching.Select(reading => reading!.Cost.Least)) is not { } sorted)
            return matching;
        var slots = matching.Select(reading => reading!.Slot).ToHashSet();
        var inOrder = readings.Match(
            (i, reading) =>
                slots.Contains(reading.Slot)
                && IsProved(i, reading)
                && costs.Compare(reading.Cost.Least, sorted[i]) == 0
        );
        return inOrder.Contains(null) ? matching : inOrder;
    }

    private bool? IsVerdictRight(int entry, Reading reading) =>
        optimum.IsVerdictRight(list.Entries[entry], reading.Cost);

    private Reading?[] Require(Func<int, Statement?> statement, string failure, Func<int, Reading, bool> allowed)
    {
        var matching = readings.Match(allowed);
        if (Array.IndexOf(matching, null) is not (>= 0 and var failed))
            return matching;
        var reason = $"{list.Families[failed].Label} {failure}.";
        throw statement(failed)?.Refute(reason) ?? new RejectionException(reason);
    }
}
