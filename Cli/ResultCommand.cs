using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

/// <summary>What a command needs for one run.</summary>
internal record Request(
    ParseResult Parsed,
    string Format,
    OutputFile Output,
    SolveOptions Options,
    IProgress<StageProgress>? Progress
)
{
    public bool WantsJson => Format == "json";

    public string Text(Report report) => report.ToText(Output.Columns);
}

/// <summary>A command that writes one result, in a chosen format, to standard output or to a file.</summary>
internal abstract class ResultCommand : Command
{
    private static readonly Dictionary<string, string> Extensions = new()
    {
        [".json"] = "json",
        [".csv"] = "csv",
        [".geojson"] = "geojson",
        [".html"] = "html",
        [".htm"] = "html",
        [".tex"] = "latex",
        [".svg"] = "svg",
        [".xlsx"] = "xlsx",
        [".pdf"] = "pdf",
    };

    private readonly string[] formats;
    private readonly Option<string> format;
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the result to this file, in the format of its extension; - is standard output.",
        HelpName = "FILE",
    };
    private readonly Option<int> threads = Checked.Whole(
        "--threads",
        "The most threads to use.",
        Environment.ProcessorCount,
        1,
        1024
    );
    private readonly Option<string> method = Checked.Choice(
        "--method",
        "How to search for candidates.",
        "auto",
        "sweep",
        "pruned"
    );
    private readonly Option<int> budget = Checked.Whole(
        "--precision-budget",
        "The most bits to spend on one question before calling it undecided.",
        PrecisionBudget.Default,
        PrecisionBudget.Least,
        PrecisionBudget.Most
    );

    private Option<TimeSpan?>? timeLimit;

    protected ResultCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(name, description)
    {
        Terminal = terminal;
        formats = ["table", "json", .. moreFormats];
        format = Checked.Choice("--format", "How to write the result.", formats);
        AddAll(format, output, method, threads, budget);
        SetAction(parsed => (int)Run(parsed));
    }

    protected Terminal Terminal { get; }

    protected static ExitCode ExitFor(bool isDecided) => isDecided ? ExitCode.Decided : ExitCode.Undecided;

    /// <summary>The result is null if the command has written it already.</summary>
    protected abstract (string? Result, ExitCode Exit) Compute(Request request);

    protected void AddAll(params Option[] options) => Array.ForEach(options, Add);

    protected void AddTimeLimit(string description = "Stop then, with what is proved so far.") =>
        Add(timeLimit = Checked.TimeLimit(description));

    protected void RemoveMethod() => Options.Remove(method);

    protected void RemoveSolverOptions() => Array.ForEach<Option>([method, budget], option => Options.Remove(option));

    /// <summary>Gives --output another meaning. The result then goes to standard output.</summary>
    protected void ReplaceOutput(Option other) => Options[Options.IndexOf(output)] = other;

    private ExitCode Run(ParseResult parsed)
    {
        var file = OutputFile.At(parsed.GetValue(output), Terminal);
        SolveOptions options = new()
        {
            Method = Options.Contains(method)
                ? Enum.Parse<SearchMethod>(parsed.GetRequiredValue(method), ignoreCase: true)
                : SearchMethod.Auto,
            PrecisionBudget = Options.Contains(budget) ? parsed.GetValue(budget) : PrecisionBudget.Default,
            Threads = parsed.GetValue(threads),
            TimeLimit = timeLimit is null ? null : parsed.GetValue(timeLimit),
        };
        string? result;
        ExitCode exit;
        using (ProgressBar? bar = Terminal.ShowsProgress ? new(Terminal.Notes) : null)
            (result, exit) = Compute(new Request(parsed, FormatFor(parsed, file), file, options, bar));
        if (result is not null)
            file.Write(result);
        return exit;
    }

    private string FormatFor(ParseResult parsed, OutputFile file)
    {
        string chosen = parsed.GetRequiredValue(format);
        if (parsed.Has(format) || !Extensions.TryGetValue(file.Extension, out string? implied))
        {
            return chosen;
        }

        if (formats.Contains(implied))
            return implied;
        Terminal.Notes.WriteLine($"warning: {Name} writes no {implied}, so {file.Name} gets the table. See --format.");
        return chosen;
    }
}
