namespace LocationGame.Formats;

/// <summary>A picture of a market or a result. It is drawn in floating point, and proves nothing.</summary>
public sealed class Figure
{
    internal Figure(string svg) => Svg = svg;

    /// <summary>A self-contained SVG document, which can also stand inside HTML.</summary>
    public string Svg { get; }

    /// <summary>The same as <see cref="Svg"/>.</summary>
    public override string ToString() => Svg;
}
