using System.CommandLine;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>The flags that say how to read a market file.</summary>
internal sealed class InputOptions
{
    // Even the shortest time limit lets a small file be read, so that its result has the usual shape.
    private static readonly TimeSpan TimeToRead = TimeSpan.FromSeconds(0.5);

    private readonly Option<string> x = Text(
        "--x",
        "COLUMN",
        "The column of x or longitude: its name, or its number from 1."
    );
    private readonly Option<string> y = Text("--y", "COLUMN", "The column of y or latitude.");
    private readonly Option<string> demand = Text(
        "--demand",
        "COLUMN",
        "The column or property of demands; none makes each 1."
    );
    private readonly Option<string> name = Text(
        "--name",
        "COLUMN",
        "The column or property of names; none reads no names."
    );
    private readonly Option<string> sheet = Text(
        "--sheet",
        "SHEET",
        "The sheet of a workbook: its name, or its number from 1; name:1 or number:1 if it could be both."
    );
    private readonly Option<bool> planar = Switch(
        "--planar",
        "Take longitudes and latitudes as they are, unprojected."
    );
    private readonly Option<bool> geographic = Switch("--geographic", "Take x and y as longitude and latitude.");
    private readonly Option<string> delimiter = Text(
        "--delimiter",
        "comma|semicolon|tab|space",
        "What parts the cells."
    );
    private readonly Option<string> decimalMark = Text("--decimal", "point|comma", "The decimal mark.");
    private readonly Option<string> encoding = Text(
        "--encoding",
        "NAME",
        "The encoding of the text, such as windows-1250."
    );
    private readonly Option<string> skipLines = Text(
        "--skip-lines",
        "1-3,7",
        "Leave out these lines, or rows of a sheet."
    );
    private readonly Option<bool> skipIncomplete = Switch(
        "--skip-incomplete",
        "Leave out rows with an empty x, y or demand."
    );

    public Option[] All =>
        [x, y, demand, name, sheet, planar, geographic, delimiter, decimalMark, encoding, skipLines, skipIncomplete];

    /// <summary>Reads a market, and says how it was read.</summary>
    /// <exception cref="TimeoutException">The time limit was reached first.</exception>
    public MarketFile Read(string path, ParseResult parsed, TimeSpan? timeLimit, Terminal terminal)
    {
        ReadOptions options = From(parsed);
        MarketFile ReadAll() =>
            path == "-" ? MarketFile.Read(terminal.Input, "standard input", options) : MarketFile.Read(path, options);

        // A pipe may never end, and cannot be interrupted; so it is read on a thread that can be left behind.
        MarketFile read = timeLimit is { TotalDays: < 40 } limit
            ? Task.Run(ReadAll).WaitAsync(limit + TimeToRead).GetAwaiter().GetResult()
            : ReadAll();
        terminal.Notes.WriteLine(read.Summary);
        foreach (string warning in read.Warnings)
            terminal.Notes.WriteLine($"warning: {warning}");
        return read;
    }

    public ReadOptions From(ParseResult parsed) =>
        new()
        {
            X = parsed.GetValue(x),
            Y = parsed.GetValue(y),
            Demand = parsed.GetValue(demand),
            Name = parsed.GetValue(name),
            Sheet = parsed.GetValue(sheet),
            Planar = parsed.GetValue(planar),
            Geographic = parsed.GetValue(geographic),
            Encoding = parsed.GetValue(encoding),
            SkipLines = parsed.GetValue(skipLines),
            SkipIncomplete = parsed.GetValue(skipIncomplete),
            Delimiter = parsed.GetValue(delimiter) switch
            {
                null => null,
                "comma" => ',',
                "semicolon" => ';',
                "tab" or @"\t" => '\t',
                "space" => ' ',
                [char letter] => letter,
                _ => throw new UsageException("--delimiter must be comma, semicolon, tab, space or one character."),
            },
            DecimalMark = parsed.GetValue(decimalMark) switch
            {
                null => null,
                "point" or "." => '.',
                "comma" or "," => ',',
                _ => throw new UsageException("--decimal must be point or comma."),
            },
        };

    private static Option<string> Text(string flag, string value, string description) =>
        new(flag) { Description = description, HelpName = value };

    private static Option<bool> Switch(string flag, string description) =>
        new(flag) { Description = description, Arity = ArgumentArity.Zero };
}
