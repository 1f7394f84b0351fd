using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

/// <summary>What a table says about its numbers is applied, known to be harmless, or quoted.</summary>
public class QualifierTests
{
    private const string Unsigned = "\n70.5,33.25,9\n71.25,34.5,4\n",
        Signed = "\n-70.5,-33.25,9\n-71.25,-34.5,4\n";

    private static readonly (Point, Rational)[] SouthWest = Read("lon,lat,w" + Signed).Rows();

    [TestCase("Longitude (W),Latitude (S),w" + Unsigned, "counts west")]
    [TestCase("lon_w,lat_s,w" + Unsigned, "counts south")]
    [TestCase("Longitude West,Latitude South,w" + Unsigned, "counts west")]
    [TestCase("West Longitude,South Latitude,w" + Unsigned, "counts west")]
    [TestCase("lon (deg W),lat [°S],w" + Unsigned, "counts west")]
    [TestCase("lon (positive west),lat (degrees_south),w" + Unsigned, "counts west")]
    [TestCase("lon,lat,w\n70.5W,33.25S,9\n71.25W,34.5S,4", "hemisphere letters")]
    [TestCase("lon,lat,w\n70.5° W,33.25 °S,9\n-71.25°,34.5 South,4", "hemisphere letters")]
    [TestCase("x;y;w\nW 70,5°;S33,25;9\nW071,25;S 34,5;4", "hemisphere letters")]
    [TestCase("S33.25 W70.5 9\nS34.5 W71.25 4", "x = column 2")]
    [TestCase("33.25S,70.5W\t,9\n34.5S,71.25W,4", "x = column 2")]
    [TestCase("lon (W),lat (S),w\n70.5W,33.25S,9\n71.25W,34.5S,4", "hemisphere letters")]
    [TestCase("lon,E/W,lat,N/S,w\n70.5,W,33.25,S,9\n71.25,w,34.5,s,4", "hemisphere of x = 'E/W'")]
    [TestCase("lat_dir,lon_dir,lon,lat,w\nSouth,West,70.5,33.25,9\nSouth,West,-71.25,34.5,4", "'lat_dir'")]
    [TestCase("lon,,lat,,w\n70.5,W,33.25,S,9\n71.25,W,34.5,S,4", "hemisphere of y = column 4")]
    [TestCase("lon,lat,hemisphere,w\n70.5,33.25,SW,9\n71.25,34.5,SW,4", "hemisphere of y")]
    [TestCase("longitudeE7,latitudeE7,w\n-705000000,-332500000,9\n-712500000,-345000000,4", "by 0.0000001")]
    [TestCase("lon (microdegrees),lat (deg E6),w\n-70500000,-33250000,9\n-71250000,-34500000,4", "by 0.000001")]
    [TestCase("lon (arc seconds W),lat_arcmin,w\n253800,-1995,9\n256500,-2070,4", "by 1/3600")]
    [TestCase("lon (gon),lat (grads),w\n-235/3,-665/18,9\n-475/6,-115/3,4", "by 0.9")]
    public void WhatIsUnderstoodIsApplied(string text, string note)
    {
        MarketFile file = Read(text);
        Assert.That(file.Rows(), Is.EqualTo(SouthWest));
        Assert.That(file.Summary, Does.Contain(note));
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("x (km),y (m),w\n2,14000,9\n5,9000,4")]
    [TestCase("x_m,y_km,w\n2,0.014,9\n5,0.009,4")]
    [TestCase("x [ft],y [yards],w\n2,14/3,9\n5,3,4")]
    [TestCase("Easting (m),Northing (metres),Demand (kg per week)\n2,14,9\n5,9,4")]
    [TestCase("x (UTM 32N),y (EPSG:25832),Population (2010)\n2,14,9\n5,9,4")]
    [TestCase("x,y,w,unit,units,region\n2,14,9,km,3,West\n5,9,4,km,8,East")]
    public void LengthsAreInTheUnitOfX(string text)
    {
        Assert.That(Read(text).Rows(), Is.EqualTo(Read("2,14,9\n5,9,4").Rows()));
        Assert.That(Read(text).Warnings, Is.Empty);
    }

    [TestCase("lon (°E),lat (degrees_north),w")]
    [TestCase("Longitude (decimal degrees; WGS 84),Latitude (EPSG:4326),w")]
    [TestCase("pickup_longitude,pickup_latitude,w")]
    [TestCase("INTPTLON20,INTPTLAT20,w")]
    [TestCase("lon_1,lat_1,w")]
    [TestCase("# Shops in the south and west, within 5 km or 3 miles\nlon,lat,w")]
    public void HarmlessWordsAreSilent(string header)
    {
        Assert.That(Read(header + Signed).Rows(), Is.EqualTo(SouthWest));
        Assert.That(Read(header + Signed).Warnings, Is.Empty);
    }

    [TestCase("lon (W),lat,w" + Signed, "'lon (W)' are read without regard to 'W'")]
    [TestCase("lon (west negative),lat,w" + Unsigned, "'west', 'negative'")]
    [TestCase("lon (-W),lat,w" + Unsigned, "'-', 'W'")]
    [TestCase("lon (Ouest),lat,w" + Unsigned, "'Ouest'")]
    [TestCase("lon (grad),lat,w" + Unsigned, "'grad'")]
    [TestCase("s_lon,s_lat,w" + Unsigned, "'s_lat'")]
    [TestCase("lon_nad27,lat_nad27,w" + Unsigned, "'nad27'")]
    [TestCase("lon (EPSG:4807),lat,w" + Unsigned, "'EPSG:4807'")]
    [TestCase("x (100 m),y (m),w" + Unsigned, "'100'")]
    [TestCase("x (rad),y (rad),w" + Unsigned, "'rad'")]
    [TestCase("x (EPSG:3857),y,w" + Unsigned, "Mercator")]
    [TestCase("x,y,population (log)" + Unsigned, "'log'")]
    [TestCase("x,y,demand (000s)" + Unsigned, "'000'")]
    [TestCase("x,y,pop (per km2)" + Unsigned, "'km'")]
    [TestCase("# in radians\nlon,lat,w" + Unsigned, "line 1: the numbers are read without regard to 'radians'")]
    [TestCase("Longitudes are positive to the west\nlon,lat,w" + Unsigned, "'west'")]
    [TestCase("x,y,w\n# km, m, t" + Unsigned, "'km', 'm'")]
    [TestCase("lon,lat,side\n1,2,E\n1.5,2,W", "line 3: 'side' says 'W'")]
    [TestCase("1,N,2,E\n1.5,N,2,W", "column 4 says 'W'")]
    [TestCase("x,y,unit\n1,2,km\n1500,2000,m", "'unit', which holds 'km', 'm'")]
    [TestCase("lon,lat,given in\n1,1,rad\n1.1,1,rad", "'given in', which holds 'rad'")]
    [TestCase("x,y,w,srid\n1,2,3,3857\n4,5,6,3857", "Mercator")]
    [TestCase("lon,lon_min,lat,w\n70,30,33,9\n71,15,34,4", "'lon_min', which holds '30', '15'")]
    [TestCase("g\nSRID=4267;POINT(1 2)\nSRID=4267;POINT(2 2)", "'EPSG:4267' is taken as planar")]
    public void AnythingElseIsQuoted(string text, string warning) =>
        Assert.That(Read(text).Warnings, Has.Some.Contains(warning));

    [TestCase("lon (rad),lat (rad),w" + Unsigned, "'lon (rad)' is in 'rad'")]
    [TestCase("LONRAD,LATRAD,w" + Unsigned, "radians")]
    [TestCase("lon_radians,lat_radians,w" + Unsigned, "is in 'radians'")]
    [TestCase("lon (DDMM),lat (DDMM),w" + Unsigned, "is in 'DDMM'")]
    [TestCase("lon (km),lat (km),w" + Unsigned, "--planar")]
    [TestCase("lon,lat,w\nrad,rad,t" + Unsigned, "line 2: x 'rad' and y 'rad' stand in a row of units")]
    [TestCase("x,y\n33.2N,70.5W", "'N' does not fit the longitude")]
    [TestCase("lon,lat\n-70.5E,33.2N", "'E' does not fit the longitude '-70.5E'")]
    [TestCase("lon,lat,EW\n1,2,W\n3,4,", "line 3: the hemisphere '' does not fit")]
    public void WhatCannotBeDegreesIsRefused(string text, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain(cause));

    [TestCase("log_sales", 1)]
    [TestCase("logpop", 1)]
    [TestCase("sales_thousands", 1)]
    [TestCase("sales (x1000)", 1)]
    [TestCase("pop_max", 0)]
    [TestCase("POP2000", 0)]
    [TestCase("sales_west", 0)]
    public void AChosenDemandIsCheckedToo(string name, int warnings)
    {
        ReadOptions options = new() { Demand = name };
        Assert.That(Read($"x,y,{name}\n1,2,3", options).Warnings, Has.Count.EqualTo(warnings));
        Assert.That(Read(GeoJson(("1,2", $"\"{name}\":3")), options).Warnings, Has.Count.EqualTo(warnings));
    }

    [Test]
    public void ChosenCoordinatesAreCheckedToo()
    {
        ReadOptions options = new()
        {
            X = "1",
            Y = "2",
            Geographic = true,
        };
        Assert.That(Read("a (W),b (S),w" + Unsigned, options).Rows(), Is.EqualTo(SouthWest));
        Assert.That(Refusal(() => Read("a_rad,b_rad,w" + Unsigned, options)), Does.Contain("radians"));
    }

    [Test]
    public void ARowOfUnitsIsNotJustIncomplete() =>
        Assert.That(
            Read("x,y,w\nkm,m," + Unsigned, new() { SkipIncomplete = true }).Warnings.Single(),
            Does.Contain("'km', 'm'")
        );

    [Test]
    public void AHemisphereFarDownIsFound() =>
        Assert.That(
            Read("lon,lat,side\n" + string.Concat(Enumerable.Repeat("1,2,E\n", 150)) + "1,2,W").Warnings,
            Has.Some.Contains("line 152: 'side' says 'W'")
        );

    [TestCase(
        "hemisphere-column.csv",
        "town,lon,lat,w\nLondon,-0.13,51.5,8900\nNorwich,1.3,52.6,140\nBristol,-2.59,51.45,470"
    )]
    [TestCase(
        "west-in-header.csv",
        "town,lon,lat,w\nBoston,-71.06,42.36,650\nNYC,-74.01,40.71,8300\nAlbany,-73.76,42.65,99"
    )]
    [TestCase("hemisphere-letters.csv", "lon,lat\n-83.254321,40.512345\n-82.412345,41.134567\n-81.923456,40.298765")]
    public void FilesWithHemispheresGiveTheSignedMarket(string name, string meant) =>
        Assert.That(ReadFault(name).Market.Customers, Is.EqualTo(Read(meant).Market.Customers));
}
