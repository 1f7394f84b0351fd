namespace LocationGame.Formats;

/// <summary>North, south, east and west, as letters or words: alone in a cell, or beside a number.</summary>
internal static class Hemisphere
{
    private const string BesideNumber = " \u00a0°º˚";

    private static readonly Dictionary<string, (int East, int North)>.AlternateLookup<ReadOnlySpan<char>> Directions =
        new (string Words, int East, int North)[]
        {
            ("e east eastern eastward", 1, 0),
            ("w west western westward", -1, 0),
            ("n north northern northward", 0, 1),
            ("s south southern southward", 0, -1),
            ("ne", 1, 1),
            ("nw", -1, 1),
            ("se", 1, -1),
            ("sw", -1, -1),
        }
            .SelectMany(entry => entry.Words.Split(' ').Select(word => (word, (entry.East, entry.North))))
            .ToDictionary(StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool IsNamedBy(ReadOnlySpan<char> word) => Directions.ContainsKey(word);

    /// <summary>1 for east or north, -1 for west or south, and 0 if the word says nothing of this axis.</summary>
    public static int Sign(ReadOnlySpan<char> word, bool ofX) =>
        !Directions.TryGetValue(word, out (int East, int North) signs) ? 0
        : ofX ? signs.East
        : signs.North;

    /// <summary>The number in a cell such as "40.5° N" or "W83.2", and its hemisphere, if it has one.</summary>
    public static ReadOnlySpan<char> Split(ReadOnlySpan<char> cell, out ReadOnlySpan<char> hemisphere)
    {
        int start = 0,
            end = cell.Length;
        while (start < end && char.IsAsciiLetter(cell[start]))
            start++;
        while (start == 0 && end > 0 && char.IsAsciiLetter(cell[end - 1]))
            end--;
        hemisphere = start > 0 ? cell[..start] : cell[end..];
        ReadOnlySpan<char> number = cell[start..end].Trim(BesideNumber);
        if (!number.IsEmpty && (hemisphere.IsEmpty || IsNamedBy(hemisphere)))
            return number;
        hemisphere = [];
        return cell;
    }

    /// <summary>Whether the cell is a number with a hemisphere of this axis.</summary>
    public static bool Marks(string cell, bool ofX) =>
        Split(cell, out ReadOnlySpan<char> hemisphere) is var number
        && Sign(hemisphere, ofX) != 0
        && NumberSpelling.IsNumber(number);

    /// <summary>The columns of a longitude and a latitude so marked. Names such as W1 and S2 have no decimals.</summary>
    public static (int X, int Y)? Columns(string[] cells)
    {
        int Find(bool ofX) => Array.FindIndex(cells, cell => cell.AsSpan().ContainsAny(".,°") && Marks(cell, ofX));
        return (Find(ofX: true), Find(ofX: false)) is (>= 0 and int x, >= 0 and int y) && x != y ? (x, y) : null;
    }
}
