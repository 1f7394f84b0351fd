using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

/// <summary>A request whose market has been read.</summary>
internal sealed record MarketRequest : Request
{
    public MarketRequest(Request request, MarketFile file, int digits)
        : base(request) => (File, Digits) = (file, digits);

    public MarketFile File { get; }

    public int Digits { get; }

    public Market Market => File.Market;

    public MapProjection? Projection => File.Projection;
}

/// <summary>A result in the format asked for, and how to draw it and prove it.</summary>
internal sealed record Answer(string Result, ExitCode Exit, Func<Figure>? Draw = null, Func<string>? Prove = null);

/// <summary>A command that asks about the market in a file.</summary>
internal abstract class MarketCommand : ResultCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The market; - reads standard input." };
    private readonly Option<int> digits = Checked.Whole(
        "--digits",
        "Digits to prove: of the market's extent for sites, and of each cost.",
        9,
        1,
        1000
    );
    private readonly Option<string> plot = new("--plot")
    {
        Description = "Also draw the result into this file.",
        HelpName = "F.svg",
    };
    private readonly Option<string> certificate = new("--certificate")
    {
        Description = "Also write a proof, for verify, into this file.",
        HelpName = "FILE",
    };
    private readonly Option<bool> degrees = new("--degrees")
    {
        Description = "Sites are longitude,latitude, and are projected like the market.",
    };
    private readonly InputOptions input = new();

    protected MarketCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(terminal, name, description, moreFormats)
    {
        Add(file);
        Add(digits);
        AddAll(input.All);
    }

    protected sealed override (string Result, ExitCode Exit) Compute(Request request)
    {
        OutputFile? figure = OutputFile.At(request.Parsed.GetValue(plot));
        OutputFile? proof = OutputFile.At(request.Parsed.GetValue(certificate));
        string source = request.Parsed.GetRequiredValue(file);
        OutputFile[] written = [.. new[] { request.Output, figure, proof }.OfType<OutputFile>()];
        if (source != "-" && written.Any(target => target.Is(source)))
            throw new UsageException($"{source} is the market, and would be lost. Write the result to another file.");
        if (written.FirstOrDefault(one => written.Any(other => other != one && other.Is(one.Name))) is { } twice)
            throw new UsageException($"{twice.Name} is named for two results. Give each its own file.");
        if (figure is not null && Path.GetExtension(figure.Name).ToUpperInvariant() is not (".SVG" or ""))
            throw new UsageException($"--plot writes SVG. Name the file {Path.ChangeExtension(figure.Name, "svg")}.");

        Answer answer = Ask(new MarketRequest(request, ReadMarket(request), request.Parsed.GetValue(digits)));
        if (answer.Draw is not null)
            figure?.Write(answer.Draw().Svg);
        if (answer.Prove is not null)
            proof?.Write(answer.Prove());
        return (answer.Result, answer.Exit);
    }

    protected abstract Answer Ask(MarketRequest request);

    protected void AddPlot() => Add(plot);

    protected void AddCertificate() => Add(certificate);

    protected void AddSites(params Option<Point>[] sites) => AddAll([.. sites, degrees]);

    /// <summary>A site from the command line, projected like the market if it is given in degrees.</summary>
    protected Point Site(MarketRequest request, Option<Point> option)
    {
        Point site = request.Parsed.GetValue(option);
        if (!request.Parsed.GetValue(degrees))
        {
            if (request.Projection is not null)
            {
                Terminal.Notes.WriteLine(
                    $"{option.Name} is taken as projected kilometres; add --degrees for longitude,latitude."
                );
            }

            return site;
        }

        (double longitude, double latitude) = (ExactNumber.ToDouble(site.X), ExactNumber.ToDouble(site.Y));
        if (Math.Abs(longitude) > 360 || Math.Abs(latitude) > 90)
            throw new UsageException($"{option.Name} is no place on Earth. With --degrees, give longitude,latitude.");
        return request.Projection?.ToPlane(longitude, latitude)
            ?? throw new UsageException("The market is not geographic. Leave out --degrees.");
    }

    private MarketFile ReadMarket(Request request)
    {
        string path = request.Parsed.GetRequiredValue(file);
        ReadOptions options = input.From(request.Parsed);
        MarketFile read =
            path == "-" ? MarketFile.Read(Terminal.Input, "standard input", options) : MarketFile.Read(path, options);
        Terminal.Notes.WriteLine(read.Summary);
        foreach (string warning in read.Warnings)
            Terminal.Notes.WriteLine($"warning: {warning}");
        return read;
    }
}
