using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>The usual help, followed by examples and the exit codes.</summary>
internal sealed class ExamplesHelp(HelpAction usual) : SynchronousCommandLineAction
{
    private static readonly string[] Examples =
    [
        "solve market.csv",
        "solve market.csv --costs 0,0.3,0 --rates 1,1,1.5",
        "solve market.csv --digits 30 --format json --output result.json",
        "solve cities.xlsx --demand population --format html --output report.html --plot map.svg",
        "solve market.csv --output table.tex --plot figure.tex --entry 2 --width 8cm",
        "check market.csv --first 0.8512,2.8212 --second 3.0357,1.7817",
        "check market.csv --firms 3 --site 0,0 --site 4,1 --site 2,5",
        "respond market.csv --rival 2,1/3 --plot landscape.svg",
        "respond market.csv --firms 3 --firm 3 --rival 0,0 --rival 4,1",
        "vary market.csv --cost 2 --from 0 --to 3 --plot branches.svg",
        "vary market.csv --rate 1 --from 0.5 --to 2 --costs 0,0.3 --format csv",
        "play market.csv --site 0,0 --site 4,1",
        "play market.csv --starts 1000 --seed 1 --plot basins.svg",
        "study --family square --customers 5,10,20 --count 200 --output rows.csv --plot study.svg",
        "study --around market.csv --noise 0.01 --count 200",
        "study north.csv south.csv --costs 0,0.3",
        "grade market.csv answers.csv --tolerance 0.001",
        "grade suite answers --tolerance 0.001 --relative",
        "weber market.csv --digits 200",
        "solve market.csv --certificate proof.json",
        "solve market.csv --time-limit 60",
        "solve market.csv --deviations 3",
        "explore",
        "explore market.csv --firms 3 --port 8080 --no-browser",
        "verify proof.json",
        "verify proof.json --market market.csv",
        "verify proof.json --market market.csv --costs 0,0.3 --distance manhattan",
        "prove market.csv --output theorem",
        "prove market.csv --costs 0,0.3 --output theorem",
        "paper",
        "stress --seed 7 --count 1000 --family mirror",
        "stress --count 100 --export suite",
        "counterexample --max-demand 1",
        "counterexample --grid 8 --max-customers 6 --max-demand 9 --seed 1 --count 5000",
    ];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int exit = usual.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (
            string example in command is RootCommand
                ? Examples.DistinctBy(CommandOf)
                : Examples.Where(example => CommandOf(example) == command.Name)
        )
        {
            // A shell joins the lines again. A flag stays with its value.
            string[] parts = $"location-game {example}".Split(" --");
            string line = $"  {parts[0]}";
            foreach (string flag in parts.Skip(1))
            {
                if ($"{line} --{flag} \\".Length > usual.MaxWidth)
                {
                    output.WriteLine($"{line} \\");
                    line = "   ";
                }

                line += $" --{flag}";
            }

            output.WriteLine(line);
        }

        output.WriteLine();
        const string ExitCodes =
            "Exit codes: 0 decided, 1 the answer is no, 2 bad input or usage, 3 something is undecided.";
        Wrapping.Lines(ExitCodes, usual.MaxWidth).ForEach(output.WriteLine);
        return exit;
    }

    private static string CommandOf(string example) => example.Split(' ')[0];
}
