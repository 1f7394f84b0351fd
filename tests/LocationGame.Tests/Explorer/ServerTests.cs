using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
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
        server = await ExplorerServer.Start(0, new(Openings.Examples[0]));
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
    public async Task AFilesNameIsNeverAPath()
    {
        string existing = Uri.EscapeDataString(Repository.At("examples/towns.csv")),
            choices = Uri.EscapeDataString("""{"demand":"none"}""");
        foreach (string claim in (string[])["", "&given"])
        {
            JsonNode read = await Post($"open?name={existing}&choices={choices}{claim}", "x,y,demand\n1,2,7\n");
            Assert.That(
                read["answer"]["opening"]["game"]["customers"].ToJsonString(),
                Is.EqualTo("""[["1","2","1",""]]""")
            );
        }
    }

    [Test]
    public void APreviewHasTheFirstRowsAndThoseAroundTheFault()
    {
        string text =
            "x,y\n" + string.Concat(Enumerable.Range(2, 99).Select(line => line == 50 ? "1,abc\n" : $"{line},0\n"));
        FileReading reading = Openings.Read(
            new MemoryStream(Encoding.UTF8.GetBytes(text)),
            "a.csv",
            new() { SkipLines = "3" }
        );
        Assert.That(reading.Rows.Select(row => row.Line), Is.EqualTo(Enumerable.Range(1, 13).Concat([49, 50, 51])));
        Assert.That(
            (reading.Rows.Single(row => row.IsSkipped).Line, reading.Rows.Single(row => row.IsAtFault).Line),
            Is.EqualTo((3, 50))
        );
    }

    [TestCase(3, "read")]
    [TestCase(2, "total")]
    public void ARowIsNoTotalUnlessItWasAddedToASavedMarket(int saved, string outcome)
    {
        string text =
            $"# location-game market with rows={saved},,,\nx,y,demand,name\n1,2,1,'-North\n2,5,2,'tis\n3,7,3,Total\n";
        FileReading reading = Openings.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "a.csv", new());
        Assert.That(reading.Refusal ?? "read", Does.Contain(outcome));
        Assert.That(
            reading.Opening?.Game.Customers.Select(row => row[3]),
            Is.EqualTo(saved == 3 ? new[] { "-North", "'tis", "Total" } : null)
        );
    }

    [TestCase("1", "abc", "1", "Customer 2, y: 'abc' is not a finite number")]
    [TestCase("1", "1", "-1", "Customer 2: a demand cannot be negative")]
    public async Task ABadCellIsNamed(string x, string y, string demand, string message) =>
        Assert.That(
            (string)
                (
                    await Ask(
                        "answer",
                        ExampleOne with
                        {
                            Customers =
                            [
                                ["0", "0", "1"],
                                [x, y, demand],
                            ],
                        }
                    )
                )["error"]["message"],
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
            (string)(await Ask("answer", three))["error"]["message"],
            Is.EqualTo("A game with manhattan distance has 2 firms.")
        );
        foreach (string body in (string[])["", "null", "{}", """{"game":5,"view":{}}"""])
        {
            Assert.That(
                (string)(await Post("answer", body))["error"]["message"],
                Does.Contain("not one that the page sends")
            );
        }
    }

    [Test]
    public async Task RowsKeepTheirNumbersWhenSomeMergeOrBuyNothing()
    {
        JsonNode answer = (
            await Ask(
                "answer",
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
        Assert.That((string)answer["suppliers"], Is.EqualTo("-001"));
        Assert.That((string)answer["entries"][0]["firms"][1]["serves"], Is.EqualTo("4"));
    }

    [TestCase("euclidean")]
    [TestCase("l1.5")]
    [TestCase("manhattan")]
    public async Task MovesThroughThePageAreTheLibrarysPlay(string distance)
    {
        GameText text = ExampleOne with { Distance = distance };
        Place[] sites = [new(["0", "0"]), new(["1", "0"])];
        Game game = new Scene(text).Game;
        BestResponsePlay play = game.PlayBestResponses([new Point(0, 0), new Point(1, 0)]);
        int turn = 0;
        foreach (PlayStep step in play.Steps)
        {
            JsonNode standing = (await Ask("answer", text, sites, turn))["answer"];
            Assert.That((string)standing["cost"], Is.EqualTo(step.SocialCost.ToString(10)));
            Assert.That((bool)standing["hasNextMove"], Is.EqualTo(step != play.Steps[^1]));
            if (
                (await Ask("move", text, sites, turn))["answer"]?.Deserialize<NextMove>(JsonSerializerOptions.Web) is
                { } move
            )
            {
                (sites[move.Firm], turn) = (move.Site, 1 - move.Firm);
            }
        }

        Assert.That(
            (int)(await Ask("sequel", text, sites))["answer"]["entry"] + 1,
            Is.EqualTo(game.Solve().Play([new(0, 0), new(1, 0)]).Entry.Number)
        );
    }

    [Test]
    public void APlayedSiteStaysWhereItIsWhenItsCustomersChange()
    {
        Market market = PaperExamples.One,
            changed = market.WithDemand(0, 5);
        RealPoint site = market.Weber().From;
        var place = Place.Of(site, new(new Game(market)));
        Assert.That(place.In(new(changed), 0, default).X.ToString(40), Is.EqualTo(site.X.ToString(40)));
        Assert.That(
            () => place.In(new(changed, Distance.Manhattan), 0, default),
            Throws.TypeOf<FieldException>().With.Property("Field").EqualTo("Firm 1, x")
        );
    }

    [Test]
    public async Task AComputationIsSharedAndIsCancelledWhenItsLastRequestLeaves()
    {
        Recent<bool> recent = new(1);
        using CancellationTokenSource first = new(),
            second = new();
        TaskCompletionSource<CancellationToken> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<bool> one = recent.For("a", new(first.Token), (_, cancellation) =>
            started.TrySetResult(cancellation) && cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(1))
        );
        Task<bool> other = recent.For("a", new(second.Token), (_, _) => false);
        CancellationToken token = await started.Task;
        await first.CancelAsync();
        await Assert.CatchAsync<OperationCanceledException>(() => one);
        Assert.That(token.IsCancellationRequested, Is.False);
        await second.CancelAsync();
        await Assert.CatchAsync<OperationCanceledException>(() => other);
        Assert.That(token.IsCancellationRequested, Is.True);
        Assert.That(await recent.For("a", new(default), (_, _) => false), Is.False);
    }

    [TestCase(0, "time limit")]
    [TestCase(600, "all certified")]
    public async Task OnlyAnAnswerThatRanOutOfTimeIsWrittenInAHurry(int seconds, string words)
    {
        Answers answers = new(Openings.Examples[0])
        {
            TimeLimit = TimeSpan.FromSeconds(seconds),
            TimeToWrite = TimeSpan.Zero,
        };
        var list = (EntryList)
            await answers.To(
                "answer",
                JsonSerializer.SerializeToUtf8Bytes(new { game = ExampleOne with { Distance = "l1.5" }, view = Whole }),
                null,
                new(default)
            );
        Assert.That(list.Undecided.FirstOrDefault(list.Verdict), Does.Contain(words));
        Assert.That(list.Verdict.Contains("certified", StringComparison.Ordinal), Is.EqualTo(seconds > 0));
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

    private Task<JsonNode> Ask(string path, GameText game, Place[] sites = null, int firm = 0) =>
        Post(
            path,
            JsonSerializer.Serialize(
                new
                {
                    game,
                    view = Whole,
                    sites,
                    firm,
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
