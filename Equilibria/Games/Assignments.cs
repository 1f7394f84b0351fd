using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>An assignment is a set of customers for each firm, with each customer in just one.</summary>
internal static class Assignments
{
    public static IComparer<Subset[]> Order { get; } =
        Comparer<Subset[]>.Create((a, b) => a.Zip(b, Subset.Compare).FirstOrDefault(order => order != 0));

    public static IEqualityComparer<Subset[]> Equality { get; } =
        EqualityComparer<Subset[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b),
            sets => sets.Aggregate(0, HashCode.Combine)
        );

    /// <summary>Each way to add some customers to the firms' sets, each customer going to one of its own choice of firms.</summary>
    public static IEnumerable<Subset[]> Completing(Subset[] sets, IReadOnlyList<(int Position, int[] Firms)> open)
    {
        int[] choice = new int[open.Count];
        for (int carried = -1; carried < open.Count; )
        {
            Deadline.Check();
            yield return
            [
                .. sets.Select(
                    (set, firm) =>
                        open.Count == 0
                            ? set
                            : set.With(
                                open.Where((customer, k) => customer.Firms[choice[k]] == firm)
                                    .Select(customer => customer.Position)
                            )
                ),
            ];
            for (carried = 0; carried < open.Count && ++choice[carried] == open[carried].Firms.Length; carried++)
                choice[carried] = 0;
        }
    }
}
