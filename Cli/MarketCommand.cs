using System.CommandLine;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>A command that asks about the market in a file.</summary>
internal abstract class MarketCommand : ResultCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The market; - reads standard input." };
    private readonly Option<int> digits = Checked.Whole("--digits", "Digits to prove: of the market's extent for sites, and of each cost.", 9, 1, 1000);
    private readonly InputOptions input = new();

    protected MarketCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(terminal, name, description, moreFormats)
    {
        Add(file);
        Add(digits);
        AddAll(input.All);
    }

    protected int Digits(Request request) => request.Parsed.GetValue(digits);

    protected MarketFile ReadMarket(Request request)
    {
        string path = request.Parsed.GetRequiredValue(file);
        ReadOptions options = input.From(request.Parsed);
        MarketFile read = path == "-" ? MarketFile.Read(Terminal.Input, "standard input", options) : MarketFile.Read(path, options);
        Terminal.Notes.WriteLine(read.Summary);
        foreach (string warning in read.Warnings)
            Terminal.Notes.WriteLine($"warning: {warning}");
        return read;
    }
}
