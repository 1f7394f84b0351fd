using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using LocationGame.Cli;
using LocationGame.Explorer;

namespace LocationGame.Tests;

/// <summary>The page's server, on a port of its own. The page itself is tested in a browser, by tests/browser.</summary>
public class ServerTests
{
    private static readonly GameText ExampleOne = GameText.Of(new(PaperExamples.One));
    private static readonly View Whole = new(2.5, 1.6, 100, 600, 400);

    private ExplorerServer server;
    private HttpClient client;

    [OneTimeSetUp]
    public async Task Start()
    {
        server = await ExplorerServer.Start(0, new(new(ExampleOne, "", []), ExploreCommand.ReadFlags));
        client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address };
    }

    [OneTimeTearDown]
    public async Task Stop()
    {
        client.Dispose();
        await server.DisposeAsync();
    }

    [Test]
    public async Task ThePageIsOnLoopbackAndMayLoadNothingElse()
    {
        using HttpResponseMessage page = await client.GetAsync("");
        Assert.That(server.Address.ToString(), Does.Match("^http://127.0.0.1:[0-9]+/[0-9a-f]{32}/$"));
        Assert.That(page.Headers.GetValues("Content-Security-Policy").Single(), Does.StartWith("default-src 'self';"));
        Assert.That(await page.Content.ReadAsStringAsync(), Does.Contain("<canvas").And.Not.Contain("http"));
        Assert.That(
            (await client.GetAsync("LocationGame.Explorer.csproj")).StatusCode,
            Is.EqualTo(HttpStatusCode.NotFound)
        );
    }

    [TestCase("/start", null, null)]
    [TestCase("/00000000000000000000000000000000/start", null, null)]
    [TestCase("start", "Host", "other.invalid")]
    [TestCase("start", "Origin", "http://other.invalid")]
    [TestCase("start", "Origin", "null")]
    public async Task OtherTokensHostsAndOriginsAreRefused(string path, string header, string value)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, path);
        if (header is not null)
            request.Headers.Add(header, header == "Host" ? $"{value}:{server.Address.Port}" : value);
        Assert.That((await client.SendAsync(request)).StatusCode, Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That((await client.PostAsync("start", null)).StatusCode, Is.EqualTo(HttpStatusCode.OK));
    }

    [Test]
    public async Task TooLargeARequestIsRefusedUnread()
    {
        using HttpRequestMessage request = new(HttpMethod.Post, "open")
        {
            Content = new ByteArrayContent(new byte[ExplorerServer.MostBytes + 1]),
        };
        request.Headers.ExpectContinue = true;
        using HttpResponseMessage response = await client.SendAsync(request);
        Assert.That(response.StatusCode, Is.EqualTo(HttpStatusCode.RequestEntityTooLarge));
        Assert.That(await response.Content.ReadAsStringAsync(), Does.Contain("32 MiB"));
    }

    [Test]
    public async Task AFilesNameAndFlagsAreNeverPaths()
    {
        string existing = Uri.EscapeDataString(Repository.At("examples/towns.csv"));
        JsonNode read = await Post($"open?name={existing}&flags=--demand%20none", "x,y,demand\n1,2,7\n");
        Assert.That(read["answer"]["game"]["customers"].ToJsonString(), Is.EqualTo("""[["1","2","1",""]]"""));
        Assert.That(
            (string)(await Post($"open?name=a.csv&flags=@{existing}", "1,2\n"))["error"],
            Does.Contain("towns.csv").And.Not.Contain("Alder")
        );
    }

    [TestCase("1", "abc", "1", "Customer 2, y: 'abc' is not a finite number")]
    [TestCase("1", "1", "-1", "Customer 2: a demand cannot be negative")]
    public async Task ABadCellIsNamed(string x, string y, string demand, string message) =>
        Assert.That(
            (string)
                (
                    await Ask(
                        "equilibria",
                        ExampleOne with
                        {
                            Customers =
                            [
                                ["0", "0", "1"],
                                [x, y, demand],
                            ],
                        }
                    )
                )["error"],
            Does.StartWith(message)
        );

    [Test]
    public async Task WrongFirmsAndMalformedRequestsGetAMessage()
    {
        GameText three = ExampleOne with
        {
            Firms =
            [
                ["0", "1"],
                ["0", "1"],
                ["0", "1"],
            ],
            Distance = "manhattan",
        };
        Assert.That(
            (string)(await Ask("equilibria", three))["error"],
            Is.EqualTo("A game with manhattan distance has 2 firms.")
        );
        foreach (string body in (string[])["", "null", "{}", """{"game":5,"view":{}}"""])
            Assert.That((string)(await Post("equilibria", body))["error"], Does.Contain("not one that the page sends"));
    }

    [Test]
    public async Task RowsKeepTheirNumbersWhenSomeMergeOrBuyNothing()
    {
        JsonNode answer = (
            await Ask(
                "equilibria",
                ExampleOne with
                {
                    Customers =
                    [
                        ["5", "5", "0"],
                        ["0", "0", "1"],
                        ["0", "0", "1"],
                        ["9", "0", "1"],
                    ],
                }
            )
        )["answer"];
        Assert.That((string)answer["picture"]["suppliers"], Is.EqualTo("-001"));
        Assert.That((string)answer["entries"][0]["firms"][1]["serves"], Is.EqualTo("4"));
    }

    [Test]
    public async Task PlayEndsAtAnExactEquilibrium()
    {
        string[][] sites =
        [
            ["0", "0"],
            ["1", "0"],
        ];
        JsonNode first = (await Ask("firms", ExampleOne, sites))["answer"],
            last = (await Ask("firms", ExampleOne, sites, step: 99))["answer"];
        Assert.That(((bool)first["hasNextMove"], (bool)last["hasNextMove"]), Is.EqualTo((true, false)));
        Assert.That(
            (string)first["prices"][0],
            Is.EqualTo(PaperExamples.One.OutcomeAt((0, 0), (1, 0)).Sales[0].Price.ToString(6))
        );
        Assert.That((string)last["verdict"], Is.EqualTo("A Nash equilibrium, and so a local one; certified"));
    }

    [Test]
    public void PlayThatStoppedUndecidedSaysWhyThereIsNoNextMove()
    {
        Scene scene = new(ExampleOne);
        Site[] sites = [new Point(0, 0), new Point(1, 0)];
        BestResponsePlay play = scene.Game.PlayBestResponses(sites, new() { TimeLimit = TimeSpan.Zero });
        PairCheck check = scene.Game.Check(sites);
        JsonNode answer = JsonSerializer.SerializeToNode(
            scene.Of(check, play, new(default, Whole, Step: 1)),
            JsonSerializerOptions.Web
        );
        Assert.That(check.Undecided, Is.Empty);
        Assert.That((bool)answer["hasNextMove"], Is.False);
        Assert.That((string)answer["undecided"][0], Does.StartWith("the next move: ").And.Contain("time limit"));
    }

    [Test]
    public void ANewerComputationCancelsTheOlderAndAnEqualOneSharesIt()
    {
        using Latest<bool> latest = new();
        using ManualResetEventSlim started = new();
        Task<bool> older = latest.For("a", cancellation =>
        {
            started.Set();
            return cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(1));
        });
        started.Wait();
        Assert.That(latest.For("a", _ => false), Is.SameAs(older));
        Assert.That((latest.For("b", _ => false).Result, older.Result), Is.EqualTo((false, true)));
    }

    [Test]
    public async Task AnAnswerThatRanOutOfTimeSaysSo()
    {
        using Answers hurried = new(new(ExampleOne, "", []), ExploreCommand.ReadFlags) { TimeLimit = TimeSpan.Zero };
        object answer = await hurried.To(
            "equilibria",
            JsonSerializer.SerializeToUtf8Bytes(new { game = ExampleOne, view = Whole }),
            null,
            default
        );
        JsonNode json = JsonSerializer.SerializeToNode(answer, JsonSerializerOptions.Web);
        Assert.That(json["undecided"].AsArray(), Is.Not.Empty);
        Assert.That((string)json["verdict"], Does.Not.Contain("certified"));
    }

    [Test]
    public void APortInUseIsExplained()
    {
        var run = CommandLine.Run("explore", "--no-browser", "--port", $"{server.Address.Port}");
        Assert.That(
            (run.Exit, run.Output, run.Notes.Contains("is in use", StringComparison.Ordinal)),
            Is.EqualTo((2, "", true))
        );
    }

    private Task<JsonNode> Ask(string path, GameText game, string[][] sites = null, int step = 0) =>
        Post(
            path,
            JsonSerializer.Serialize(
                new
                {
                    game,
                    view = Whole,
                    sites,
                    step,
                }
            )
        );

    private async Task<JsonNode> Post(string path, string body)
    {
        using StringContent content = new(body);
        using HttpResponseMessage response = await client.PostAsync(path, content);
        return JsonNode.Parse((await response.Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1]);
    }
}
