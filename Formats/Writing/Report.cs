namespace LocationGame.Formats;

/// <summary>A result laid out for a person: headings, paragraphs and tables, whose numbers are all proved.</summary>
public sealed class Report
{
    private readonly List<Block> blocks = [];

    internal Report()
    {
    }

    internal IReadOnlyList<Block> Blocks => blocks;

    /// <summary>The report as plain text, the same in every locale.</summary>
    public override string ToString() => PlainText.Render(blocks);

    internal Report Heading(string text) => Add(new Heading(text));

    internal Report Paragraph(string text) => text.Length == 0 ? this : Add(new Paragraph(text));

    internal Report Table(string[] columns, IEnumerable<string[]> rows) => rows.ToArray() is { Length: > 0 } all ? Add(new Table(columns, all)) : this;

    internal Report Questions(IReadOnlyList<string> undecided) => undecided.Count == 0
        ? this
        : Heading("Undecided; a larger precision budget may settle these").Paragraph(string.Join('\n', undecided.Select(question => $"- {question}")));

    private Report Add(Block block)
    {
        blocks.Add(block);
        return this;
    }
}

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>A cell may hold several lines.</summary>
internal sealed record Table(string[] Columns, string[][] Rows) : Block;
