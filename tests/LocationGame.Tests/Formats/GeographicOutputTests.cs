using System.Text.Json.Nodes;

namespace LocationGame.Tests;

public class GeographicOutputTests
{
    [Test]
    public void AProjectedInputKeepsItsSystem()
    {
        Assert.That(
            (string)Solve("utm.geojson", "--planar")["crs"]["properties"]["name"],
            Is.EqualTo("urn:ogc:def:crs:EPSG::25832")
        );
        Assert.That(Solve("line.geojson")["crs"], Is.Null);
    }

    [Test]
    public void CustomersAndSitesAtThemKeepTheirOwnDegrees()
    {
        JsonNode[] features = [.. Solve("lonlat.csv")["features"].AsArray()];
        static string Place(JsonNode feature) => feature["geometry"]["coordinates"].ToJsonString();
        string[] customers =
        [
            .. features.Where(feature => (string)feature["properties"]["role"] == "customer").Select(Place),
        ];
        Assert.That(
            customers,
            Is.EqualTo(new[] { "[10.75,59.91]", "[11.39,59.12]", "[10.2,59.74]", "[10.47,61.11]", "[9.61,59.21]" })
        );
        Assert.That(features.Take(2).Select(Place), Is.SubsetOf(customers));
    }

    [TestCase("179.9,-16.8 -179.9,-16.7 177.4,-17.8 177.5,-17.6", 2)]
    [TestCase("180,10 -179,11 170,10", 1)]
    [TestCase("179,10 -180,11 170,10", 1)]
    [TestCase("178,10 183,11 150,10", 2)]
    public void NoLineJumpsAcrossTheAntimeridian(string rows, int mostParts)
    {
        (double, double)[][][] paths = Paths(
            CommandLine.Pipe("lon,lat\n" + rows.Replace(' ', '\n'), "solve", "-", "--format", "geojson").Json
        );
        Assert.That(paths.Max(path => path.Length), Is.EqualTo(mostParts));
        foreach ((double Longitude, double Latitude)[] part in paths.SelectMany(path => path))
        {
            Assert.That(
                part.Select(at => at.Longitude),
                Has.Some.Not.EqualTo(part[0].Longitude).And.All.InRange(-180, 180)
            );
            Assert.That(part.Zip(part.Skip(1), (a, b) => Math.Abs(a.Longitude - b.Longitude)), Is.All.LessThan(10));
        }

        foreach ((double Longitude, double Latitude)[][] path in paths.Where(path => path.Length == 2))
        {
            Assert.That(
                (Math.Abs(path[1][0].Longitude), path[1][0]),
                Is.EqualTo((180, (-path[0][^1].Longitude, path[0][^1].Latitude)))
            );
        }
    }

    [Test]
    public void ALongSegmentIsFollowedToAboutAMetre()
    {
        MarketFile file = MarketFile.Read(Repository.Fault("files/line.geojson"));
        (double Longitude, double Latitude)[] line = Paths(Solve("line.geojson"))[0][0];
        Point Plane((double Longitude, double Latitude) at) => file.Projection.ToPlane(at.Longitude, at.Latitude);
        Point start = Plane(line[0]),
            along = Plane(line[^1]).Minus(start);
        IEnumerable<double> offsets = line.Zip(line.Skip(1), (a, b) =>
            ExactNumber.ToDouble(
                along.Cross(Plane(((a.Longitude + b.Longitude) / 2, (a.Latitude + b.Latitude) / 2)).Minus(start))
            ) / Math.Sqrt(ExactNumber.ToDouble(along.Dot(along)))
        );
        Assert.That(offsets.Select(Math.Abs), Is.All.LessThan(0.0015));
        Assert.That(line, Has.Length.InRange(20, 400));
    }

    [Test]
    public void ASpreadsheetCanReadTheNames()
    {
        static string Csv(string name) =>
            Market.Of(new Customer((0, 0), 1, name), new Customer((1, 0), 1)).Solve().ToCsv();
        Assert.That(Csv("Tromsø\r\nNord"), Does.Contain(",Tromsø Nord,"));
        Assert.That((Csv("Tromsø")[0], Csv("Oslo")[0]), Is.EqualTo(('\ufeff', 'l')));
    }

    private static JsonNode Solve(string name, params string[] flags) =>
        CommandLine.Run(["solve", Repository.Fault($"files/{name}"), "--format", "geojson", .. flags]).Json;

    private static (double, double)[][][] Paths(JsonNode collection) =>
        [
            .. from feature in collection["features"].AsArray()
            let geometry = feature["geometry"]
            where (string)geometry["type"] != "Point"
            let parts = (string)geometry["type"] == "LineString"
                ? [geometry["coordinates"]]
                : geometry["coordinates"].AsArray().ToArray()
            select parts
                .Select(part => part.AsArray().Select(at => ((double)at[0], (double)at[1])).ToArray())
                .ToArray(),
        ];
}
