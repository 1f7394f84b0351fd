using System.CommandLine;

namespace LocationGame.Cli;

/// <summary>A command that writes one result, in a chosen format, to standard output or to a file.</summary>
internal abstract class ResultCommand : Command
{
    private readonly Option<string> format;
    private readonly Option<string> output = new("--output", "-o") { Description = "Write the result to this file.", HelpName = "FILE" };

    protected ResultCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(name, description)
    {
        Terminal = terminal;
        format = Cli.Options.Choice("--format", "How to write the result.", ["table", "json", .. moreFormats]);
        Add(format);
        Add(output);
        SetAction(parsed => (int)Run(parsed));
    }

    protected Terminal Terminal { get; }

    protected abstract (string Result, ExitCode Exit) Compute(ParseResult parsed, string format);

    private ExitCode Run(ParseResult parsed)
    {
        OutputFile? file = OutputFile.At(parsed.GetValue(output));
        (string result, ExitCode exit) = Compute(parsed, parsed.GetRequiredValue(format));
        if (file is null)
            Terminal.Output.Write(result);
        else
            file.Write(result);
        return exit;
    }
}
