using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class ArbitraryBytesTests
{
    private static readonly string[] Pieces =
    [
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\"",
        "#",
        "%",
        ".",
        "-",
        "/",
        "e",
        "0",
        "1",
        "234",
        "99999999",
        "x",
        "y",
        "lon",
        "lat",
        "w",
        "sep=",
        "{",
        "}",
        "[",
        "]",
        ":",
        "null",
        "\\ud800",
        "\u2212",
        "\u00a0",
        "\u001b",
        "NaN",
        "<",
        "'",
        "A",
    ];

    private static readonly string[] Texts =
    [
        Clean,
        "Title\n# lat lon\nname;lat;lon\n\"A\";1,5;2\nB;-3;4,25\n",
        "x y\n1 2 3\n2 4 5\n3 1 1\n",
        "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.5 2\n2 3 4\nDEMAND_SECTION\n1 1\n2 2\nEOF\n",
        GeoJson(("1,2", "\"name\":\"A\",\"w\":1"), ("3,4", "\"w\":2")),
        """{"type":"MultiPoint","crs":{"properties":{"name":"EPSG:3857"}},"coordinates":[[1000,2],[3000,4]]}""",
        """[{"x":1,"y":2,"at":[1,2]},{"x":3,"y":4,"w":{"a":1}}]""",
        """{"x":{"0":1,"1":3},"y":{"0":2,"1":4}}""",
        """{"columns":["x","y"],"data":[[1,2],[3,4]]}""",
        """{"A":{"x":1,"y":2},"B":{"x":3,"y":4}}""",
        "[1,2,3]\n[4,5,6]\n",
    ];

    private static readonly (string Path, string Text)[] Parts = WorkbookParts(("Data", "x|y\n1|2\n3|=4"));

    private static readonly Gen<(int At, int Cut, string Piece)[]> Edits = Gen.Select(
        Gen.Int[0, 9999],
        Gen.Int[0, 3],
        AnyOf(Pieces)
    ).Array[1, 4];

    [Test]
    public void RandomBytes() => Gen.Byte.Array[0, 200].ForAll(1000, GivesAMarketOrARefusal);

    [Test]
    public void RandomPieces() =>
        AnyOf(Pieces)
            .Array[0, 30]
            .ForAll(5000, pieces => GivesAMarketOrARefusal(Encoding.UTF8.GetBytes(string.Concat(pieces))));

    [Test]
    public void EditedText() =>
        Gen.Select(AnyOf(Texts), Edits)
            .ForAll(10000, edited => GivesAMarketOrARefusal(Encoding.UTF8.GetBytes(Edit(edited.Item1, edited.Item2))));

    [Test]
    public void EditedSheets() =>
        Edits.ForAll(500, edits =>
            GivesAMarketOrARefusal(Zip([.. Parts[..^1], (Parts[^1].Path, Edit(Parts[^1].Text, edits))]))
        );

    [Test]
    public void DamagedZips() =>
        Gen.Select(Gen.Int[0, 9999], Gen.Byte)
            .ForAll(500, damage =>
            {
                byte[] bytes = Zip(Parts);
                bytes[damage.Item1 % bytes.Length] = damage.Item2;
                GivesAMarketOrARefusal(bytes);
            });

    private static Gen<string> AnyOf(string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    private static string Edit(string text, (int At, int Cut, string Piece)[] edits) =>
        edits.Aggregate(text, (edited, edit) =>
        {
            int at = edit.At % edited.Length;
            return edited[..at] + edit.Piece + edited[Math.Min(at + edit.Cut, edited.Length)..];
        });

    private static void GivesAMarketOrARefusal(byte[] bytes)
    {
        string Said()
        {
            try
            {
                MarketFile file = Read(bytes);
                return file.Summary + string.Concat(file.Warnings);
            }
            catch (MarketFileException refusal)
            {
                return refusal.Message;
            }
        }

        string said = Task.Run(Said).WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult();
        Assert.That(said.StartsWith("file", StringComparison.Ordinal) && !said.Any(char.IsControl), said);
    }
}
