using System.Globalization;

namespace LocationGame.Formats;

/// <summary>An open workbook, of any kind.</summary>
internal interface IWorkbook : IDisposable
{
    IReadOnlyList<Worksheet> Sheets { get; }
}

/// <summary>A sheet's rows that are not empty are read from the file each time that they are stepped through.</summary>
internal sealed record Worksheet(string Name, bool IsHidden, bool AwaitsCalculation, IEnumerable<SheetRow> Rows);

/// <summary>A row's cells up to the last that holds something, so that formatting takes no room.</summary>
internal sealed record SheetRow(int Line, SheetCell[] Cells)
{
    public bool IsComment => Cells is [{ Kind: CellKind.Text, Text: ['#', ..] }];

    public SheetCell this[int column] => column < Cells.Length ? Cells[column] : default;

    public SheetRow WithoutUnsaved() =>
        new(Line, Array.ConvertAll(Cells, cell => cell.Kind == CellKind.Unsaved ? default : cell));

    /// <summary>Null if the cells are all empty.</summary>
    public static SheetRow? Of(int line, List<SheetCell> cells) =>
        cells.FindLastIndex(cell => !cell.IsEmpty) is int last and >= 0 ? new(line, [.. cells[..(last + 1)]]) : null;
}

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Error,

    /// <summary>A formula whose value the file does not hold.</summary>
    Unsaved,

    /// <summary>In a binary workbook, a formula that gives no text cannot be told from one with no value.</summary>
    EmptyOrUnsaved,
}

internal readonly record struct SheetCell(CellKind Kind, string? Text, bool IsFormula = false)
{
    /// <summary>It shows a number, so that the table is laid out as it would be once calculated.</summary>
    public static SheetCell Unsaved => new(CellKind.Unsaved, "0", IsFormula: true);

    public bool IsEmpty => Kind == CellKind.Empty;

    public bool HasValue => Kind is CellKind.Text or CellKind.Number;

    public static SheetCell Of(string? text) =>
        string.IsNullOrWhiteSpace(text) ? default : new(CellKind.Text, text.Trim());

    /// <summary>A double becomes the shortest decimal that gives it back, which is the one that was typed.</summary>
    public static SheetCell Of(double number) => new(CellKind.Number, number.ToString(CultureInfo.InvariantCulture));

    public static SheetCell Of(DateTime date) => Of(date.ToString("s", CultureInfo.InvariantCulture));
}
