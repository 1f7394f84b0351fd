using System.Text.Json.Nodes;

namespace LocationGame.Tests;

/// <summary>On markets on one line, the checker agrees with the solver, ties and all.</summary>
public class LineCertificateTests
{
    private static readonly (int X, int Y)[] Directions = [(1, 0), (0, 1), (1, 1), (2, -3), (-3, 4)];

    [Test]
    public void SmallLinesAreAccepted()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            CheckResult result = Certificates.Check(Certificates.Of(Draw(seed)));
            Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted), $"seed {seed}: {result.Message}");
        }
    }

    [Test]
    public void NoEntryOfALineCanBeLeftOut()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            JsonNode certificate = Certificates.Of(Draw(seed));
            JsonArray list = certificate["result"][seed % 2 == 0 ? "nash" : "local"].AsArray();
            list.RemoveAt(seed / 2 % list.Count);
            Assert.That(Certificates.Check(certificate).Status, Is.EqualTo(CheckStatus.Rejected), $"seed {seed}");
        }
    }

    // Few positions and small demands make many ties.
    private static Market Draw(int seed)
    {
        Random random = new(seed);
        (int dx, int dy) = Directions[seed % Directions.Length];
        int[] positions = [.. Enumerable.Range(0, random.Next(4, 13))];
        random.Shuffle(positions);
        int heaviest = random.Next(1, 4);
        return Market.Of(
            positions
                .Take(random.Next(2, 10))
                .Select(t => new Customer(new Point(5 + t * dx, t * dy), random.Next(1, heaviest + 1)))
        );
    }
}
