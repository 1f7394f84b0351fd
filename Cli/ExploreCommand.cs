using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using LocationGame.Equilibria;
using LocationGame.Explorer;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class ExploreCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The market to start from, or a link that the page gave; the paper's Example 1 by default.",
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
    private readonly Option<TimeSpan?> timeLimit = Checked.TimeLimit(
        "Stop each computation after this long; 120 by default."
    );
    private readonly InputOptions input = new();
    private readonly GameOptions game = new();
    private readonly Terminal terminal;

    public ExploreCommand(Terminal terminal)
        : base("explore", "Open a page on which the certified answer follows the mouse.")
    {
        this.terminal = terminal;
        Add(file);
        Array.ForEach<Option>([port, noBrowser, timeLimit, .. input.All, .. game.All], Add);
        SetAction(parsed => Serve(parsed).GetAwaiter().GetResult());
    }

    private async Task Serve(ParseResult parsed)
    {
        // A link holds its market after the #, which only the page reads.
        string? path = parsed.GetValue(file);
        string link =
            !File.Exists(path) && path?.IndexOf("#customers=", StringComparison.Ordinal) is >= 0 and int at
                ? path[at..]
                : "";
        await using ExplorerServer server = await Listen(
            parsed.GetValue(port),
            AnswersFor(parsed, link == "" ? path : null)
        );
        string address = $"{server.Address}{link}";
        terminal.Output.Write($"{address}\n");
        terminal.Output.Flush();
        terminal.Notes.WriteLine("The page is at that address, for this machine only. Press Ctrl+C to stop.");
        if (!parsed.GetValue(noBrowser))
            OpenBrowser(address);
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

    private Answers AnswersFor(ParseResult parsed, string? path)
    {
        (FirmCosts[] firms, Geometry.Distance distance) = (game.Firms(parsed), game.Distance(parsed));
        MarketFile? read = path is null ? null : input.Read(path, parsed, null, terminal);
        try
        {
            // A pipe has no length, and cannot be read again.
            return new(
                read is null
                    ? Openings.First(firms, distance)
                    : Openings.Of(new(read.Market, firms, distance), read, Path.GetFileName(path!)),
                File.Exists(path)
                && (File.ResolveLinkTarget(path, true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 }
                    ? (path, input.From(parsed))
                    : null
            )
            {
                TimeLimit = parsed.GetValue(timeLimit) ?? Answers.UsualTimeLimit,
            };
        }
        catch (FormatException fault)
        {
            throw new UsageException(fault.Message);
        }
    }

    private void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Notes.WriteLine("No browser could be started. Open the address in one.");
        }
    }
}
