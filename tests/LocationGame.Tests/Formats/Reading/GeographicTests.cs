using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class GeographicTests
{
    private const string Cities = "name,lat,lon,population\nA,48.5,2.25,3\nB,-0.5,3.75,4\n";

    private static readonly string Features = GeoJson(
        ("2.25,48.5,100", "\"Name\":\"A\",\"demand\":3"),
        ("3.75,-0.5", "\"Name\":\"B\",\"demand\":\"4\"")
    );

    [Test]
    public void EveryFormatGivesTheSamePlaces()
    {
        MarketFile table = Read(Cities);
        const string Geo =
            "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\nA 48.30 2.15\nB -0.30 3.45\nDEMAND_SECTION\nA 3\nB 4\n";
        Assert.That(Read(Features).Market.Customers, Is.EqualTo(table.Market.Customers));
        Assert.That(Read(Geo).Market.Customers, Is.EqualTo(table.Market.Customers));
        Assert.That(Read("2.25,48.5,3\n3.75,-0.5,4", new() { Geographic = true }).Rows(), Is.EqualTo(table.Rows()));
        Assert.That(table.Summary, Does.Contain("azimuthal equidistant").And.Contain("about the projected points"));
        Assert.That(table.Warnings.Single(), Does.Contain("distortion"));
    }

    [Test]
    public void PlanarTakesTheNumbersAsTheyAre()
    {
        MarketFile file = Read(Features, new() { Planar = true });
        Assert.That(file.Projection, Is.Null);
        Assert.That(file.Rows(), Is.EqualTo(Read("2.25,48.5,3\n3.75,-0.5,4").Rows()));
    }

    // A degree of the equator is 2πa / 360, and of a meridian at the pole 2πa² / 360b.
    [TestCase("179.5,0\n-179.5,0", 111.3195)]
    [TestCase("359.5,0\n0.5,0", 111.3195)]
    [TestCase("10,89.5\n-170,89.5", 111.6940)]
    [TestCase("77,-90\n0,-89", 111.6939)]
    public void DistancesHoldAcrossTheAntimeridianAndThePoles(string rows, double kilometres)
    {
        MarketFile file = Read("lon,lat\n" + rows);
        double distance = Math.Sqrt(ExactNumber.ToDouble(file.Rows()[0].Item1.SquaredDistanceTo(file.Rows()[1].Item1)));
        Assert.That(distance, Is.EqualTo(kilometres).Within(kilometres * file.Projection.WorstDistortion));
        Assert.That(file.Projection.WorstDistortion, Is.LessThan(1e-4));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void ProjectingAndReturningFindsThePlace() =>
        Gen.Select(Gen.Int[-179, 179], Gen.Int[-85, 85])
            .Array[1, 5]
            .ForAll(200, places =>
            {
                var projection = MapProjection.Around(
                    places.Select(place => ((double)place.Item1, (double)place.Item2))
                );
                foreach ((int longitude, int latitude) in places)
                {
                    Point at = projection.ToPlane(longitude, latitude);
                    (double east, double north) = projection.ToDegrees(
                        ExactNumber.ToDouble(at.X),
                        ExactNumber.ToDouble(at.Y)
                    );
                    Assert.That(double.Hypot(east - longitude, north - latitude), Is.LessThan(2e-5));
                }
            });

    [Test]
    public void WithNoDemandPropertyEachPointCountsOnce()
    {
        string text = GeoJson(("1,2", "\"rank\":2,\"pop_max\":50"));
        Assert.That(Read(text).Market.TotalDemand, Is.EqualTo(Rational.One));
        Assert.That(Read(text).Warnings.Single(), Does.Contain("'pop_max', 'rank'").And.Contain("--demand"));
        Assert.That(Read(text, new() { Demand = "pop_max" }).Market.TotalDemand, Is.EqualTo((Rational)50));
    }

    [TestCase("\"4\"", "null", "feature 2: the demand property 'demand' is empty")]
    [TestCase("\"Point\"", "\"Polygon\"", "feature 1: the geometry is a 'Polygon'")]
    [TestCase("48.5", "148.5", "--planar")]
    [TestCase("\"features\"", "\"crs\":{\"properties\":{\"name\":\"EPSG:27700\"}},\"features\"", "--planar")]
    [TestCase("-0.5", "-0.5.", "line 2: this is not valid JSON")]
    public void FaultsInGeoJsonAreNamed(string sound, string spoilt, string message) =>
        Assert.That(Refusal(() => Read(Features.Replace(sound, spoilt))), Does.Contain(message));

    [Test]
    public void LatitudeAsXIsRefused() =>
        Assert.That(Refusal(() => Read(Cities, new() { X = "lat", Y = "lon" })), Does.Contain("--planar"));
}
