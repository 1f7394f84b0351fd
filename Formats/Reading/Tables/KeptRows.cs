namespace LocationGame.Formats;

/// <summary>A table without the lines that --skip-lines leaves out.</summary>
internal sealed class KeptRows(RowCursor table, LineSet skipped) : RowCursor
{
    public override bool StartsWithLabel => table.StartsWithLabel;

    public override bool IsIndented => table.IsIndented;

    public override char? Delimiter => table.Delimiter;

    public override ReadOnlySpan<char> this[int column] => table[column];

    public override string Text(int column) => table.Text(column);

    public override bool IsTypedNumber(int column) => table.IsTypedNumber(column);

    public override void Restart() => table.Restart();

    public override bool Next()
    {
        while (table.Next())
        {
            (Line, Count, IsComment) = (table.Line, table.Count, table.IsComment);
            if (!skipped.Contains(Line))
                return true;
        }

        return false;
    }
}
