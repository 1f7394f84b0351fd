using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A result laid out for a person: headings, paragraphs, tables and figures.</summary>
public sealed class Report
{
    private readonly List<Block> blocks = [];

    internal Report() { }

    internal IReadOnlyList<Block> Blocks => blocks;

    /// <summary>The report as plain text of 80 columns, without its figures, the same in every locale.</summary>
    public override string ToString() => ToText(PlainText.UsualWidth);

    /// <summary>The same in so many columns. Only a long number or name, a quotation, and the line with the verdict, can be wider.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are fewer than 20 columns.</exception>
    public string ToText(int columns)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, PlainText.LeastWidth);
        return PlainText.Render(blocks, columns);
    }

    /// <summary>The report, with its figures, as an HTML fragment for a notebook or any other page.</summary>
    public string ToHtml() => Html.Fragment(blocks);

    /// <summary>The report, with its figures, as one self-contained HTML page.</summary>
    /// <param name="title">The page's title.</param>
    /// <param name="introduction">Paragraphs of plain text to put first.</param>
    public string ToHtmlPage(string title, params IEnumerable<string> introduction) =>
        Html.Page(title, introduction.Select(text => new Paragraph(text)).Concat(blocks));

    internal Report Picture(Func<Figure> draw) => Add(new Picture(draw));

    internal Report Heading(string text) => Add(new Heading(text));

    internal Report Paragraph(string text) => text.Length == 0 ? this : Add(new Paragraph(text));

    /// <summary>Lines that are never wrapped, so that a script can take each whole. Nor is a report's last.</summary>
    internal Report Unwrapped(string text) => Add(new Paragraph(text) { IsWrapped = false });

    internal Report Table(string[] columns, IEnumerable<string[]> rows) => Table(new Table(columns, [.. rows]));

    internal Report Table(Table table) => table.Rows.Length > 0 ? Add(table) : this;

    internal Report Questions(IReadOnlyList<string> undecided) =>
        Deadline.WithQuestion(undecided) is [string first, ..] open
            ? Heading(
                    $"Undecided; a larger {(first == Deadline.Question ? "time limit" : "precision budget")} may settle these"
                )
                .Paragraph(string.Join('\n', open.Select(question => $"- {question}")))
            : this;

    private Report Add(Block block)
    {
        blocks.Add(block);
        return this;
    }
}

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block
{
    public bool IsWrapped { get; init; } = true;
}

internal sealed record Picture(Func<Figure> Draw) : Block;

/// <summary>A cell may hold several lines.</summary>
internal sealed record Table(string[] Columns, string[][] Rows) : Block
{
    /// <summary>The column under which the last one may go where there is no room beside; its heading then starts each cell.</summary>
    public int? FoldsUnder { get; init; }

    public string Folded(string[] row) => $"{Columns[^1].ToLowerInvariant()} {row[^1]}";

    public Table WithoutLast() => new(Columns[..^1], Array.ConvertAll(Rows, row => row[..^1]));
}
