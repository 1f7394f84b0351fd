using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A result laid out for a person: headings, paragraphs, tables and figures.</summary>
public sealed class Report
{
    private readonly List<Block> blocks = [];

    internal Report() { }

    /// <summary>The report as plain text without its figures, the same in every locale.</summary>
    public override string ToString() => PlainText.Render(blocks);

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

    internal Report Table(string[] columns, IEnumerable<string[]> rows) =>
        rows.ToArray() is { Length: > 0 } all ? Add(new Table(columns, all)) : this;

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

internal sealed record Paragraph(string Text) : Block;

internal sealed record Picture(Func<Figure> Draw) : Block;

/// <summary>A cell may hold several lines.</summary>
internal sealed record Table(string[] Columns, string[][] Rows) : Block;
