using System.Globalization;
using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class DelimitedTextTests
{
    private static readonly Dictionary<string, string> Forms = new()
    {
        ["clean"] = Clean,
        ["semicolons"] = Clean.Replace(',', ';'),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["aligned"] = "   x     y  demand\n 1.5    -2 \t 1200 \n   3  4.25  7\n5 6 2",
        ["padded"] = Clean.Replace(",", " , "),
        ["decimal commas"] = Clean.Replace(',', ';').Replace('.', ','),
        ["decimal commas in quotes"] = "x,y,demand\n\"1,5\",-2,1200\n3,\"4,25\",7\n5,6,2\n",
        ["decimal commas between spaces"] = "1,5 -2 1200\n3 4,25 7\n5 6 2\n",
        ["thousands by commas"] = Clean.Replace("1200", "\"1,200\""),
        ["thousands by points"] = "x;y;demand\n1,5;-2;1.200\n3;4,25;7\n5;6;2\n",
        ["thousands by spaces"] = "1,5\t-2\t1 200\n3\t4,25\t7\n5\t6\t2\n",
        ["thousands by apostrophes"] = Clean.Replace("1200", "1'200.00"),
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["sep line"] = "sep=:\r\n" + Clean.Replace(',', ':'),
        ["comments"] = "# it's \"ours\n% more\n" + Clean.Replace("\n3", "\n# north\n3"),
        ["titles"] = "Customers, by x and y\nExported 2024-03-01\n\n" + Clean,
        ["title and no header"] = "Customers\n" + Clean[11..],
        ["empty rows"] = ",,\n" + Clean.Replace("\n", "\n,,\n\n"),
        ["empty columns"] = ",,x,y,demand,\n,,1.5,-2,1200,\n,,3,4.25,7,\n,,5,6,2,\n",
        ["all quoted"] = "\"" + Clean.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"") + "\"",
        ["Unicode minus"] = Clean.Replace('-', '\u2212'),
        ["no header"] = Clean[11..],
        ["fractions and exponents"] = "3/2,-2e0,1.2E+03\n+3,17/4,7.\n5,6,2\n",
        ["order, case and extras"] =
            "Weight,Note,NORTHING (m),Easting (m)\n1200,\"a,\nb\",-2,1.5\n7,,4.25,3\n2,5\" pipe,6,5\n",
        ["pandas index"] = ",x,y,w\n0,1.5,-2,1200\n1,3,4.25,7\n2,5,6,2\n",
        ["pandas array"] = ",0,1,2\n0,1.5,-2,1200\n1,3,4.25,7\n2,5,6,2\n",
        ["R write.table"] = "\"x\" \"y\" \"q\"\n\"4\" 1.5 -2 1200\n\"9\" 3 4.25 7\n\"2\" 5 6 2\n",
        ["R print"] = "    x    y    q\n1 1.5 -2 1200\n2 3 4.25 7\n3 5 6 2\n",
        ["R matrix"] = "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1.5,-2,1200\n\"2\",3,4.25,7\n\"3\",5,6,2\n",
        ["NumPy header"] = "# y x demand\n-2,1.5,1200\n4.25,3,7\n6,5,2\n",
        ["names and no header"] = "Old Town,1.5,-2,1200\nB,3,4.25,7\nC,5,6,2\n",
    };

    [TestCaseSource(nameof(FormNames))]
    public void EachFormGivesTheCleanResult(string form)
    {
        MarketFile file = Read(Forms[form]);
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void EncodingsKeepNames(
        [Values("utf-8", "utf-16", "utf-16BE", "windows-1252")] string name,
        [Values] bool marked
    )
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes("x,y,demand,name\n1.5,-2,1200,Zürich\n3,4.25,7,\"“A”, \"\"B\"\"\"\n5,6,2,€\n");
        MarketFile file = Read([.. marked ? encoding.GetPreamble() : [], .. bytes]);
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Names(), Is.EqualTo(new[] { "Zürich", "“A”, \"B\"", "€" }));
    }

    [Test]
    public void TheLocalePlaysNoPart([Values("", "tr-TR", "de-DE")] string culture)
    {
        const string Text = "ID,LONGITUDE,LATITUDE,WEIGHT\na,-1.5,2.25,3\nb,-2,3,4\n";
        string usual = Read(Text).Summary;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            Assume.That(
                culture == "" || CultureInfo.GetCultures(CultureTypes.AllCultures).Any(known => known.Name == culture)
            );
            CultureInfo.CurrentCulture = new(culture)
            {
                NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" },
            };
            Assert.That(Read(Text).Summary, Is.EqualTo(usual));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [TestCase("x;y\n1,234;5\n", "line 2", "--decimal")]
    [TestCase("x;y\n1.234;5\n", "line 2", "--decimal")]
    [TestCase("x;y\n1.5;5\n2,5;1\n", "line 3", "'1.5' in line 2")]
    [TestCase("1,5 200,5\n", "file", "--delimiter")]
    [TestCase("x,y\n1,5,2,5\n", "line 2", "4 cells")]
    [TestCase("x,y\n7,2,5\n3,4,1\n9,9,9\n", "line 2", "3 cells")]
    [TestCase("id x y w\n1 2 3 4\n2 3 4\n", "line 3", "3 cells")]
    [TestCase("a,b,c\n1,2,3\n", "line 1", "--x")]
    [TestCase("1,2,3,4\n", "line 1", "--x")]
    [TestCase("x,y,lon,lat\n1,2,3,4\n", "line 1", "--x")]
    [TestCase("x,y,weight,population\n1,2,3,4\n", "line 1", "--demand")]
    [TestCase("1,abc\n2,3\n", "line 1", "start it with #")]
    [TestCase("NaN,NaN\n2,3\n", "line 1", "start it with #")]
    [TestCase("5\n2,3\n", "line 1", "start it with #")]
    [TestCase("1,2\nx,y\n2,3\n", "line 1", "start it with #")]
    [TestCase("1,2,NA\n2,3,4\n", "line 1", "'NA'")]
    [TestCase("x,y,demand\n1,2,\n", "line 2", "the demand is empty")]
    [TestCase("name,x,y,w\nA,1,2,3\nB,2,2,3\nTotal,3,4,6\n", "line 4", "total")]
    [TestCase("x,y\r\n1,2\r\n#N/A,3\r\n", "line 3", "'#N/A'")]
    [TestCase("x,y\n1,2\n1,\u001b[2J\n", "line 3", "'\ufffd[2J'")]
    [TestCase("x,y\n#DIV/0!,3\n1,2\n", "line 2", "'#DIV/0!'")]
    [TestCase("", "file", "no customer")]
    public void RefusalsNameThePlaceAndTheCause(string text, string place, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain(place + ":").And.Contain(cause));

    [TestCase("x,y,sales\n1,2,3\n", "'sales'")]
    [TestCase("name,x,y\n#1 Store,1,2\nB,3,4\n", "line 2: left out 1 comment")]
    [TestCase("name,x,y\n\",1,2\n\",3,4\n", "stray quotes")]
    [TestCase("1,7,2\n2,5,3\n3,1,1\n4,9,9\n", "--x 2 --y 3")]
    [TestCase("x\ty\n1.234\t5\n", "--decimal comma")]
    public void DoubtsAreWarnedOf(string text, string warning) =>
        Assert.That(Read(text).Warnings.Single(), Does.Contain(warning));

    [TestCase("a,b,c\n1200,1.5,-2\n7,3,4.25\n2,5,6\n", "--x b --y C --demand 1")]
    [TestCase("9,1.5,-2,1200\n9,3,4.25,7\n9,5,6,2\n", "--x 2 --y 3 --demand 4 --name 1")]
    [TestCase("x;y;w\n1,500;-2;1.200\n3;4,250;7\n5;6;2\n", "--decimal comma --delimiter semicolon --encoding latin1")]
    [TestCase("lat,lon,pop\n-2,1.5,1200\n4.25,3,7\n6,5,2\n", "--planar")]
    public void FlagsSettleWhatIsOpen(string text, string flags)
    {
        string Cost(string input, params string[] more) =>
            CommandLine.Pipe(input, ["weber", "-", "--format", "json", .. more]).Json["cost"].ToString();
        Assert.That(Cost(text, flags.Split(' ')), Is.EqualTo(Cost(Clean)));
    }

    [Test]
    public void DemandsCanBeIgnored() =>
        Assert.That(Read(Clean, new() { Demand = ReadOptions.None }).Market.TotalDemand, Is.EqualTo((Rational)3));

    [Test]
    public void CustomersKeepTheirRowNumbersWhenRowsVanish()
    {
        MarketFile file = Read("x,y,w\n0,0,0\n1,1,1\n1,1,2\n2,2,1\n");
        Assert.That(file.Names(), Is.EqualTo(new[] { "2", "4" }));
        Assert.That(
            file.Summary,
            Is.EqualTo(
                "file: comma-separated text; x = 'x', y = 'y', demand = 'w'; "
                    + "2 customers, 1 repeated place merged, 1 row of zero demand left out; "
                    + "total demand 4; first customer at (1, 1) with demand 1"
            )
        );
    }

    [Test]
    public void LimitsAreRefused()
    {
        Assert.That(
            Refusal(() => Read(new StringBuilder().Insert(0, "1,2\n", MarketFile.MaxRows + 1).ToString())),
            Does.Contain("2,000,000 rows")
        );
        Assert.That(Refusal(() => Read("x,y\n1," + new string('7', 201))), Does.Contain("200 characters"));
        Assert.That(Refusal(() => Read("x,y\n1," + new string('7', 2_000_000))), Does.Contain("1,000,000 characters"));
        Assert.That(Refusal(() => Read("x,y\n1,1e-401")), Does.Contain("±400"));
    }

    private static string[] FormNames() => [.. Forms.Keys];
}
