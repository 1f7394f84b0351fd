using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class GeoJsonTests
{
    private const string First = "{'type':'Point','coordinates':[10,50]}",
        Second = "{'type':'Point','coordinates':[11,51]}",
        Both = "{'type':'MultiPoint','coordinates':[[10,50],[11,51]]}",
        Feature = "{'type':'Feature','geometry':";

    private static readonly (Point, Rational)[] TwoPlaces = Read("lon,lat\n10,50\n11,51").Rows();

    [TestCase(Both)]
    [TestCase($"{{'features':[{{'type':'feature','geometry':{First}}},{{'geometry':{Second}}}]}}")]
    [TestCase($"{Feature}{Both},'properties':null}}")]
    [TestCase($"{{'type':'GeometryCollection','geometries':[{First},{Second}]}}")]
    [TestCase($"{First}\n{Second}\n")]
    [TestCase($"\u001e{Feature}{First}}}\n\u001e{Feature}{Second}}}\n")]
    [TestCase($"\ufeff[{Feature}{First}}},{Feature}{Second}}}]")]
    public void PointsAreReadInAnyWrapping(string text)
    {
        MarketFile file = ReadJson(text);
        Assert.That(file.Rows(), Is.EqualTo(TwoPlaces));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void ASequenceGivesWhatATableGives() =>
        Assert.That(ReadFault("sequence.geojsonl").Rows(), Is.EqualTo(ReadFault("lonlat.csv").Rows()));

    [Test]
    public void SeveralPointsCannotShareADemand()
    {
        const string Text = $"{Feature}{Both},'properties':{{'name':'A','demand':6}}}}";
        Assert.That(
            Refusal(() => ReadJson(Text)),
            Does.Contain("feature 1: its 2 points").And.Contain("--demand none")
        );
        Assert.That(ReadJson(Text, new() { Demand = "none" }).Names(), Is.EqualTo(new[] { "A (1)", "A (2)" }));
    }

    [Test]
    public void AFeaturesIdNamesIt([Values(null, "id")] string choice) =>
        Assert.That(ReadFault("numids.geojson", new() { Name = choice }).Names(), Is.EqualTo(new[] { "3", "1", "2" }));

    [Test]
    public void ANullGeometryOfNoDemandIsNoCustomer()
    {
        MarketFile file = ReadFault("nullgeom.geojson");
        Assert.That(file.Rows(), Is.EqualTo(Read("lon,lat\n10,50\n11,50").Rows()));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void ANullGeometryWithADemandIsLeftOutWithAWarning()
    {
        const string Text = $"{First}\n{Feature}null}}\n{Second}";
        Assert.That(ReadJson(Text).Rows(), Is.EqualTo(TwoPlaces));
        Assert.That(ReadJson(Text).Warnings.Single(), Does.Contain("feature 2: left out 1 feature"));
        Assert.That(ReadJson(Text, new() { SkipIncomplete = true }).Warnings, Is.Empty);
    }

    [TestCase("2", "1 feature skipped")]
    [TestCase(null, "1 incomplete feature left out")]
    public void FeaturesAreLeftOutOnRequest(string lines, string note)
    {
        string text = GeoJson(("10,50", "'w':1"), ("3,4", "'w':null"), ("11,51", "'w':1"));
        MarketFile file = ReadJson(text, new() { SkipLines = lines, SkipIncomplete = lines is null });
        Assert.That(file.Rows(), Is.EqualTo(TwoPlaces));
        Assert.That(file.Summary, Does.Contain(note));
    }

    [TestCase("'9000'", 1)]
    [TestCase("'$1,200.50'", 1)]
    [TestCase("'1 200,5 €'", 1)]
    [TestCase("'NOK 300'", 1)]
    [TestCase("'12 kg'", 1)]
    [TestCase("{'2020':5}", 1)]
    [TestCase("'2020-01-31'", 0)]
    [TestCase("'12 Main Street'", 0)]
    [TestCase("'A1'", 0)]
    public void AnUnusedAmountGetsAWarning(string value, int warnings) =>
        Assert.That(ReadJson(GeoJson(("1,2", $"'sales':{value}"))).Warnings, Has.Exactly(warnings).Contains("'sales"));

    [Test]
    public void ADemandInTextNeedsItsDecimalMark()
    {
        string text = GeoJson(("1,2", "'w':'1.200'"), ("3,4", "'w':2.5"));
        Assert.That(ReadJson(text).Warnings.Single(), Does.Contain("feature 1: '1.200' is read as a decimal"));
        Assert.That(ReadJson(text, new() { DecimalMark = ',' }).Market.TotalDemand, Is.EqualTo(new Rational(2405, 2)));
        Assert.That(Refusal(() => ReadJson(text.Replace("1.200", "1,200"))), Does.Contain("--decimal"));
    }

    [Test]
    public void ABareGeometryKeepsItsDemand() =>
        Assert.That(
            ReadJson("{'type':'Point','coordinates':[1,2],'demand':5}").Rows()[0].Item2,
            Is.EqualTo((Rational)5)
        );

    [Test]
    public void AProjectedLayerIsPlanarAndKeepsItsSystem()
    {
        MarketFile file = ReadFault("utm.geojson");
        Assert.That(file.Rows()[0], Is.EqualTo((Point.Parse("597868.4,6642681.5"), (Rational)9000)));
        Assert.That(file.Market.Georeference, Is.EqualTo(new NamedSystem("urn:ogc:def:crs:EPSG::25832")));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void WebMercatorGetsAWarning() =>
        Assert.That(ReadJson(InSystem(3857)).Warnings.Single(), Does.Contain("distorts distances"));

    [Test]
    public void SystemsCannotBeMixed() =>
        Assert.That(Refusal(() => ReadJson(InSystem(25832) + InSystem(25833))), Does.Contain("feature 2: its coord"));

    [Test]
    public void TheNestingLimitIsNamed()
    {
        static string Nested(int depth) => $"{Feature}{First},\n'deep':{new('[', depth)}{new(']', depth)}}}";
        Assert.That(ReadJson(Nested(63)).Rows(), Has.Length.EqualTo(1));
        Assert.That(Refusal(() => ReadJson(Nested(64))), Does.Contain("line 2: the JSON is nested more than 64"));
    }

    [Test]
    public void FeaturesAreCountedBeforeTheyAreBuilt()
    {
        string text = new StringBuilder("{'features':[").Insert(13, "{},", MarketFile.MaxRows) + "{}]}";
        Assert.That(Refusal(() => ReadJson(text)), Does.Contain("more than 2,000,000 rows"));
    }

    private static string InSystem(int code) =>
        $"{{'type':'Point','crs':{{'properties':{{'name':'EPSG:{code}'}}}},'coordinates':[500000,6000000]}}";
}
