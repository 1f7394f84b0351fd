using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Cli;

internal sealed class GradeCommand : ResultCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The market, or the folder of a suite from stress --export.",
    };
    private readonly Argument<string> answers = new("ANSWERS")
    {
        Description = "A table of x1,y1,x2,y2; for a suite, a folder with such a NAME.csv for each market.",
    };
    private readonly Option<Rational?> tolerance = Checked.Exact(
        "--tolerance",
        "How far a site may be from an equilibrium's, in the market's units."
    );
    private readonly Option<bool> relative = new("--relative")
    {
        Description = "The tolerance is a share of the market's extent.",
        Arity = ArgumentArity.Zero,
    };
    private readonly Option<int> digits = Checked.Digits();
    private readonly InputOptions input = new();
    private readonly GameOptions game = new();

    public GradeCommand(Terminal terminal)
        : base(terminal, "grade", "Tell which equilibria some rounded answers are, and which they miss.")
    {
        Add(file);
        Add(answers);
        AddAll([tolerance, relative, digits, .. game.All, .. input.All]);
        AddTimeLimit("The most time for each market.");
    }

    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        ParseResult parsed = request.Parsed;
        (string source, string given, bool isRelative) = (
            parsed.GetRequiredValue(file),
            parsed.GetRequiredValue(answers),
            parsed.GetValue(relative)
        );
        if (parsed.GetValue(tolerance) is not { Sign: >= 0 } within)
        {
            throw new UsageException(
                "Say how far a rounded site may be off, with a --tolerance of 0 or more, such as 0.001."
            );
        }

        static ExitCode ExitOf(Verdict passed) => passed == Verdict.No ? ExitCode.No : ExitFor(passed == Verdict.Yes);
        if (Directory.Exists(source))
        {
            if (!Directory.Exists(given))
            {
                throw new UsageException(
                    $"{given}: this is no folder. For a suite, name a folder with a NAME.csv of answers for each market."
                );
            }

            if (game.All.Concat(input.All).FirstOrDefault(parsed.Has) is { } stray)
            {
                throw new UsageException(
                    $"A suite says how to read its markets, and in which game. Leave out {stray.Name}."
                );
            }

            var suite = SuiteGrades.Of(source, given, within, isRelative, request.Options, request.Progress);
            return (
                request.WantsJson ? suite.ToJson(parsed.GetValue(digits)) : request.Text(suite.ToReport()),
                ExitOf(suite.Passed)
            );
        }

        request.Output.RequireOtherThan(source, "market");
        request.Output.RequireOtherThan(given, "table of answers");
        FirmCosts[] firms = game.Firms(parsed);
        IReadOnlyList<IReadOnlyList<Point>> sites = Grades.ReadAnswers(given, firms.Length);
        Game played = new(input.Read(source, parsed, null, Terminal).Market, firms, game.Distance(parsed));
        var grades = Grades.Of(
            played,
            sites,
            isRelative ? within * played.Market.Extent : within,
            request.Options,
            request.Progress
        );
        return (
            request.WantsJson
                ? grades.ToJson(parsed.GetValue(digits))
                : request.Text(grades.ToReport(parsed.GetValue(digits))),
            ExitOf(grades.Passed)
        );
    }
}
