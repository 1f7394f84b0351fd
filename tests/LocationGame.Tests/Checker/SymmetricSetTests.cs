using System.Numerics;
using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class SymmetricSetTests
{
    private static readonly Rational Hair = new(1, BigInteger.Pow(10, 40));

    // Each has a tie at a Weber point on a mirror axis, with no closed form.
    private static readonly Dictionary<string, (Rational X, Rational Y, Rational Demand)[]> Tied = new()
    {
        ["range"] = [(1, 2, 1), (2, 3, 1), (3, 2, 1), (2, 2, 2), (3, 0, 1), (1, 0, 1), (1, 1, 2)],
        ["bisector"] = [(1, 0, 1), (1, 1, 1), (2, 0, 1), (2, 1, 1), (3, 0, 1), (4, 0, 1), (4, 1, 1)],
    };

    private static readonly (int Cos, int Sin)[] Turns = [(1, 0), (3, 4), (1, 1)];

    [Test]
    public void TheMarketThatTiesOnAMirrorAxisIsAccepted()
    {
        Market market = MarketFile.Read(Repository.Fault("markets/undecided-on-mirror-axis.csv")).Market;
        Assert.That(Certificates.Check(ClaimingAll(market)).Status, Is.EqualTo(CheckStatus.Accepted));
    }

    [Test]
    public void ATieIsSettledOnAnyAxis(
        [Values("range", "bisector")] string name,
        [ValueSource(nameof(Turns))] (int Cos, int Sin) turn
    )
    {
        CheckResult result = Certificates.Check(ClaimingAll(Turned(Tied[name], turn)));
        Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted), result.Message);
    }

    [Test]
    public void ANearMissIsNotTakenForATie(
        [Values("range", "bisector")] string name,
        [ValueSource(nameof(Turns))] (int Cos, int Sin) turn,
        [Values(-1, 1)] int direction
    )
    {
        for (int moved = 0; moved < Tied[name].Length; moved++)
        {
            var rows = Tied[name].ToArray();
            rows[moved].X += direction * Hair;
            CheckResult result = Certificates.Check(ClaimingAll(Turned(rows, turn)));
            Assert.That(result.Status, Is.EqualTo(CheckStatus.Accepted), $"{moved}: {result.Message}");
        }
    }

    [Test]
    public void AnExactCoordinateOnTheAxisIsConfirmed([Values(2, 12)] int pairs) =>
        Assert.That(ClaimOnAxis(pairs, 0), Is.EqualTo(CheckStatus.Accepted));

    [Test]
    public void AnExactCoordinateIsRefutedWhenACustomerIsOffByAHair([Values(2, 12)] int pairs) =>
        Assert.That(ClaimOnAxis(pairs, Hair), Is.EqualTo(CheckStatus.Rejected));

    [Test]
    public void TheCentreOfAPinwheelIsConfirmedExactly()
    {
        (int X, int Y)[] arm = [(1, 2), (3, 1), (-2, 5)];
        var rows = arm.SelectMany(p => new (Rational, Rational, Rational)[] { (3 + p.X, p.Y, 1), (3 - p.X, -p.Y, 1) });
        Assert.That(ClaimThatXIsThree(rows), Is.EqualTo(CheckStatus.Accepted));
    }

    // Pairs of customers on either side of x = 3, and one near that line.
    private static CheckStatus ClaimOnAxis(int pairs, Rational offAxis) =>
        ClaimThatXIsThree(
            Enumerable
                .Range(1, pairs)
                .SelectMany(k => new (Rational, Rational, Rational)[] { (3 - k, k * k % 7, 1), (3 + k, k * k % 7, 1) })
                .Append((3 + offAxis, -5, 1))
        );

    // A heavy customer far away takes one firm, which leaves the given ones to the other.
    private static CheckStatus ClaimThatXIsThree(IEnumerable<(Rational, Rational, Rational)> rows)
    {
        JsonNode certificate = ClaimingAll(Turned([.. rows, (1000, 7, 100)], (1, 0)));
        JsonNode entry = certificate["result"]["nash"].AsArray().Single();
        JsonNode site = new[] { entry["first"], entry["second"] }.Single(s => (string)s["at"]["x"][0] != "1000");
        site["at"]["x"] = new JsonArray("3", "3");
        return Certificates.Check(certificate).Status;
    }

    private static Market Turned((Rational X, Rational Y, Rational Demand)[] rows, (int Cos, int Sin) turn) =>
        Market.Of([.. rows.Select(p => (turn.Cos * p.X - turn.Sin * p.Y, turn.Sin * p.X + turn.Cos * p.Y, p.Demand))]);

    // The checker must settle for itself whatever the solver left open.
    private static JsonNode ClaimingAll(Market market)
    {
        JsonNode certificate = Certificates.Of(market);
        certificate["result"]["undecided"] = new JsonArray();
        return certificate;
    }
}
