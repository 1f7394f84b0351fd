namespace LocationGame.Checker;

internal enum GeneratorKind
{
    /// <summary>A number with no closed form. Nothing is assumed of it.</summary>
    Unknown,

    /// <summary>The square root of a positive argument.</summary>
    Root,

    /// <summary>One over an argument that is not zero.</summary>
    Reciprocal,
}

/// <summary>A number adjoined to the tower. Its argument holds only generators of lower rank.</summary>
internal sealed class Generator(int rank, GeneratorKind kind, Surd argument, Func<Precision, BigInterval> enclose)
{
    private readonly Real value = new(double.NaN, enclose, _ => throw new NoExactFormException());

    public int Rank { get; } = rank;
    public GeneratorKind Kind { get; } = kind;

    /// <summary>Zero for an unknown.</summary>
    public Surd Argument { get; } = argument;

    /// <summary>The unknowns in its argument, at any depth.</summary>
    public HashSet<Generator> InnerUnknowns { get; } =
    [
        .. argument
            .Generators.SelectMany(inner => inner.InnerUnknowns.Append(inner))
            .Where(inner => inner.Kind == GeneratorKind.Unknown),
    ];

    public BigInterval Enclose(Precision precision) => value.Enclose(precision);
}
