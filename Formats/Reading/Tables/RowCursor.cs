namespace LocationGame.Formats;

/// <summary>
/// Steps through the rows of a table that are not empty. Cells are trimmed, and empty past a row's end.
/// </summary>
internal abstract class RowCursor
{
    private const int SampleSize = 100,
        MostComments = 200;

    public int Line { get; protected set; }

    public int Count { get; protected set; }

    public bool IsComment { get; protected set; }

    /// <summary>
    /// Whether the first cell is quoted and the last is not, as when R writes row names before numbers.
    /// </summary>
    public virtual bool StartsWithLabel => false;

    public virtual bool IsIndented => false;

    /// <summary>What parts the cells; null in a workbook.</summary>
    public virtual char? Delimiter => null;

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width
    {
        get
        {
            int width = Count;
            while (width > 0 && this[width - 1].IsEmpty)
                width--;
            return width;
        }
    }

    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool Next();

    public abstract void Restart();

    public virtual string Text(int column) => this[column].ToString();

    /// <summary>
    /// Whether the cell was stored as a number, so that it is spelled with a point whatever the locale.
    /// </summary>
    public virtual bool IsTypedNumber(int column) => false;

    public SampleRow Copy()
    {
        string[] cells = new string[Count];
        for (int column = 0; column < cells.Length; column++)
            cells[column] = Text(column);
        return new(Line, cells, Width, IsComment, StartsWithLabel) { IsIndented = IsIndented };
    }

    /// <summary>Steps through the rows that are no comments, from the given line on.</summary>
    public IEnumerable<int> DataLines(int firstLine)
    {
        for (Restart(); Next(); )
        {
            if (Line >= firstLine && !IsComment)
                yield return Line;
        }
    }

    /// <summary>The first rows, from which the layout is worked out. Of very many comments it keeps the last.</summary>
    public List<SampleRow> Sample()
    {
        List<SampleRow> sample = [];
        int others = 0;
        for (Restart(); others < SampleSize && Next(); others += IsComment ? 0 : 1)
        {
            if (IsComment && sample.Count - others >= MostComments && sample[^1].IsComment)
                sample.RemoveAt(sample.Count - 1);
            sample.Add(Copy());
        }

        return sample;
    }
}

/// <summary>A row kept for a closer look.</summary>
internal sealed record SampleRow(int Line, string[] Cells, int Width, bool IsComment, bool StartsWithLabel)
{
    public bool IsIndented { get; init; }

    public int Numbers { get; } =
        Hemisphere.Columns(Cells) is null
            ? Cells.Count(cell => NumberSpelling.IsNumber(cell))
            : Cells.Count(cell => NumberSpelling.IsNumber(Hemisphere.Split(cell, out _)));

    public int Points { get; } = Cells.Count(cell => PointText.In(cell) is not null);

    public bool LooksLikeData => !IsComment && (Numbers >= 2 || Points > 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public string Quoted => Phrases.Quote(string.Join(' ', Cells).Trim());
}
