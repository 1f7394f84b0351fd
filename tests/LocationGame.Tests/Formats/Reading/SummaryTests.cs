using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

/// <summary>The line that says how a file was read.</summary>
public class SummaryTests
{
    [TestCase(
        "name,lon,lat,w\nA,1,1,0\nB,10.75,59.9,1/3\nC,11,60,1",
        "4/3; first customer 'B' at (10.75, 59.9) with demand 1/3"
    )]
    [TestCase("1,-0.1234567890123456789012345678,1e400\n1,2,1", "about 1e+400; first customer at (1, about -0.123457)")]
    public void TheSummaryShowsTheTotalAndTheFirstCustomerAsRead(string text, string shown) =>
        Assert.That(Read(text).Summary, Does.Contain("total demand " + shown));

    [Test]
    public void ATotalOfUnrelatedFractionsIsRounded() =>
        Assert.That(
            Read("x,y,w\n" + string.Concat(Enumerable.Range(1, 10_000).Select(k => $"{k},0,1/{k}\n"))).Summary,
            Does.Contain("total demand about 9.78761;")
        );
}
