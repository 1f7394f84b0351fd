using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>Whether the bisector of some pair from two Weber segments strictly separates their sides.</summary>
/// <remarks>
/// Only each side's two outermost customers matter. For a customer, the distance to one site depends on s alone and
/// the distance to the other on t alone, so its exact range over a cell of (s, t) is known.
/// </remarks>
internal sealed class LocalRegion
{
    // Past this the region is reported as it is. That is never wrong, since it stands only for its local pairs.
    private const int MostHalvings = 8;

    private readonly ParametricSegment first,
        second;
    private readonly (Foot OnFirst, Foot OnSecond, bool BelongsToFirst)[] customers;

    public LocalRegion(WeberSet firstSet, WeberSet secondSet)
    {
        (first, second) = (firstSet.Segment, secondSet.Segment);
        customers =
        [
            .. firstSet
                .Hull.Concat(secondSet.Hull)
                .Select(position =>
                    (first.FootOf(position), second.FootOf(position), firstSet.Members.Contains(position))
                ),
        ];
    }

    public bool IsProvedEmpty() => IsEmpty(0, 0, 0);

    private bool IsEmpty(Rational s, Rational t, int halvings)
    {
        Rational size = Exact.TimesPowerOfTwo(1, -halvings),
            half = size / 2;
        if (RulesOut(s, t, size))
            return true;
        if (halvings == MostHalvings || !RulesOut(s + half, t + half, 0))
            return false;
        return new[] { (S: s, T: t), (S: s + half, T: t), (S: s, T: t + half), (S: s + half, T: t + half) }.All(cell =>
            IsEmpty(cell.S.CanonicalForm, cell.T.CanonicalForm, halvings + 1)
        );
    }

    private bool RulesOut(Rational s, Rational t, Rational size) =>
        customers.Any(customer =>
            customer.BelongsToFirst
                ? first.Nearest(customer.OnFirst, s, s + size) >= second.Farthest(customer.OnSecond, t, t + size)
                : second.Nearest(customer.OnSecond, t, t + size) >= first.Farthest(customer.OnFirst, s, s + size)
        );
}
