using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

/// <summary>A request whose market has been read.</summary>
internal sealed record MarketRequest : Request
{
    public MarketRequest(Request request, MarketFile file, FirmCosts[] firms, Distance distance, int digits)
        : base(request) => (File, Game, Digits) = (file, new(file.Market, firms, distance), digits);

    public MarketFile File { get; }

    public Game Game { get; }

    public int Digits { get; }
}

/// <summary>How to write a result in the format asked for, and how to draw it and prove it.</summary>
internal sealed record Answer(
    Func<string> Write,
    ExitCode Exit,
    Func<Figure>? Draw = null,
    Action<Stream>? Prove = null
);

/// <summary>A command that asks about the market in a file.</summary>
internal abstract class MarketCommand : ResultCommand
{
    // Past the time limit, this much more may go into the digits of what was proved.
    private static readonly TimeSpan TimeToWrite = TimeSpan.FromSeconds(1);

    private readonly Argument<string> file = new("FILE") { Description = "The market; - reads standard input." };
    private readonly Option<int> digits = Checked.Digits();
    private readonly PlotOptions plot = new();
    private readonly Option<string> certificate = new("--certificate")
    {
        Description = "Also write a proof, for verify, into this file.",
        HelpName = "FILE",
    };
    private readonly Option<bool> degrees = new("--degrees")
    {
        Description = "Sites are longitude,latitude, and are projected like the market.",
    };
    private readonly Option<int> deviations = Checked.Whole(
        "--deviations",
        "Also list so many moves that lose least, which show how nearly an equilibrium fails.",
        null,
        1,
        Margins.MostDeviations
    );
    private readonly InputOptions input = new();
    private readonly GameOptions game = new();

    protected MarketCommand(Terminal terminal, string name, string description, params string[] moreFormats)
        : base(terminal, name, description, moreFormats)
    {
        Add(file);
        Add(digits);
        AddTimeLimit();
        AddAll(input.All);
    }

    protected sealed override (string? Result, ExitCode Exit) Compute(Request request)
    {
        ParseResult parsed = request.Parsed;
        string source = parsed.GetRequiredValue(file);
        OutputFile? Optional(Option<string> option) =>
            parsed.GetValue(option) is { } path ? OutputFile.At(path, Terminal) : null;
        OutputFile? figure = Optional(plot.File),
            proof = Optional(certificate);
        OutputFile[] written = [.. new[] { request.Output, figure, proof }.OfType<OutputFile>()];
        Array.ForEach(written, target => target.RequireOtherThan(source, "market"));
        OutputFile.RequireDistinct(written);
        plot.Check(parsed, figure);

        FirmCosts[] firms = game.Firms(parsed);
        Distance distance = game.Distance(parsed);
        CheckGame(parsed, firms, distance);
        using FileDeadline deadline = new(request.Options.TimeLimit + TimeToWrite);
        try
        {
            MarketFile market = input.Read(source, parsed, request.Options.TimeLimit, Terminal);
            TimeSpan? left = deadline.Remaining < TimeToWrite ? TimeSpan.Zero : deadline.Remaining - TimeToWrite;
            request = request with
            {
                Options = request.Options with { TimeLimit = left, Deviations = parsed.GetValue(deviations) },
            };
            Answer answer = Ask(new(request, market, firms, distance, parsed.GetValue(digits)));

            if (answer.Draw is not null && figure is not null)
                plot.Write(parsed, figure, answer.Draw());
            if (answer.Prove is not null && proof is not null)
                WriteCertificate(proof, answer.Prove);
            return (answer.Write(), deadline.WasReached ? ExitCode.Undecided : answer.Exit);
        }
        catch (Exception limit)
            when (limit
                    is TimeoutException
                        or (ArithmeticException and not (OverflowException or DivideByZeroException))
            )
        {
            string question =
                limit is TimeoutException
                    ? FileDeadline.Question
                    : $"whether the result can be written. {limit.Message}";
            Terminal.Notes.WriteLine(
                $"location-game: there is no result, figure or certificate. It is undecided {question.TrimEnd('.')}."
            );
            return (NoAnswer.In(request.Format, question, firms, distance, Lists), ExitCode.Undecided);
        }
    }

    /// <summary>The lists in the command's JSON, which are there even when nothing is proved.</summary>
    protected virtual string[] Lists => [];

    protected abstract Answer Ask(MarketRequest request);

    protected bool WantsCertificate(Request request) => request.Parsed.GetValue(certificate) is not null;

    /// <summary>Refuses flags that do not fit the firms or the distance, before the market is read.</summary>
    protected virtual void CheckGame(ParseResult parsed, FirmCosts[] firms, Distance distance) { }

    protected void AddGame() => AddAll(game.All);

    protected void AddDistance() => Add(game.DistanceOption);

    protected void AddPlot(params Option[] own) => AddAll(plot.With(own));

    protected void AddDeviations() => Add(deviations);

    protected void AddCertificate() => Add(certificate);

    protected void AddSites(params Option<Point[]>[] sites) => AddAll([.. sites, degrees]);

    /// <summary>Sites from the command line, projected like the market if they are given in degrees.</summary>
    protected Point[] Sites(MarketRequest request, Option<Point[]> option)
    {
        Point[] sites = request.Parsed.GetValue(option) ?? [];
        if (request.Parsed.GetValue(degrees))
            return Array.ConvertAll(sites, site => Project(request, option, site));
        if (request.File.Projection is not null && sites.Length > 0)
        {
            Terminal.Notes.WriteLine(
                $"{option.Name} is taken as projected kilometres; add --degrees for longitude,latitude."
            );
        }

        return sites;
    }

    protected TypedSites Typed(Request request, params Option<Point[]>[] options) =>
        new(
            options.SelectMany(option => request.Parsed.GetResult(option)?.Tokens ?? []).Select(token => token.Value),
            request.Parsed.GetValue(degrees)
        );

    private void WriteCertificate(OutputFile target, Action<Stream> write)
    {
        try
        {
            target.Write(write);
        }
        catch (TimeoutException)
        {
            Terminal.Notes.WriteLine(
                $"warning: time ran out while the proof was being written, so {target.Name} has the result without it."
            );
            target.Write(write);
        }
    }

    private static Point Project(MarketRequest request, Option option, Point site)
    {
        (double longitude, double latitude) = (ExactNumber.ToDouble(site.X), ExactNumber.ToDouble(site.Y));
        if (Math.Abs(longitude) > 360 || Math.Abs(latitude) > 90)
            throw new UsageException($"{option.Name} is no place on Earth. With --degrees, give longitude,latitude.");
        return request.File.Projection?.ToPlane(longitude, latitude)
            ?? throw new UsageException("The market is not geographic. Leave out --degrees.");
    }
}
