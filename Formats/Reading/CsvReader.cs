using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>Comma-separated rows of x, y and an optional demand, under an optional header.</summary>
internal static class CsvReader
{
    public static void Read(string text, RowCollector rows)
    {
        using CsvParser parser = new(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture) { BadDataFound = null, AllowComments = true });
        for (bool first = true; parser.Read(); first = false)
        {
            string[] cells = parser.Record ?? [];
            int line = parser.RawRow;
            if (first && string.Join(',', cells.Select(cell => cell.Trim())).ToUpperInvariant() is "X,Y" or "X,Y,DEMAND")
                continue;
            if (cells.Length is not (2 or 3))
                throw rows.Refuse(line, "a row must be x, y and an optional demand, with commas between them.");
            rows.Add(
                new Point(rows.Number(cells[0], "x", line), rows.Number(cells[1], "y", line)),
                cells.Length == 3 ? rows.Number(cells[2], "the demand", line) : 1,
                null,
                line);
        }
    }
}
