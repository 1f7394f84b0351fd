namespace LocationGame.Formats;

/// <summary>What a reader has found in a file so far, from which its owner can choose how to read it.</summary>
internal sealed class FileOutline
{
    public string[] Sheets { get; set; } = [];

    /// <summary>The names of the columns or properties.</summary>
    public string[] Titles { get; set; } = [];

    /// <summary>All rows, those left out included; null unless the file is a table.</summary>
    public RowCursor? Table { get; set; }

    /// <summary>Null until the columns are settled.</summary>
    public Layout? Layout { get; set; }
}
