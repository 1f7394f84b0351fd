namespace LocationGame.Checker;

/// <summary>One thing that a result says. It is open until a proof confirms or refutes it.</summary>
/// <param name="name">Its place in the document, for programs.</param>
/// <param name="label">The same for people, who count entries as the table of solve does.</param>
internal sealed class Statement(string name, string? label = null)
{
    // A time limit reads these from another thread.
    private volatile bool isConfirmed,
        isRefuted;

    public string Name => name;
    public string Label => label ?? name;
    public bool IsConfirmed => isConfirmed && !isRefuted;
    public bool IsOpen => !isConfirmed && !isRefuted;

    public void ConfirmIf(bool isProved) => isConfirmed |= isProved;

    public RejectionException Refute(string reason)
    {
        isRefuted = true;
        return new RejectionException(reason);
    }
}

/// <summary>All that one list of entries says.</summary>
internal sealed class ListStatements
{
    public ListStatements(string name, Entry[] entries, bool claimsAll, int[] numbers, int repeatsUpTo)
    {
        (Name, Entries, Numbers) = (name, entries, numbers);
        string Label(int i) => $"entry {numbers[i]}{(numbers[i] <= repeatsUpTo ? $" in the {name} list" : "")}";
        Families = [.. entries.Select((_, i) => new Statement($"{name}[{i}]", Label(i)))];
        Verdicts =
        [
            .. entries.Select(
                (entry, i) =>
                    entry.SocialOptimum is null
                        ? null
                        : new Statement($"{name}[{i}].socialOptimum", $"the optimality verdict of {Label(i)}")
            ),
        ];
        Witnesses =
        [
            .. entries.Select(
                (entry, i) =>
                    entry.Witness is null ? null : new Statement($"{name}[{i}].witness", $"the witness of {Label(i)}")
            ),
        ];
        Order = new Statement($"the order of {name}");
        NoDuplicates = new Statement($"no duplicates in {name}");
        Completeness = claimsAll ? new Statement($"the completeness of {name}") : null;
        Order.ConfirmIf(entries.Length < 2);
        NoDuplicates.ConfirmIf(entries.Length < 2);
    }

    public string Name { get; }
    public Entry[] Entries { get; }
    public int[] Numbers { get; }

    /// <summary>For each entry, that some family has its sites, ends, cost and profits.</summary>
    public Statement[] Families { get; }

    public Statement?[] Verdicts { get; }
    public Statement?[] Witnesses { get; }
    public Statement Order { get; }
    public Statement NoDuplicates { get; }
    public Statement? Completeness { get; }

    // A certificate holds no projection, so nothing ever confirms degrees.
    private IEnumerable<Statement> Degrees =>
        Entries
            .Index()
            .Where(pair => pair.Item.Ends.Any(end => end.HasDegrees))
            .Select(pair => new Statement(
                $"the longitude and latitude in {Name}[{pair.Index}]",
                $"the longitude and latitude in {Families[pair.Index].Label}"
            ));

    public IEnumerable<Statement> All =>
        Families
            .Concat(Verdicts)
            .Concat(Witnesses)
            .Concat(Degrees)
            .Concat([Order, NoDuplicates, Completeness])
            .OfType<Statement>();
}

/// <summary>All that a result says.</summary>
internal sealed class Statements(ClaimedResult result)
{
    public ClaimedResult Result => result;
    public ListStatements Nash { get; } =
        new("nash", result.Nash, result.ClaimsAll, [.. Enumerable.Range(1, result.Nash.Length)], repeatsUpTo: 0);
    public ListStatements Local { get; } =
        new(
            "local",
            result.Local,
            result.ClaimsAll && result.Firms is null,
            EntryNumbers.OfLocal(result),
            repeatsUpTo: result.Nash.Length
        );
    public Statement? PriceOfAnarchy { get; } =
        result.PriceOfAnarchy is null ? null : new("priceOfAnarchy", "the price of anarchy");

    public IEnumerable<Statement> Open =>
        Nash.All.Concat(Local.All).Append(PriceOfAnarchy).OfType<Statement>().Where(statement => statement.IsOpen);

    /// <summary>Rejects what no market could make true.</summary>
    public void RejectContradictions()
    {
        static bool IsEmpty(Bounds? bounds) => bounds is not null && bounds.Lo > bounds.Hi;
        static bool Misses(Bounds bounds, Fraction value) => value < bounds.Lo || value > bounds.Hi;
        foreach (var (entry, statement) in result.Nash.Zip(Nash.Families).Concat(result.Local.Zip(Local.Families)))
        {
            if (entry.Coordinates.Concat(entry.Values).Any(IsEmpty))
                throw statement.Refute($"{statement.Label} has a lower bound above its upper bound.");
            if (entry.Ends.Any(end => end.Exact is var (x, y) && (Misses(end.X, x) || Misses(end.Y, y))))
                throw statement.Refute($"{statement.Label} has an exact point outside that point's bounds.");
        }
        if (IsEmpty(result.PriceOfAnarchy))
            throw PriceOfAnarchy!.Refute("priceOfAnarchy has a lower bound above its upper bound.");
        if (result.ClaimsAll && Array.IndexOf(Nash.Verdicts, null) is >= 0 and var silent)
        {
            throw new RejectionException(
                $"{Nash.Families[silent].Label} has no socialOptimum verdict, though nothing is undecided."
            );
        }
    }
}
