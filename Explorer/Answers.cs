using System.Text;
using System.Text.Json;
using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using Microsoft.AspNetCore.Http;

namespace LocationGame.Explorer;

/// <summary>Passes the page's questions to the libraries. It keeps the newest results, so that panning does not solve again.</summary>
/// <param name="start">What the page starts from.</param>
/// <param name="readOptions">Reads the flags that say how to read a file; it throws a <see cref="FormatException"/> for wrong ones.</param>
internal sealed class Answers(Opening start, Func<string, ReadOptions> readOptions)
    : IProgress<StageProgress>,
        IDisposable
{
    // Past the time limit, this much more may go into the digits and the picture of what was proved.
    private static readonly TimeSpan TimeToWrite = TimeSpan.FromSeconds(5);

    private readonly Latest<Scene> scenes = new();
    private readonly Latest<Solution> solutions = new();
    private readonly Latest<BestResponsePlay> plays = new();
    private readonly Latest<PairCheck> checks = new();
    private readonly Lock guard = new();
    private string? newestGame;

    /// <summary>For each computation.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(2);

    public StageProgress? Progress { get; private set; }

    private SolveOptions Options => new() { TimeLimit = TimeLimit };

    public void Report(StageProgress value) => Progress = value;

    /// <summary>Cancels what is being computed.</summary>
    public void Dispose() => Array.ForEach<IDisposable>([solutions, plays, checks], latest => latest.Dispose());

    public async Task<object> To(string path, byte[] body, IQueryCollection query, CancellationToken aborted)
    {
        if (path == "start")
            return start;
        if (path == "open")
        {
            return await Task.Run(() => Open(body, $"{query["name"]}", $"{query["flags"]}"), aborted)
                .WaitAsync(TimeLimit, aborted);
        }

        Question question = JsonSerializer.Deserialize(body, PageJson.Default.Question) ?? throw new JsonException();
        string game = question.Game.GetRawText();
        Scene scene = await SceneOf(question, game, aborted);
        aborted.ThrowIfCancellationRequested();
        Task<Solution> Solve() =>
            Compute(solutions, game, cancellation => scene.Game.Solve(Options, this, cancellation));
        Task<object> Write<T>(T result, Func<T, object> write) =>
            Task.Run(
                () =>
                {
                    using FileDeadline deadline = new(TimeToWrite, aborted);
                    return write(result);
                },
                aborted
            );

        return path switch
        {
            "equilibria" => await Write(await Solve(), solution => scene.Of(solution, question)),
            "firms" => await Write(await Check(scene, question, game), found =>
                scene.Of(found.Check, found.Play, question)
            ),
            "market" => scene.ToCsv(),
            "figure" when question.Sites is null => await Write(await Solve(), solution => solution.ToFigure().Svg),
            "figure" => await Write((await Check(scene, question, game)).Check, check =>
                Scene.ResponseOfMover(check, question).ToFigure().Svg
            ),
            "certificate" => await Write(await Solve(), solution => solution.ToCertificate()),
            "verify" => await Verify(
                scene.Game.Market,
                (string)await Write(await Solve(), solution => solution.ToCertificate()),
                aborted
            ),
            _ => throw new JsonException(),
        };
    }

    /// <summary>Another game cancels all work on the last. A request that the page has given up must not, though it may arrive later.</summary>
    private Task<Scene> SceneOf(Question question, string game, CancellationToken aborted)
    {
        lock (guard)
        {
            aborted.ThrowIfCancellationRequested();
            if (game != newestGame)
                Dispose();
            newestGame = game;
            return scenes.For(game, _ =>
                new(question.Game.Deserialize(PageJson.Default.GameText) ?? throw new JsonException())
            );
        }
    }

    /// <summary>The progress of an earlier computation must not be shown for a new one.</summary>
    private Task<T> Compute<T>(Latest<T> latest, string key, Func<CancellationToken, T> compute) =>
        latest.For(key, cancellation =>
        {
            Progress = null;
            return compute(cancellation);
        });

    private Opening Open(byte[] bytes, string name, string flags)
    {
        using MemoryStream stream = new(bytes);
        var file = MarketFile.Read(stream, name, readOptions(flags));
        return new(GameText.Of(new(file.Market)), file.Summary, file.Warnings);
    }

    private async Task<(PairCheck Check, BestResponsePlay? Play)> Check(Scene scene, Question question, string game)
    {
        if (question.Sites?.Length != scene.Game.Firms.Count)
            throw new JsonException();
        Site[] sites =
        [
            .. question.Sites.Select(
                (row, firm) => GameText.PointOf(row, FormattableString.Invariant($"Firm {firm + 1}"))
            ),
        ];
        string key = $"{string.Join<Site>(' ', sites)} {game}";
        BestResponsePlay? play = null;
        if (question.Step > 0)
        {
            play = await Compute(plays, key, cancellation =>
                scene.Game.PlayBestResponses(sites, Options, this, cancellation)
            );
            sites = [.. play.Steps[Math.Min(question.Step, play.Steps.Count - 1)].Sites];
        }

        PairCheck check = await Compute(checks, FormattableString.Invariant($"{question.Step} {key}"), cancellation =>
            scene.Game.Check(sites, findNearest: false, Options, this, cancellation)
        );
        return (check, play);
    }

    private Task<object> Verify(Market market, string certificate, CancellationToken aborted) =>
        Task.Run<object>(
            () =>
            {
                using MemoryStream stream = new(Encoding.UTF8.GetBytes(certificate));
                Progress<double> progress = new(share => Report(new("Checking the certificate", share)));
                CheckResult result = market.Verify(
                    stream,
                    new() { TimeLimit = TimeLimit, Progress = progress },
                    aborted
                );
                return new CheckerVerdict($"{result.Status}", result.Message);
            },
            aborted
        );
}
