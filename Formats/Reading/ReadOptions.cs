namespace LocationGame.Formats;

/// <summary>
/// Settles what a file leaves open; whatever is null is worked out from the file. A column or a sheet is given by
/// its name or by its number from 1. Messages call each option by its command-line flag.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>As <see cref="Demand"/>, gives every row a demand of 1; as <see cref="Name"/>, reads no names.</summary>
    public const string None = "none";

    /// <summary>The column of x, or of longitude (<c>--x</c>).</summary>
    public string? X { get; init; }

    /// <summary>The column of y, or of latitude (<c>--y</c>).</summary>
    public string? Y { get; init; }

    /// <summary>The column or GeoJSON property of demands, or <see cref="None"/> (<c>--demand</c>).</summary>
    public string? Demand { get; init; }

    /// <summary>The column or GeoJSON property of names, or <see cref="None"/> (<c>--name</c>).</summary>
    public string? Name { get; init; }

    /// <summary>The sheet of a workbook (<c>--sheet</c>).</summary>
    public string? Sheet { get; init; }

    /// <summary>Takes coordinates as they are, even if they are degrees (<c>--planar</c>).</summary>
    public bool Planar { get; init; }

    /// <summary>Takes x as longitude and y as latitude, whatever they are called (<c>--geographic</c>).</summary>
    public bool Geographic { get; init; }

    /// <summary>What parts cells; a space stands for any run of spaces and tabs (<c>--delimiter</c>).</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal mark: a point or a comma. The other one may group thousands (<c>--decimal</c>).</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The encoding of text with no byte-order mark, such as <c>shift_jis</c> (<c>--encoding</c>).</summary>
    public string? Encoding { get; init; }

    /// <summary>The lines, or rows of a sheet, to leave out, counted from 1, such as <c>1-3,7</c> (<c>--skip-lines</c>).</summary>
    public string? SkipLines { get; init; }

    /// <summary>Leaves out rows with an empty x, y or demand, and says how many (<c>--skip-incomplete</c>).</summary>
    public bool SkipIncomplete { get; init; }
}
