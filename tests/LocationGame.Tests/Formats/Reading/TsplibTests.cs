using System.Text;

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

    private static Market Read(string text) =>
        MarketFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "tiny.tsp").Market;
}
