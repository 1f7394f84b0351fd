using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class SolveCommand : MarketCommand
{
    private const int LongestNumber = 100_000;

    public SolveCommand(Terminal terminal)
        : base(
            terminal,
            "solve",
            "Find every Nash and local equilibrium, and tell which are social optima.",
            "csv",
            "geojson",
            "html"
        )
    {
        AddGame();
        AddPlot();
        AddCertificate();
    }

    protected override string[] Lists => ["nash", "local", "ties"];

    protected override Answer Ask(MarketRequest request)
    {
        // Rows at one place add up to the only numbers that can outgrow a certificate.
        if (WantsCertificate(request) && request.Market.Customers.FirstOrDefault(HasOverlongDemand) is { } customer)
        {
            throw new UsageException(
                $"the demands at {customer.Location} add up to a fraction of 100,000 characters or more, which no certificate "
                    + "can hold. Round them, or leave out --certificate."
            );
        }

        Solution solution = request.Game.Solve(request.Options, request.Progress);
        string Write() =>
            request.Format switch
            {
                "json" => solution.ToJson(request.Digits),
                "csv" => solution.ToCsv(request.Digits),
                "geojson" => solution.ToGeoJson(request.Digits),
                "html" => solution
                    .ToReport(request.Digits)
                    .ToHtmlPage(
                        "Equilibria of the location game",
                        [solution.ToString(), request.File.Summary, .. request.File.Warnings]
                    ),
                _ => solution.ToReport(request.Digits).ToString(),
            };
        return new(
            Write,
            ExitFor(solution.IsComplete),
            () => solution.ToFigure(),
            () => solution.ToCertificate(request.Digits)
        );
    }

    private static bool HasOverlongDemand(Customer customer) =>
        customer.Demand.Denominator.GetBitLength() > LongestNumber
        && ExactNumber.Format(customer.Demand).Length >= LongestNumber;
}
