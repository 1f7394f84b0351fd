using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using LocationGame.Geometry;
using Microsoft.AspNetCore.Http;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Passes the page's questions to the libraries. It keeps recent results, so that panning and undoing do not solve again.</summary>
/// <param name="start">What the page starts from.</param>
/// <param name="given">The file on the command line and how it was read, if it can be read again.</param>
internal sealed class Answers(Opening start, (string Path, ReadOptions Options)? given = null)
{
    public static readonly TimeSpan UsualTimeLimit = TimeSpan.FromMinutes(2);

    private readonly Recent<Scene> scenes = new(4);

    /// <summary>For each computation.</summary>
    public TimeSpan TimeLimit { get; init; } = UsualTimeLimit;

    /// <summary>For the digits and the picture of a result that was cut short. A finished one is written however long that takes.</summary>
    public TimeSpan TimeToWrite { get; init; } = TimeSpan.FromSeconds(5);

    private SolveOptions Options => new() { TimeLimit = TimeLimit };

    public async Task<object> To(string path, byte[] body, IQueryCollection query, Waiter waiter)
    {
        switch (path)
        {
            case "start":
                return new Start(start, given?.Options, Openings.Examples);
            case "open":
                return await waiter.Alone((_, _) => Open(body, query));
            case "axes":
                return Screen.AxesOf(Read(body, PageJson.Default.MapQuestion));
        }

        Question question = Read(body, PageJson.Default.Question);
        Scene scene = await scenes.For(question.Game.GetRawText(), waiter, (_, _) =>
            new(question.Game.Deserialize(PageJson.Default.GameText) ?? throw new JsonException())
        );
        return await (
            path switch
            {
                "branches" or "diagram" => AboutCosts(path, scene, question, waiter),
                "theorem" => waiter.Alone<object>(
                    (progress, cancellation) => Prove(scene.Game, progress, cancellation)
                ),
                _ when question.Sites is { } sites => AboutSites(path, scene, question, sites, waiter),
                _ => AboutEquilibria(path, scene, question, waiter),
            }
        );
    }

    private static T Read<T>(byte[] json, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(json, type) ?? throw new JsonException();

    private static Download Drawn(Figure figure, string format) => new(format == "tikz" ? figure.Tikz : figure.Svg);

    /// <summary>The name is only ever for messages.</summary>
    private FileReading Open(byte[] bytes, IQueryCollection query)
    {
        using Stream stream =
            query.ContainsKey("given") && given is var (path, _) ? MarketFile.Open(path) : new MemoryStream(bytes);
        return Openings.Read(
            stream,
            $"{query["name"]}",
            Read(Encoding.UTF8.GetBytes($"{query["choices"]}"), PageJson.Default.ReadOptions)
        );
    }

    private Task<Solution> Solve(Scene scene, Waiter waiter) =>
        scene.Solutions.For("", waiter, (progress, cancellation) => scene.Game.Solve(Options, progress, cancellation));

    private async Task<object> AboutEquilibria(string path, Scene scene, Question question, Waiter waiter)
    {
        Solution solution = await Solve(scene, waiter);
        Task<object> Then(Func<object> write) => Write(solution.Undecided, waiter, write);
        Equilibrium? entry = Scene.Chosen(solution, question);
        Margins? margins =
            entry is not null && (path == "sequel" || question.HasDeviation)
                ? await MarginsOf(entry, scene, waiter)
                : null;
        return path switch
        {
            "answer" => await Then(() => scene.Of(solution, question)),
            "sequel" => await Then(() => entry is null ? new("") : scene.Of(entry, margins, question)),
            "svg" or "tikz" => await Then(() =>
                Drawn(
                    entry is null
                        ? solution.ToFigure()
                        : scene.FigureOf(entry, margins is { IsComplete: true } ? margins.Deviations[0] : null),
                    path
                )
            ),
            "certificate" => await Then(() => new Download(solution.ToCertificate())),
            "verify" => await Verify(solution.Market, (string)await Then(() => solution.ToCertificate()), waiter),
            _ => throw new JsonException(),
        };
    }

    /// <summary>Null for an entry that is not all Nash, unless none of it is, and its middle can stand for it.</summary>
    private async Task<Margins?> MarginsOf(Equilibrium entry, Scene scene, Waiter waiter) =>
        entry is { Nash: Verdict.Yes } or { Nash: Verdict.No, NashParts: [], IsRegion: false }
            ? await scene.Margins.For(Invariant($"{entry.Number}"), waiter, (progress, cancellation) =>
                entry.Nash == Verdict.Yes
                    ? entry.ClosestDeviations(1, Options, cancellation)
                    : scene
                        .Game.Check(
                            [.. entry.Sites.Select(site => site.Along(new(1, 2)))],
                            findNearest: false,
                            Options,
                            progress,
                            cancellation
                        )
                        .ClosestDeviations(1, Options, cancellation)
            )
            : null;

    private async Task<object> AboutSites(string path, Scene scene, Question question, Place[] sites, Waiter waiter)
    {
        if (sites.Length != scene.Game.Firms.Count)
            throw new JsonException();
        PairCheck check = await scene.Checks.For(
            JsonSerializer.Serialize(sites, PageJson.Default.PlaceArray),
            waiter,
            (progress, cancellation) =>
                scene.Game.Check(
                    [.. sites.Select((site, firm) => site.In(scene.Game, firm, cancellation))],
                    findNearest: false,
                    Options,
                    progress,
                    cancellation
                )
        );
        Solution? solution = path == "sequel" && check.Nash == Verdict.Yes ? await Solve(scene, waiter) : null;
        return await Write(check.Undecided, waiter, () => path switch
            {
                "answer" => scene.Of(check, question),
                "move" => scene.MoveFrom(check, question),
                "svg" or "tikz" => Drawn(scene.FigureOf(check, question), path),
                "sequel" => solution?.EntryHolding(check.Outcome.Sites) is { Number: var number }
                    ? new Sequel(
                        Invariant($"The firms stand in entry {number} of the equilibria."),
                        Entry: number <= Scene.MostEntries ? number - 1 : null
                    )
                    : new Sequel("Which entry of the equilibria this is stays undecided."),
                _ => throw new JsonException(),
            });
    }

    private async Task<object> AboutCosts(string path, Scene scene, Question question, Waiter waiter)
    {
        const string Field = "Costs up to";
        (Game game, int firm) = (scene.Game, question.Firm);
        Rational? to = string.IsNullOrWhiteSpace(question.UpTo) ? null : Cells.Number([question.UpTo], 0, Field);
        if (Varying.Refusal(game.Firms, game.Distance, ParameterKind.Cost, firm, 0, to) is { } refusal)
            throw to?.Sign < 0 ? new FieldException(Field, refusal) : new FormatException(refusal);
        Variation variation = await scene.Variations.For(
            Invariant($"{firm} {question.UpTo}"),
            waiter,
            (progress, cancellation) => game.VaryCost(firm, 0, to, Options, progress, cancellation)
        );
        return await Write(variation.Undecided, waiter, () =>
            path == "branches"
                ? scene.Of(variation, question)
                : Drawn(variation.ToFigure(DiagramValue.ExcessCost), "svg")
        );
    }

    private Task<object> Write(IReadOnlyList<string> undecided, Waiter waiter, Func<object> write)
    {
        waiter.Progress = () => new("Proving the digits", 0);
        return Task.Run(
            () =>
            {
                using FileDeadline deadline = new(
                    undecided.Contains(FileDeadline.Question) ? TimeToWrite : null,
                    waiter.Aborted
                );
                return write();
            },
            waiter.Aborted
        );
    }

    private Task<CheckerVerdict> Verify(Market market, string certificate, Waiter waiter) =>
        waiter.Alone(
            (progress, cancellation) =>
            {
                using MemoryStream stream = new(Encoding.UTF8.GetBytes(certificate));
                Progress<double> shares = new(share => progress.Report(new("Checking the certificate", share)));
                CheckResult result = market.Verify(
                    stream,
                    new() { TimeLimit = TimeLimit, Progress = shares },
                    cancellation
                );
                return new CheckerVerdict($"{result.Status}", result.Message);
            }
        );

    private Download Prove(Game game, IProgress<StageProgress> progress, CancellationToken cancellation)
    {
        if (Prover.Refusal(game) is { } refusal)
            throw new FormatException(refusal);
        Theorem theorem = game.Prove(options: Options, progress: progress, cancellationToken: cancellation);
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in theorem.Files)
            {
                using StreamWriter file = new(zip.CreateEntry($"theorem/{name}").Open());
                file.Write(text);
            }
        }

        return new(
            null,
            bytes.ToArray(),
            $"{theorem}. Nothing is proved until you unpack the folder and run make in it."
        );
    }
}
