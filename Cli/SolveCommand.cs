using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class SolveCommand : MarketCommand
{
    private const int LongestNumber = 100_000;

    private readonly Option<int> entry = Checked.Whole(
        "--entry",
        "Draw only the entry with this number in the table.",
        null,
        1,
        int.MaxValue
    );

    public SolveCommand(Terminal terminal)
        : base(
            terminal,
            "solve",
            "Find every Nash and local equilibrium, and tell which are social optima.",
            "csv",
            "geojson",
            "html",
            "latex"
        )
    {
        AddGame();
        AddPlot(entry);
        AddCertificate();
        AddDeviations();
    }

    protected override string[] Lists => ["nash", "local", "ties"];

    protected override Answer Ask(MarketRequest request)
    {
        // Rows at one place add up to the only numbers that can outgrow a certificate.
        if (
            WantsCertificate(request) && request.Game.Market.Customers.FirstOrDefault(HasOverlongDemand) is { } customer
        )
        {
            throw new UsageException(
                $"the demands at {customer.Location} add up to a fraction of 100,000 characters or more, which no certificate "
                    + "can hold. Round them, or leave out --certificate."
            );
        }

        Solution solution = request.Game.Solve(
            request.Options with
            {
                ForCertificate = WantsCertificate(request),
            },
            request.Progress
        );
        string Write() =>
            request.Format switch
            {
                "json" => solution.ToJson(request.Digits),
                "csv" => solution.ToCsv(request.Digits),
                "latex" => solution.ToLatex(request.Digits),
                "geojson" => solution.ToGeoJson(request.Digits),
                "html" => solution
                    .ToReport(request.Digits)
                    .ToHtmlPage(
                        "Equilibria of the location game",
                        [string.Join('\n', Words.Summary(solution)), request.File.Summary, .. request.File.Warnings]
                    ),
                _ => request.Text(solution.ToReport(request.Digits)),
            };
        return new(
            Write,
            ExitFor(solution.IsComplete && solution.Nash.All(entry => entry.Margins?.IsComplete != false)),
            () => Draw(solution, request.Parsed.GetValue(entry)),
            stream => solution.WriteCertificate(stream, request.Digits)
        );
    }

    private static Figure Draw(Solution solution, int entry) =>
        entry == 0 ? solution.ToFigure()
        : entry <= solution.Entries.Count ? solution.Entries[entry - 1].ToFigure()
        : throw new UsageException(
            FormattableString.Invariant(
                $"there is no entry {entry} to draw: {solution.Entries.Count} {(solution.IsComplete ? "exist" : "were proved")}, of which {solution.Nash.Count} Nash. Give a smaller --entry."
            )
        );

    private static bool HasOverlongDemand(Customer customer) =>
        customer.Demand.Denominator.GetBitLength() > LongestNumber
        && ExactNumber.Format(customer.Demand).Length >= LongestNumber;
}
