using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Keeps a list free of repeats.</summary>
internal static class Inclusion
{
    /// <summary>
    /// The items that lie inside no other, in order, and of equal ones the first. One that only may lie inside another is left out
    /// too, and given to <paramref name="leaveOpen"/>: a list that says it is incomplete is still true, but one with a repeat is not.
    /// </summary>
    public static List<T> Outermost<T>(IEnumerable<T> items, Func<T, T, Verdict> isInside, Action<T> leaveOpen)
    {
        bool IsDropped(T item, Verdict inside)
        {
            if (inside == Verdict.Undecided)
                leaveOpen(item);
            return inside != Verdict.No;
        }

        List<T> kept = [];
        foreach (T item in items)
        {
            if (IsDropped(item, Verdicts.Any(kept.Select(outer => isInside(item, outer)))))
                continue;
            kept.RemoveAll(inner => IsDropped(inner, isInside(inner, item)));
            kept.Add(item);
        }

        return kept;
    }
}
