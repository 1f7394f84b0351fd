using System.Text.RegularExpressions;
using static LocationGame.Tests.Files;
using static LocationGame.Tests.Tables;

namespace LocationGame.Tests;

/// <summary>
/// A table is read silently only when the evidence leaves one reading, and every cure that is named works.
/// </summary>
public class TableEvidenceTests
{
    [TestCase("4\n" + Four)]
    [TestCase("4\n2\n" + Spaced)]
    [TestCase("4 2\n" + Spaced)]
    [TestCase("2 4\n" + Four)]
    [TestCase("4 # customers\n" + Spaced)]
    [TestCase("4 2 # n and p\n" + Spaced)]
    [TestCase("4 2 120 0.5\n" + Spaced)]
    [TestCase("4,2\nx,y,w\n" + Four)]
    [TestCase("4\n" + Numbered)]
    [TestCase(" 1 99\n 4 2 30\n" + Numbered)]
    [TestCase(Header + "4,,,\n" + Towns)]
    [TestCase(
        "T\nVEHICLE\nNUMBER CAPACITY\n2 50\nCUSTOMER\n"
            + "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n"
            + "0 9 9 0 0 9 0\n1 2 14 9 0 9 1\n2 5 9 4 0 9 1\n3 6 17 2 0 9 1\n4 11 12 6 0 9 1\n"
    )]
    [TestCase("# w y x\n# units: t km km\n# by us\n9 14 2\n4 9 5\n2 17 6\n6 12 11\n")]
    [TestCase("# w (t) x (km) y (km)\n9 2 14\n4 5 9\n2 6 17\n6 11 12\n")]
    [TestCase("w,WKT\n9,POINT (2 14)\n4,point(5 9)\n2,POINT Z (6 17 80)\n6,MULTIPOINT ((11 12))\n")]
    [TestCase(
        "w,geom\n9,SRID=2154;POINT(2 14)\n4,SRID=2154;POINT(5 9)\n2,SRID=2154;POINT(6 17)\n6,SRID=2154;POINT(11 12)\n"
    )]
    [TestCase("x,y,w\n2,14,9,\n5,9,4\n6,17,2,,\n11,12,6\n")]
    [TestCase(Header + "Total Wine,2,14,9\nSum Valley,5,9,4\nC,6,17,2\nD,11,12,6\n")]
    public void OneReadingIsSilent(string text)
    {
        MarketFile file = Read(text);
        Assert.That(file.Rows(), Is.EqualTo(Read(Four).Rows()));
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("4,2,120\n" + Four, 0, "line 1: '4 2 120' is read as a customer, but may count", "--skip-lines 1", Four)]
    [TestCase("4,2,\n" + Four, 0, "line 1: '4 2' is left out as a count", "--skip-lines 1", Four)]
    [TestCase("2,2\n" + Places, 0, "may count the 4 rows", "--skip-lines 1", Places)]
    [TestCase(
        "5 2\n" + Spaced,
        2,
        "line 1: '5 2' is neither a row like the others nor the count",
        "--skip-lines 1",
        Four
    )]
    [TestCase("4,2, # n, # p\n" + Places, 2, "line 1: '4 2 # n # p' seems to count", "--skip-lines 1", Places)]
    [TestCase("4,2, # n, # sites\n" + Places + "1,1\n3,3\n", 2, "two lists, of 4 and 2", "--skip-lines 1,6-", Places)]
    [TestCase(Instances, 2, "line 8: the 4 rows that line 3 counts end here", "--skip-lines 8-", Four)]
    [TestCase(
        "0,1,2\n" + Four,
        0,
        "line 1: '0 1 2' is read as a customer, but may be a header",
        "--skip-lines 1",
        Four
    )]
    [TestCase("WKT,w\ntext,t\nPOINT (2 14),9\n", 2, "line 2: 'text' is not one point", "--skip-lines 2", "2,14,9")]
    [TestCase(Header + ",km,km,t\n" + Towns, 2, "line 2: x 'km'", "--skip-lines 2", Four)]
    [TestCase(Header + "Total,24,52,21\n" + Towns, 2, "line 2: by its name and its numbers", "--skip-lines 2", Four)]
    [TestCase(
        Header + Towns + "Total demand,0,0,21\n",
        0,
        "line 6: this row is read as a customer",
        "--skip-lines 6",
        Four
    )]
    [TestCase(Header + Towns + "Sum,24,52,21\nMean,6,13,5.3\n", 2, "line 6: by its name", "--skip-lines 6-7", Four)]
    [TestCase(
        Header + Towns + "Iomlán,24,52,21\n",
        0,
        "line 6: this row is read as a customer",
        "--skip-lines 6",
        Four
    )]
    [TestCase(Header + Towns + "Meán,6,13,5.25\n", 0, "sum or mean", "--skip-lines 6", Four)]
    [TestCase(
        "x,y,demand\n" + Four + "24,52,21\n",
        0,
        "line 6: this row is read as a customer",
        "--skip-lines 6",
        Four
    )]
    [TestCase(Header + Towns + "Total,1,1,1\n", 2, "named like a total", "--skip-lines 6", Four)]
    [TestCase(Header + "Soma,1,1,1\n" + Towns, 0, "named like a total", "--name none", "1,1,1\n" + Four)]
    [TestCase(Header + Towns + ",0,0,21\n", 0, "sum or mean", "--skip-lines 6", Four)]
    [TestCase(Header + Towns + "Iomlán,6,13,21\n", 0, "sum or mean", "--skip-lines 6", Four)]
    [TestCase(Header + Towns + "Total,,,21\n", 2, "line 6: x is empty", "--skip-incomplete", Four)]
    [TestCase(
        Header + "A,2,14,9\nB,5,9,4\nNorth,7,23,13\nC,6,17,2\nD,11,12,6\nSouth,17,29,8\nBoth,24,52,21\n",
        0,
        "line 4: this row is read as a customer, but holds the sum or mean of other rows, like 2 more",
        "--skip-lines 4,7-8",
        Four
    )]
    [TestCase(
        "x,y,w\n1.23,4.56,10.4\n7.89,1.01,20.4\n3.33,9.99,30.4\n12.46,15.55,61.3\n",
        0,
        "line 5: this row is read as a customer",
        "--skip-lines 5",
        "1.23,4.56,10.4\n7.89,1.01,20.4\n3.33,9.99,30.4\n"
    )]
    [TestCase(
        "name,x,y,pop\nLand,4,12,1577\nA,2,14,912\nB,5,9,444\nC,6,17,221\n",
        0,
        "line 2: this row is read as a customer",
        "--skip-lines 2",
        "2,14,912\n5,9,444\n6,17,221\n"
    )]
    [TestCase(
        "x,y,w,cost\n2,14,9,1\n7,7,1\n5,9,4,1\n",
        0,
        "line 3: this row has 3 cells",
        "--skip-lines 3",
        "2,14,9\n5,9,4"
    )]
    [TestCase("x,y,w,note\n2,14,9,000,\n5,9,4,\n", 0, "line 2: this row has 5 cells", "--skip-lines 2", "5,9,4")]
    [TestCase(
        "101 2 14\n102 5 9\n103 6 17\n104 11 12\n",
        0,
        "column 1 seems to number",
        "--x 2 --y 3 --name 1",
        Places
    )]
    [TestCase(
        "310 2 14\n322 5 9\n340 6 17\n377 11 12\n",
        0,
        "column 1 seems to number",
        "--x 2 --y 3 --name 1",
        Places
    )]
    [TestCase("4\n1 2 14\n2 5 9\n3 6 17\n4 11 12\n", 0, "read as their names", "--x 2 --y 3 --name 1", Places)]
    [TestCase("2 14 1\n5 9 2\n6 17 3\n11 12 4\n", 0, "column 3 counts the rows", "--name 3", Places)]
    [TestCase(Numbered, 2, "4 numeric columns", "--x 2 --y 3 --demand 4", Four)]
    [TestCase(
        "# x y w\n# y x w\n14 2 9\n",
        0,
        "line 1: this comment names the columns too",
        "--skip-lines 1",
        "2,14,9"
    )]
    [TestCase("2,14,$9\n5,9,$4\n6,17,$2\n11,12,$6\n", 2, "line 1: the demand '$9' has a currency", "--demand 3", Four)]
    [TestCase("x;y;w\n2;14;9,0 €\n5;9;4 €\n6;17;2 €\n11;12;6 €\n", 2, "a currency or a unit", "--demand 3", Four)]
    [TestCase("x,y,sales\n2,14,USD 9\n5,9,USD 4\n", 0, "'sales'", "--demand", "2,14,9\n5,9,4", "sales")]
    [TestCase("x,y,share\n2,14,9%\n5,9,4%\n", 0, "'share'", "--demand", "2,14,9\n5,9,4", "share")]
    [TestCase("x,y,sales\n2,14,'9\n5,9,'4\n", 0, "'sales'", "--demand", "2,14,9\n5,9,4", "sales")]
    [TestCase("X,Y,pop\n" + Degrees, 0, "could be degrees", "--geographic", "lon,lat,w\n" + Degrees)]
    [TestCase("X,Y,pop\n" + Degrees, 0, "could be degrees", "--planar", "x,y,demand\n" + Degrees)]
    [TestCase(
        "WKT\nPOINT (10.7 59.9)\nPOINT (11.3 59.1)\n",
        0,
        "degrees",
        "--geographic",
        "lon,lat\n10.7,59.9\n11.3,59.1"
    )]
    [TestCase(
        "47.6,-122.3,5\n45.5,-122.7,3\n46.6,-120.5,1\n",
        0,
        "latitude comes first",
        "--x 2 --y 1 --demand 3 --geographic",
        "lat,lon,w\n47.6,-122.3,5\n45.5,-122.7,3\n46.6,-120.5,1\n"
    )]
    [TestCase("X,1,2\nY,3,4\n", 2, "transposed", "--name", "1,2\n3,4", "1")]
    public void ADoubtNamesAFlagThatCuresIt(
        string text,
        int exit,
        string doubt,
        string cure,
        string meant,
        string value = null
    )
    {
        CommandLine doubted = Weber(text),
            cured = Weber(text, value is null ? cure.Split(' ') : [cure, value]);
        Assert.That(doubted.Exit, Is.EqualTo(exit), doubted.Notes);
        Assert.That(doubted.Notes, Does.Contain(doubt).And.Match(Regex.Escape(cure) + "[ .,;]"));
        Assert.That(cured.Notes, Does.Not.Contain("warning"));
        Assert.That(cured.Json["cost"].ToString(), Is.EqualTo(Weber(meant).Json["cost"].ToString()));
    }

    [TestCase("x,2,5,6\ny,14,9,17\ndemand,9,4,2\n", "transposed")]
    [TestCase(",A,B\nx,2,5\ny,14,9\nsales,9,4\n", "transposed")]
    [TestCase("id\tWKT\n1\tPOLYGON ((1 2, 3 4, 5 0, 1 2))\n", "not a point")]
    [TestCase("name,A,B\nlat,14,9\nlon,2,5\n", "transposed")]
    [TestCase("2 5 6 11 3\n14 9 17 12 1\n", "transposed")]
    [TestCase("1 (2,14) 9\n2 (5,9) 4\n", "brackets")]
    [TestCase("1,\"[2, 14]\",9\n2,\"[5, 9]\",4\n", "brackets")]
    [TestCase("(2, 14)\n(5, 9)\n", "brackets")]
    [TestCase("g\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 2)\n", "line 3: 'SRID=3857;POINT(1 2)' is not one point")]
    [TestCase("a_lon,a_lat,b_lon,b_lat\n1,2,3,4\n", "'a_lon', 'b_lon' could be x")]
    public void WhatNoFlagMendsIsRefused(string text, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain(cause));

    [TestCase("INTPTLONG,INTPTLAT")]
    [TestCase("long_dd,lat_dd")]
    [TestCase("Longitude_WGS84,Latitude_WGS84")]
    [TestCase("pickup_longitude,pickup_latitude")]
    [TestCase("Länge,Breite")]
    [TestCase("Position (lon),Position (lat)")]
    public void LongerNamesOfDegreesAreProjected(string names) =>
        Assert.That(Read($"{names},w\n{Degrees}").Rows(), Is.EqualTo(Read($"lon,lat,w\n{Degrees}").Rows()));

    [TestCase("along", "lateral")]
    [TestCase("lon_km", "lat_km")]
    public void NamesThatOnlyHoldSuchLettersArePlanar(string x, string y) =>
        Assert.That(Read($"{x},{y},w\n{Four}", new() { X = x, Y = y }).Projection, Is.Null);

    [Test]
    public void APointsSystemSaysWhetherItIsInDegrees() =>
        Assert.That(
            Read("g\nSRID=4326;POINT(10.7 59.9)\nSRID=4326;POINT(11.3 59.1)\n").Rows(),
            Is.EqualTo(Read("lon,lat\n10.7,59.9\n11.3,59.1").Rows())
        );

    [Test]
    public void WhatTheToolkitWritesIsReadWithNoWarning() =>
        Gen.Select(Gen.Int[-4, 4], Gen.Int[-4, 4], Gen.Int[1, 5])
            .Array[1, 6]
            .ForAll(3000, rows =>
            {
                var market = Market.Of(rows.Select(row => new Customer(new(row.Item1, row.Item2), row.Item3)));
                MarketFile file = Read(market.ToCsv());
                Assert.That(file.Market.Customers, Is.EqualTo(market.Customers));
                Assert.That(file.Warnings, Is.Empty);
            });

    [Test]
    public void AnyTableWithAnyFlagsGivesAMarketOrARefusal()
    {
        string[] pieces =
            "0|1|2|3|4|1.5|,|,|,| | |\n|\n|\n|# |x|y|NA|$|kg|Total|POINT (1 2)|SRID=1;|(|)|lat_a|lon_a".Split('|');
        ReadOptions[] options =
        [
            new(),
            new() { SkipIncomplete = true },
            new() { SkipLines = "2", Demand = "3" },
            new() { X = "1" },
            new()
            {
                X = "2",
                Y = "1",
                Name = "none",
                SkipIncomplete = true,
            },
        ];
        Gen.Select(Gen.Int[0, pieces.Length - 1].Array[0, 30], Gen.Int[0, options.Length - 1], Gen.Bool)
            .ForAll(20_000, drawn =>
            {
                string text =
                    string.Concat(drawn.Item1.Select(index => pieces[index])) + (drawn.Item3 ? "\n" + Four : "");
                try
                {
                    Assert.That(Read(text, options[drawn.Item2]).Summary, Does.Contain("total demand"));
                }
                catch (MarketFileException refusal)
                {
                    Assert.That(refusal.Message, Does.StartWith("file"));
                }
            });
    }

    [Test]
    public void ExamplesAndCasesHaveNoWarning() =>
        Assert.That(
            Directory
                .GetFiles(Repository.At("examples"), "*.csv")
                .Concat(Repository.CaseNames.Select(Repository.CasePath))
                .SelectMany(path => MarketFile.Read(path).Warnings),
            Is.Empty
        );

    [TestCase("x,y\n0,100\n100,0\n100,100\n")]
    [TestCase("x,y\n0,0\n1.3,2.7\n5.1,0.4\n6.4,3.1\n")]
    [TestCase("x,y,w\n0,1,1\n1,0,1\n1,1,2\n")]
    [TestCase("x,y\n2,7\n1,0\n1,1\n")]
    public void CoincidencesInSmallMarketsAreSilent(string text) => Assert.That(Read(text).Warnings, Is.Empty);
}
