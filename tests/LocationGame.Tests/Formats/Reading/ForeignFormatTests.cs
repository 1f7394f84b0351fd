using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class ForeignFormatTests
{
    [TestCase("calc.ods", "OpenDocument")]
    [TestCase("esri.json", "Esri JSON")]
    [TestCase("matlab.m", "MATLAB")]
    [TestCase("mathematica.m", "Mathematica")]
    public void FilesAreNamed(string name, string format) =>
        Assert.That(Refusal(() => ReadFault(name)), Does.Contain(format).And.Contain("not read"));

    [TestCase("{\"type\":\"Topology\",\"objects\":{}}", "TopoJSON")]
    [TestCase("% places\r\nP = [2 14 9;\r\n5 9 4];\r\nplot(P)", "MATLAB")]
    [TestCase("[2 14 9; 5 9 4]", "MATLAB")]
    [TestCase("(* places *)\npoints = {{2, 14},\n{5, 9}};", "Mathematica")]
    [TestCase("[[ 2 14  9]\n [ 5  9  4]]", "NumPy")]
    [TestCase("<?xml version='1.0'?>\n<kml></kml>\n", "KML")]
    [TestCase("<gpx><wpt lat='1' lon='2'/></gpx>", "GPX")]
    [TestCase("<!DOCTYPE html>\n<p>1,2\n3,4</p>", "HTML")]
    [TestCase("<points/>", "XML")]
    [TestCase("%PDF-1.7\n1 0 obj", "PDF")]
    [TestCase("MATLAB 5.0 MAT-file\0", ".mat")]
    [TestCase("\0\0'\n\0\0", "shapefile")]
    [TestCase("SQLite format 3\0", "SQLite")]
    [TestCase("PAR1\u0015\0", "Parquet")]
    [TestCase("ARROW1\0\0", "Feather")]
    [TestCase("\u0093NUMPY\u0001\0", "NumPy")]
    [TestCase("\u0089HDF\r\n\u001a\n\0", "HDF5")]
    [TestCase("BZh91AY&SY", "bzip2")]
    [TestCase("\u00fd7zXZ\0", "xz")]
    public void SignaturesAreNamed(string start, string format) =>
        Assert.That(Refusal(() => Read(Encoding.Latin1.GetBytes(start))), Does.Contain(format).And.Contain("not read"));

    [Test]
    public void RDataIsNamedInsideItsGzip() =>
        Assert.That(Refusal(() => Read(Gzip("X\n\0\0\0\u0003"u8.ToArray()))), Does.Contain("R data"));

    [TestCase("shops.shp", "zipped shapefile")]
    [TestCase("shops.csv", "zip archive")]
    public void ArchivesAreNamed(string entry, string format) =>
        Assert.That(Refusal(() => Read(Zip([(entry, Clean)]))), Does.Contain(format));

    [Test]
    public void ATableUnderAnyTitleIsStillATable(
        [Values("PAR1", "MATLAB export", "BZh", "[Customers]", "[2020] survey", "<b>Shops</b>", "range = [a, b]")]
            string title
    ) => Assert.That(Read($"{title}\n{Clean}").Rows(), Is.EqualTo(CleanRows));

    [TestCase("[x],[y],[demand]")]
    [TestCase("<x>,<y>,<demand>")]
    public void BracketedNamesAreAHeader(string header) =>
        Assert.That(Read(Clean.Replace("x,y,demand", header)).Rows(), Is.EqualTo(CleanRows));
}
