namespace LocationGame.Checker;

/// <summary>
/// Judges one list. A statement is refuted only if it fails however the entries are read. It is confirmed only if it
/// holds in one matching of proved readings, the same for the whole list. Otherwise it stays open.
/// </summary>
/// <param name="market">The market.</param>
/// <param name="list">What the list says.</param>
/// <param name="readings">What its entries may stand for.</param>
/// <param name="nesting">Which families are inside which.</param>
/// <param name="complete">The families that a complete list has, as far as they are known.</param>
/// <param name="costs">Compares costs.</param>
/// <param name="optimum">Judges the socialOptimum verdicts.</param>
internal sealed class ListCheck(
    Market market,
    ListStatements list,
    Readings readings,
    Nesting nesting,
    List<Family> complete,
    CostOrder costs,
    Optimum optimum
)
{
    /// <summary>Rejects the list if it is false. An exempt family need not be in it.</summary>
    public void Refute(Func<Family, bool> isExempt)
    {
        var matching = Require(
            _ => list.NoDuplicates,
            "repeats a family that another entry stands for",
            (_, _) => true
        );
        foreach (var (first, second) in readings.Repeats(matching))
        {
            var pairs = readings.Of(first).SelectMany(_ => readings.Of(second), (a, b) => (a.Family, Other: b.Family));
            if (pairs.All(pair => pair is ({ } a, { } b) && nesting.Repeats(a, b)))
            {
                throw list.NoDuplicates.Refute(
                    $"{list.Families[first].Label} repeats all or part of {list.Families[second].Label}."
                );
            }
        }
        if (
            list.Completeness is not null
            && readings.Unlisted(complete.FindAll(family => !isExempt(family))) is { } missing
        )
        {
            throw list.Completeness.Refute($"A {list.Name} family is missing: {Decimals.Of(missing, market)}.");
        }
        Require(i => list.Verdicts[i], "has the wrong socialOptimum verdict", (i, r) => IsVerdictRight(i, r) != false);
        Require(i => list.Witnesses[i], "has a witness that holds no safe profile", (_, r) => r.HasWitness != false);
        RefuteOrder();
    }

    /// <summary>Confirms what can be proved. Completeness needs every partition settled.</summary>
    public void Confirm(bool isSettled)
    {
        var matching = ProvedMatching();
        foreach (var (i, reading) in matching.Index())
        {
            list.Verdicts[i]?.ConfirmIf(reading is not null && IsVerdictRight(i, reading) == true);
            list.Witnesses[i]?.ConfirmIf(reading?.HasWitness == true);
        }
        if (matching.Contains(null))
            return;
        Family[] listed = [.. matching.Select(reading => reading!.Family!)];
        list.NoDuplicates.ConfirmIf(!readings.Repeats(matching).Any());
        list.Order.ConfirmIf(
            listed.Zip(listed.Skip(1)).All(pair => costs.Compare(pair.First.Cost, pair.Second.Cost) <= 0)
        );
        var all = listed.ToHashSet();
        list.Completeness?.ConfirmIf(
            isSettled && complete.Except(listed).All(family => nesting.IsInsideAny(family, all))
        );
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
                (statedFloor is not null && statedFloor > hi && costs.Forbids(statedFloor, hi))
                || (floor is not null && readings.Of(i).All(reading => costs.Forbids(floor, reading.Cost.Greatest)))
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
            && costs.Sort(all.Select(reading => reading.Cost.Least)) is { } sorted
        )
        {
            Require(
                _ => list.Order,
                Failure,
                (i, reading) =>
                    IsVerdictRight(i, reading) != false
                    && !costs.Forbids(reading.Cost.Least, sorted[i])
                    && !costs.Forbids(sorted[i], reading.Cost.Least)
            );
        }
    }

    // This only proposes: whatever matching it picks, Confirm tests each statement on it.
    private Reading?[] ProvedMatching()
    {
        var usual = complete.ToHashSet();
        bool IsProved(int i, Reading reading) =>
            reading is { Fits: true, HasWitness: true } && IsVerdictRight(i, reading) == true;
        Func<int, Reading, bool>[] wishes =
        [
            (i, reading) => IsProved(i, reading) && usual.Contains(reading.Family!),
            IsProved,
            (_, r) => r.Fits,
        ];
        var matching = wishes.Select(readings.Match).MinBy(match => match.Count(reading => reading is null))!;
        if (matching.Contains(null) || costs.Sort(matching.Select(reading => reading!.Cost.Least)) is not { } sorted)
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
        list.Entries[entry].SocialOptimum is { } claimed ? !(optimum.IsAttainedBy(reading.Cost) ^ claimed) : true;

    private Reading?[] Require(Func<int, Statement?> statement, string failure, Func<int, Reading, bool> allowed)
    {
        var matching = readings.Match(allowed);
        if (Array.IndexOf(matching, null) is not (>= 0 and var failed))
            return matching;
        var reason = $"{list.Families[failed].Label} {failure}.";
        throw statement(failed)?.Refute(reason) ?? new RejectionException(reason);
    }
}
