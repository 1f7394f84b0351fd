namespace LocationGame.Checker;

/// <summary>A union of some closed convex parts, none of them empty. They may overlap.</summary>
internal sealed class Figure(Convex[] parts)
{
    public Convex[] Parts => parts;
    public Place Low => field ??= new(parts.Min(part => part.Low.X)!, parts.Min(part => part.Low.Y)!);
    public Place High => field ??= new(parts.Max(part => part.High.X)!, parts.Max(part => part.High.Y)!);

    /// <summary>The connected components of a union.</summary>
    public static List<Figure> Components(IEnumerable<Convex> parts, Ladder ladder)
    {
        List<Figure> figures = [];
        foreach (var part in ladder.Polling(parts))
        {
            var touches = figures.ToLookup(figure => figure.Parts.Any(other => other.Meets(part, ladder)));
            figures = [.. touches[false], new Figure([.. touches[true].SelectMany(figure => figure.Parts), part])];
        }
        return figures;
    }

    public bool Covers(Figure inner, Ladder ladder) => inner.Parts.All(part => Covers(part, ladder));

    private bool Covers(Convex inner, Ladder ladder)
    {
        List<Convex> left = [inner];
        foreach (var part in ladder.Polling(parts))
            left = [.. left.SelectMany(piece => piece.Without(part, ladder))];
        return left.Count == 0;
    }
}
