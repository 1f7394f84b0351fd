using System.CommandLine;
using System.Globalization;
using LocationGame.Experiments;
using LocationGame.Formats;
using Rationals;

namespace LocationGame.Cli;

internal sealed class StudyCommand : ResultCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "The markets, unless they are drawn.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> family = new("--family")
    {
        Description = $"Draw markets of this family: {string.Join(", ", MarketFamilies.Names)}.",
        HelpName = "NAME",
    };
    private readonly Option<string> customers = new("--customers")
    {
        Description = "The sizes to draw.",
        HelpName = "5,10,…",
    };
    private readonly Option<string> around = new("--around")
    {
        Description = "Draw noisy copies of this market.",
        HelpName = "FILE",
    };
    private readonly Option<Rational?> noise = Checked.Exact("--noise", "The most that a copy's coordinate is moved.");
    private readonly Option<int> count = Checked.Whole(
        "--count",
        "How many markets to draw, of each size.",
        100,
        1,
        10_000_000
    );
    private readonly Option<int> seed = Checked.Whole(
        "--seed",
        "The same seed gives the same markets.",
        1,
        0,
        int.MaxValue
    );
    private readonly Option<string> market = new("--market")
    {
        Description = "Solve nothing, but write the market of the row with this name, as CSV.",
        HelpName = "NAME",
    };
    private readonly Option<int> digits = Checked.Digits();
    private readonly PlotOptions plot = new();
    private readonly InputOptions input = new();
    private readonly GameOptions game = new();

    public StudyCommand(Terminal terminal)
        : base(terminal, "study", "Solve many markets, and sum up their equilibria.", "csv")
    {
        Add(files);
        AddAll([
            family,
            customers,
            around,
            noise,
            count,
            seed,
            market,
            digits,
            .. plot.With([]),
            .. game.All,
            .. input.All,
        ]);
        AddTimeLimit("The most time for each market.");
    }

    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        ParseResult parsed = request.Parsed;
        OutputFile? figure = parsed.GetValue(plot.File) is { } path ? OutputFile.At(path, Terminal) : null;
        OutputFile[] written = figure is null ? [request.Output] : [request.Output, figure];
        OutputFile.RequireDistinct(written);
        plot.Check(parsed, figure);
        foreach (string source in (parsed.GetValue(files) ?? []).Append(parsed.GetValue(around) ?? ""))
            Array.ForEach(written, target => target.RequireOtherThan(source, "market"));
        Study study;
        try
        {
            study = Chosen(parsed) with { Firms = game.Firms(parsed), Distance = game.Distance(parsed) };
            if (parsed.GetValue(market) is { } name)
                return (study.MarketOf(name).ToCsv(), ExitCode.Decided);
        }
        catch (ArgumentException fault)
        {
            throw new UsageException(fault.Message.Split(" (Parameter")[0]);
        }

        // A table is laid out only at the end, so until then its file gets the rows as CSV.
        bool isTable = request.Format == "table";
        StudyReport report = request.Output.WriteAsItComes(isReplaced: isTable, write =>
        {
            string between = "";
            write(request.WantsJson ? StudyReport.JsonBeforeRows : StudyRow.CsvHeader);
            StudyReport done = study.Run(
                request.Options,
                request.Progress,
                row =>
                {
                    write(request.WantsJson ? $"{between}\n    {row.ToJson()}" : row.ToCsv());
                    between = ",";
                },
                parsed.GetValue(digits)
            );
            write(request.WantsJson ? done.JsonAfterRows() : "");
            return done;
        });
        if (figure is not null)
            plot.Write(parsed, figure, report.ToFigure());
        if (request.Format == "csv")
            Terminal.Notes.Write(report.ToReport(withRows: false));
        return (isTable ? request.Text(report.ToReport()) : null, ExitFor(report.IsComplete));
    }

    private Study Chosen(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(files) ?? [];
        return (
            paths.Length > 0,
            parsed.GetValue(family),
            parsed.GetValue(customers),
            parsed.GetValue(around),
            parsed.GetValue(noise)
        ) switch
        {
            (true, null, null, null, null) => Study.OfFiles(paths, input.From(parsed)),
            (false, { } name, { } sizes, null, null) => Study.OfFamily(
                name,
                Sizes(sizes),
                parsed.GetValue(count),
                parsed.GetValue(seed)
            ),
            (false, null, null, { } original, { } radius) => Study.Around(
                input.Read(original, parsed, null, Terminal).Market,
                radius,
                parsed.GetValue(count),
                parsed.GetValue(seed)
            ),
            _ => throw new UsageException(
                "Give just one of: some files; --family with --customers; or --around with --noise. See --help."
            ),
        };
    }

    private static int[] Sizes(string list) =>
        list.Split(',') is { Length: <= 200 } items
            ? Array.ConvertAll(items, item =>
                int.TryParse(item, CultureInfo.InvariantCulture, out int size) && size is >= 1 and <= MarketFile.MaxRows
                    ? size
                    : throw new UsageException(
                        $"--customers needs whole numbers from 1 to 2,000,000, with commas between them, not '{item}'."
                    )
            )
            : throw new UsageException("--customers takes at most 200 sizes.");
}
