using System.CommandLine;
using LocationGame.Checker;
using LocationGame.Experiments;

namespace LocationGame.Cli;

internal sealed class VerifyCommand : ResultCommand
{
    private readonly Argument<string> file = new("CERTIFICATE")
    {
        Description = "A file from solve --certificate; - reads standard input.",
    };

    public VerifyCommand(Terminal terminal)
        : base(terminal, "verify", "Confirm a certificate with a checker that shares no code with the solver.")
    {
        Add(file);
        RemoveSolverOptions();
    }

    protected override (string Result, ExitCode Exit) Compute(Request request)
    {
        string path = request.Parsed.GetRequiredValue(file);
        if (path != "-" && request.Output?.Is(path) == true)
        {
            throw new UsageException(
                $"{path} is the certificate, and would be lost. Write the result to another file."
            );
        }

        CheckResult result = path == "-" ? CertificateChecker.Check(Terminal.Input) : Check(path);
        return (
            request.WantsJson ? result.ToJson() : result.ToReport().ToString(),
            result.Status switch
            {
                CheckStatus.Accepted => ExitCode.Decided,
                CheckStatus.Rejected => ExitCode.No,
                CheckStatus.Partial => ExitCode.Undecided,
                _ => throw new UsageException(
                    $"{(path == "-" ? "standard input" : path)}: {result.ToReport().ToString().TrimEnd()}"
                ),
            }
        );
    }

    private static CheckResult Check(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            return CertificateChecker.Check(stream);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{path}: {(File.Exists(path) ? failure.Message : "there is no such file. Check the name and the folder.")}"
            );
        }
    }
}
