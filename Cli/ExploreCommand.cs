using System.CommandLine;
using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Explorer;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class ExploreCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The market to start from; the paper's Example 1 by default.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<int> port = Checked.Whole(
        "--port",
        "The port to listen on; 0 takes any that is free.",
        0,
        0,
        65_535
    );
    private readonly Option<bool> noBrowser = new("--no-browser")
    {
        Description = "Only print the address.",
        Arity = ArgumentArity.Zero,
    };
    private readonly InputOptions input = new();
    private readonly GameOptions game = new();
    private readonly Terminal terminal;

    public ExploreCommand(Terminal terminal)
        : base("explore", "Open a page on which the certified answer follows the mouse.")
    {
        this.terminal = terminal;
        Add(file);
        Array.ForEach<Option>([port, noBrowser, .. input.All, .. game.All], Add);
        SetAction(parsed => Serve(parsed).GetAwaiter().GetResult());
    }

    /// <summary>Reads input flags that were typed into the page. None of them names a file.</summary>
    /// <exception cref="FormatException">They are wrong.</exception>
    public static ReadOptions ReadFlags(string flags)
    {
        InputOptions input = new();
        Command reader = new("read");
        Array.ForEach(input.All, reader.Add);
        ParseResult parsed = reader.Parse(
            [.. CommandLineParser.SplitCommandLine(flags)],
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            return parsed.Errors is [var error, ..]
                ? throw new FormatException(
                    $"{error.Message} The flags for reading are {string.Join(", ", input.All.Select(option => option.Name))}."
                )
                : input.From(parsed);
        }
        catch (UsageException fault)
        {
            throw new FormatException(fault.Message, fault);
        }
    }

    private async Task Serve(ParseResult parsed)
    {
        await using ExplorerServer server = await Listen(parsed.GetValue(port), new(Start(parsed), ReadFlags));
        terminal.Output.Write($"{server.Address}\n");
        terminal.Output.Flush();
        terminal.Notes.WriteLine("The page is at that address, for this machine only. Press Ctrl+C to stop.");
        if (!parsed.GetValue(noBrowser))
            OpenBrowser(server.Address);
        await server.UntilStopped();
    }

    private static async Task<ExplorerServer> Listen(int port, Answers answers)
    {
        try
        {
            return await ExplorerServer.Start(port, answers);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw new UsageException(
                FormattableString.Invariant($"port {port} is in use, or not allowed. Give another --port, or none.")
            );
        }
    }

    private Opening Start(ParseResult parsed)
    {
        (FirmCosts[] firms, Geometry.Distance distance) = (game.Firms(parsed), game.Distance(parsed));
        MarketFile? read = parsed.GetValue(file) is { } path ? input.Read(path, parsed, null, terminal) : null;
        try
        {
            return new(
                GameText.Of(new(read?.Market ?? PaperExamples.One, firms, distance)),
                read?.Summary ?? "Example 1 of the paper.",
                read?.Warnings ?? []
            );
        }
        catch (FormatException fault)
        {
            throw new UsageException(fault.Message);
        }
    }

    private void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo($"{address}") { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Notes.WriteLine("No browser could be started. Open the address in one.");
        }
    }
}
