namespace LocationGame.Checker;

/// <summary>A proved Weber point: a customer or, when that is −1, a point in a box that is no customer.</summary>
internal sealed record Located<T>(int Customer, T X, T Y, T Cost);

/// <summary>
/// Finds the Weber point of customers that are not collinear. Only the exact test of a customer, the enclosure
/// lemma or a proved bracket accepts a guess. Each precision gets a bounded number of guesses.
/// </summary>
internal sealed class WeberSearch(Market market, int[] set)
{
    private const int MostGuesses = 256;

    private readonly Dictionary<int, bool> tested = [];
    private Located<BigInterval>? fine;
    private int searchedBits;

    /// <summary>The Weber point in doubles, from the lowest precision that proves it, if any does.</summary>
    public Located<Interval>? First()
    {
        try
        {
            if (Search<Interval>(market.Ladder.At(53), null) is { } rough)
                return rough;
            fine = market
                .Ladder.Rungs.Select(rung => Search<BigInterval>(rung, null))
                .FirstOrDefault(x => x is not null);
            searchedBits = fine?.X.Bits ?? 0;
            return fine is null ? null : new(fine.Customer, fine.X.Rough, fine.Y.Rough, fine.Cost.Rough);
        }
        catch (UndecidedException)
        {
            return null;
        }
    }

    /// <summary>A finer enclosure of a point that is no customer. It is unbounded if none is proved.</summary>
    public Located<BigInterval> Refine(Located<Interval> rough, Precision precision)
    {
        var bits = precision.Bits;
        if (bits > searchedBits)
        {
            BigInterval Near(Interval coordinate) =>
                BigInterval.Of(Fraction.Of(double.IsFinite(coordinate.Mid.Lo) ? coordinate.Mid.Lo : 0), bits);
            var start = (fine?.X.At(bits) ?? Near(rough.X), fine?.Y.At(bits) ?? Near(rough.Y));
            (fine, searchedBits) = (Search<BigInterval>(precision, start, interiorOnly: true) ?? fine, bits);
        }
        return fine is null
            ? new(-1, default, default, default)
            : new(-1, fine.X.At(bits), fine.Y.At(bits), fine.Cost.At(bits));
    }

    private Located<T>? Search<T>(Precision precision, (T, T)? start, bool interiorOnly = false)
        where T : struct, IEnclosure<T>
    {
        var objective = new WeberObjective<T>(market, set, precision);
        if (!market.Smooth.IsRound)
            return Bracket(objective, start, interiorOnly);
        foreach (var (index, x, y) in new WeberDescent<T>(objective).Guesses(start).Take(MostGuesses))
        {
            if (index < 0 && Prove(objective.At(x.Mid, y.Mid)) is { } proved)
                return proved;
            if (index >= 0 && index < set.Length && !interiorOnly && IsWeberPoint(set[index]))
                return AtCustomer(objective, index);
        }
        return null;
    }

    // A first enclosure is passed over if it is too wide to be of use. In a small market the cost alone matters, since
    // every capture can be tried there; and a flat valley may hide the point itself for thousands of bits.
    private Located<T>? Bracket<T>(WeberObjective<T> objective, (T, T)? start, bool interiorOnly)
        where T : struct, IEnclosure<T>
    {
        var near = NewtonStart.From(objective, start);
        if (!interiorOnly && NewtonStart.MayHold(objective, near.Nearest) && IsWeberPoint(set[near.Nearest]))
            return AtCustomer(objective, near.Nearest);
        var box = new WeberBrackets<T>(objective).Around(near.X, near.Y);
        if (interiorOnly)
            return box;
        static bool IsNarrow(T range) => (range.Whole(1) - range.Width * range.Whole(1 << 30)).IsPositive;
        var isSmall = market.Everybody.Length <= CaptureCover.MostCustomersToTryAll;
        if (!IsNarrow(box.Cost) || !(isSmall || (IsNarrow(box.X) && IsNarrow(box.Y))))
            return null;
        static bool MayMeet(T a, T b) => !(a - b).IsPositive && !(b - a).IsPositive;
        return Enumerable
            .Range(0, set.Length)
            .Where(i => MayMeet(objective[i].X, box.X) && MayMeet(objective[i].Y, box.Y) && IsWeberPoint(set[i]))
            .Select(i => AtCustomer(objective, i))
            .FirstOrDefault(box);
    }

    private Located<T> AtCustomer<T>(WeberObjective<T> objective, int index)
        where T : struct, IEnclosure<T> =>
        new(set[index], objective[index].X, objective[index].Y, objective.AtCustomer(index).Cost);

    private bool IsWeberPoint(int i) =>
        tested.TryGetValue(i, out var known) ? known : tested[i] = market.IsWeberPoint(i, set);

    // The enclosure lemma with ρ half the distance to the nearest customer. Its matrix is then at least half the
    // Hessian, whose lesser eigenvalue is at least its determinant over its trace.
    private static Located<T>? Prove<T>(Sample<T> at)
        where T : struct, IEnclosure<T>
    {
        var trace = at.Hxx + at.Hyy;
        var curvature = at.Hxx * (at.Hyy / trace) - at.Hxy * (at.Hxy / trace);
        var radius = (at.SlopeBound + at.SlopeBound) / curvature;
        if (!curvature.IsPositive || !(at.Clearance - radius - radius).IsPositive)
            return null;

        // Again with ρ that radius, and the eigenvalue itself. Each bound that this settles spares long arithmetic.
        T one = trace.Whole(1),
            two = trace.Whole(2),
            greaterShare = one / two + T.Length((at.Hxx - at.Hyy) / trace / two, at.Hxy / trace);
        radius *= greaterShare * (one / two + radius / at.Clearance);
        return new(-1, at.X.Widen(radius), at.Y.Widen(radius), at.Cost.Widen(at.SlopeBound * radius));
    }
}
