using System.CommandLine;
using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;

namespace LocationGame.Cli;

internal sealed class VerifyCommand : ResultCommand
{
    private readonly Argument<string> file = new("CERTIFICATE")
    {
        Description = "A file from solve --certificate; - reads standard input.",
    };
    private readonly Option<string> market = new("--market")
    {
        Description = "Reject the certificate unless it is about exactly this market; - reads standard input.",
        HelpName = "FILE",
    };
    private readonly InputOptions input = new();
    private readonly GameOptions game = GameOptions.ToCompare();

    public VerifyCommand(Terminal terminal)
        : base(terminal, "verify", "Confirm a certificate with a checker that shares no code with the solver.")
    {
        Add(file);
        AddAll([market, .. game.All, .. input.All]);
        AddTimeLimit("Stop then, with what is confirmed so far.");
        RemoveSolverOptions();
    }

    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        string path = request.Parsed.GetRequiredValue(file),
            name = path == "-" ? "standard input" : path;
        request.Output.RequireOtherThan(path, "certificate");
        var given = game.Given(request.Parsed);
        using FileDeadline deadline = new(request.Options.TimeLimit);
        Market? expected = null;
        try
        {
            expected = ReadMarket(request, path);
        }
        catch (TimeoutException)
        {
            // With no time left, the checker confirms nothing and says why.
        }

        CheckOptions options = new()
        {
            TimeLimit = deadline.Remaining,
            Threads = request.Options.Threads,
            Progress = request.Progress is { } bar ? new Stage(bar) : null,
            Firms = given.Firms,
            Costs = given.Costs,
            Rates = given.Rates,
            Distance = given.Distance,
        };

        using FileStream? opened = path == "-" ? null : Open(path);
        Stream certificate = opened ?? Terminal.Input;
        CheckResult result = expected?.Verify(certificate, options) ?? CertificateChecker.Check(certificate, options);
        ExitCode exit = result.Status switch
        {
            CheckStatus.Accepted => ExitCode.Decided,
            CheckStatus.Rejected => ExitCode.No,
            CheckStatus.Partial => ExitCode.Undecided,
            _ => throw new UsageException($"{name}: {result.Message}"),
        };
        try
        {
            return (request.WantsJson ? result.ToJson() : request.Text(result.ToReport()), exit);
        }
        catch (OutOfMemoryException)
        {
            throw new UsageException($"{name}: The verdict does not fit in memory. Allow the process more.");
        }
    }

    private Market? ReadMarket(Request request, string certificatePath)
    {
        if (request.Parsed.GetValue(market) is not { } path)
        {
            return input.All.FirstOrDefault(request.Parsed.Has) is { } stray
                ? throw new UsageException($"{stray.Name} is for reading a market. Add --market FILE, or leave it out.")
                : null;
        }

        if (path == "-" && certificatePath == "-")
            throw new UsageException("Standard input cannot be both the certificate and the market. Name a file.");
        request.Output.RequireOtherThan(path, "market");
        return input.Read(path, request.Parsed, request.Options.TimeLimit, Terminal).Market;
    }

    private static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            const string Absent = "there is no such file. Check the name and the folder.";
            throw new UsageException($"{path}: {(File.Exists(path) ? failure.Message : Absent)}");
        }
    }

    private sealed class Stage(IProgress<StageProgress> bar) : IProgress<double>
    {
        public void Report(double value) => bar.Report(new StageProgress("checking the proof", value));
    }
}
