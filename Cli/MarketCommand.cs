using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

/// <summary>A command that asks about the market in a file.</summary>
internal abstract class MarketCommand : ResultCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The market; - reads standard input." };
    private readonly Option<int> digits = Cli.Options.Whole("--digits", "Digits to prove: of the market's extent for sites, and of each cost.", 9, 1, 1000);
    private readonly Option<int> threads = Cli.Options.Whole("--threads", "The most threads to use.", Environment.ProcessorCount, 1, 1024);
    private readonly Option<int> budget = Cli.Options.Whole(
        "--precision-budget", "The most bits to spend on one question before calling it undecided.", PrecisionBudget.Default, PrecisionBudget.Least, PrecisionBudget.Most);

    protected MarketCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(terminal, name, description, moreFormats)
    {
        Add(file);
        Add(digits);
        Add(threads);
        Add(budget);
    }

    protected int Digits(ParseResult parsed) => parsed.GetValue(digits);

    protected SolveOptions SolveOptions(ParseResult parsed) => new() { Threads = parsed.GetValue(threads), PrecisionBudget = parsed.GetValue(budget) };

    protected MarketFile ReadMarket(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        MarketFile read = path == "-" ? MarketFile.Read(Terminal.Input, "standard input") : MarketFile.Read(path);
        Terminal.Notes.WriteLine(read.Summary);
        return read;
    }
}
