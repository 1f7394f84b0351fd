using System.CommandLine;
using System.CommandLine.Help;
using System.Diagnostics;
using LocationGame.Equilibria;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>Parses the arguments, runs one command, and turns any failure into one message and exit code 2.</summary>
internal static class Application
{
    public static ExitCode Run(string[] arguments, Terminal terminal)
    {
        Command root = new RootCommand("Certified equilibria of the planar location game with delivered prices.")
        {
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new RespondCommand(terminal),
            new VaryCommand(terminal),
            new PlayCommand(terminal),
            new StudyCommand(terminal),
            new GradeCommand(terminal),
            new WeberCommand(terminal),
            new ExploreCommand(terminal),
            new VerifyCommand(terminal),
            new ProveCommand(terminal),
            new PaperCommand(terminal),
            new StressCommand(terminal),
            new CounterexampleCommand(terminal),
        };

        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new ExamplesHelp(new HelpAction { MaxWidth = terminal.TextColumns });

        try
        {
            Spelling.Check(arguments, root);

            // A file name may start with @.
            ParseResult parsed = root.Parse(
                arguments is [] ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            if (parsed.UnmatchedTokens is [string stray, ..] && parsed.Errors.Count > 0)
            {
                throw new UsageException(
                    $"'{stray}' is one word too many. Put quotes around a value that has spaces. See --help."
                );
            }

            if (parsed.Errors is [var error, ..])
            {
                throw new UsageException(
                    $"{error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)} See --help."
                );
            }

            var exit = (ExitCode)
                parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Output,
                        Error = terminal.Notes,
                        EnableDefaultExceptionHandler = false,
                    }
                );
            terminal.Output.Flush();
            return exit;
        }
        catch (Exception failure)
        {
            terminal.Notes.WriteLine(PlainText.Printable($"location-game: {Explain(failure)}"));
            return ExitCode.BadInput;
        }
    }

    private static string? Thrower(Exception failure) =>
        new StackTrace(failure).GetFrame(0) is { } frame ? DiagnosticMethodInfo.Create(frame)?.DeclaringTypeName : null;

    private static string Explain(Exception failure) =>
        failure switch
        {
            UsageException or MarketFileException or MarketTooLargeException => failure.Message,
            IOException or UnauthorizedAccessException =>
                $"the output could not be written. {failure.Message.TrimEnd('.')}. Make room, or write elsewhere.",
            OutOfMemoryException or InsufficientExecutionStackException =>
                "there is not enough memory for this input. Use a machine with more, or a smaller market.",
            _ => "this input met a fault in the program, so nothing is certified. Please report it, with the input. "
                + $"{failure.GetType().Name} in {Thrower(failure)}: {failure.Message}",
        };
}
