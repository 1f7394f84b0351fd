using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class TsplibTests
{
    private const string Nodes =
        "NAME : tiny\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n 1 0 0\n 2 1.5e+01 2\n 3 4 5\n";

    [Test]
    public void NodesHaveUnitDemand() =>
        Assert.That(
            Read(Nodes + "EOF\n").Customers,
            Is.EqualTo(
                new[] { new Customer((0, 0), 1, "1"), new Customer((15, 2), 1, "2"), new Customer((4, 5), 1, "3") }
            )
        );

    [Test]
    public void DemandsGoByNodeNumberAndTheDepotIsLeftOut() =>
        Assert.That(
            Read(
                (Nodes + "DEMAND_SECTION\n3 7\n1 0\n2 9\nDEPOT_SECTION\n 1\n -1\nEOF")
                    .Replace(" ", "\t")
                    .Replace("\n", "\t\r\n")
            ).Customers,
            Is.EqualTo(new[] { new Customer((15, 2), 9, "2"), new Customer((4, 5), 7, "3") })
        );

    [TestCase(Nodes + "4 1 1\n", "line 2: DIMENSION is 3, but 4 nodes follow")]
    [TestCase(Nodes + "3 1 1\n", "line 8: node 3 is listed twice")]
    [TestCase(Nodes + "4 1 1 1\n", "line 8: a line of NODE_COORD_SECTION must be")]
    [TestCase(Nodes + "DEMAND_SECTION\n1 1\n2 1\n", "line 7: node 3 has no demand")]
    [TestCase(Nodes + "DEMAND_SECTION\n1 1\n2 1\n3 1\n9 1\n", "line 12: node 9 has a demand but no coordinates")]
    [TestCase("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1\n", "needs coordinates")]
    public void FaultsAreNamed(string text, string message) =>
        Assert.That(() => Read(text), Throws.TypeOf<MarketFileException>().With.Message.Contains(message));

    [TestCase("display-data.tsp", "0,0\n3,0\n0,4")]
    [TestCase("zeros.tsp", "4,0,1\n0,3,2")]
    [TestCase("geom.tsp", "lat,lon\n59.91,10.75\n59.12,11.39\n59.74,10.20")]
    [TestCase("geo-no-colon.tsp", "lat,lon\n3631/60,675/60\n3552/60,699/60\n3614/60,620/60")]
    public void VariantsOfTheFormatAreRead(string name, string table) =>
        Assert.That(ReadFault(name).Rows(), Is.EqualTo(Files.Read(table).Rows()));

    [Test]
    public void NodeNumbersAreIntegers()
    {
        Assert.That(ReadFault("zeros.tsp").Names(), Is.EqualTo(new[] { "2", "3" }));
        Assert.That(Refusal(() => Files.Read(Nodes + "003 1 1\n")), Does.Contain("node 3 is listed twice"));
    }

    [Test]
    public void CoordinatesGoBeforeDisplayData() =>
        Assert.That(Read(Nodes + "DISPLAY_DATA_SECTION\n1 9 9\n").Customers, Is.EqualTo(Read(Nodes).Customers));

    [Test]
    public void AnotherMetricGetsAWarning([Values("ATT", "MAN_2D", "MAX_2D", "EXPLICIT", "XRAY1")] string metric)
    {
        string text = Nodes.Replace("EUC_2D", metric);
        Assert.That(
            Files.Read(text).Warnings.Single(),
            Does.Contain($"line 3: the file declares the metric '{metric}'")
        );
        Assert.That(Files.Read(text, new() { SkipLines = "3" }).Warnings, Is.Empty);
    }

    [Test]
    public void RoundingIsNoOtherMetric([Values("EUC_2D", "CEIL_2D", "euc_2d")] string metric) =>
        Assert.That(Files.Read(Nodes.Replace("EUC_2D", metric)).Warnings, Is.Empty);

    [Test]
    public void AThirdCoordinateIsLeftOutWithAWarning()
    {
        MarketFile file = Files.Read("EDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 1 2 3\n2 4 5 6\n");
        Assert.That(file.Rows(), Is.EqualTo(Files.Read("1,2\n4,5").Rows()));
        Assert.That(file.Warnings, Has.Some.Contains("third coordinate").And.Some.Contains("'EUC_3D'"));
    }

    [Test]
    public void MinutesPastSixtyGetAWarning() =>
        Assert.That(ReadFault("geo-no-colon.tsp").Warnings.Single(), Does.Contain("line 6").And.Contain("GEOM"));

    [Test]
    public void ARoutingFileCutAnywhereIsNeverMisreadInSilence()
    {
        const string Whole = "TYPE : CVRP\n" + Nodes + "DEMAND_SECTION\n1 0\n2 19\n3 27\nDEPOT_SECTION\n1\n-1\nEOF\n";
        for (int length = 0; length < Whole.Length; length++)
        {
            try
            {
                MarketFile file = Files.Read(Whole[..length]);
                Assert.That(file.Warnings.Count > 0 || file.Market.TotalDemand == 46, Whole[..length]);
            }
            catch (MarketFileException)
            {
                Assert.That(length, Is.Not.EqualTo(Whole.Length - 1));
            }
        }
    }

    [Test]
    public void MissingDemandsAreRefusedUnlessOneIsMeant()
    {
        Assert.That(Refusal(() => ReadFault("cvrp-cut-short.vrp")), Does.Contain("no DEMAND_SECTION"));
        Assert.That(ReadFault("cvrp-cut-short.vrp", new() { Demand = "none" }).Rows(), Has.Length.EqualTo(3));
    }

    [TestCase("2 9", "6", "1 line skipped")]
    [TestCase("2 9", "10", "1 line skipped")]
    [TestCase("2", null, "1 incomplete node left out")]
    [TestCase("", null, "1 incomplete node left out")]
    public void NodesAreLeftOutOnRequest(string demand, string lines, string note)
    {
        MarketFile file = Files.Read(
            $"{Nodes}DEMAND_SECTION\n1 4\n{demand}\n3 7\n",
            new() { SkipLines = lines, SkipIncomplete = lines is null }
        );
        Assert.That(file.Rows(), Is.EqualTo(Files.Read("0,0,4\n4,5,7").Rows()));
        Assert.That(file.Summary, Does.Contain(note));
    }

    private static Market Read(string text) =>
        MarketFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "tiny.tsp").Market;
}
