using System.Text.RegularExpressions;

namespace LocationGame.Formats;

/// <summary>Longitude and latitude inside longer names, such as INTPTLONG, lat_dd and pickup_longitude.</summary>
internal static partial class DegreeNames
{
    private static readonly string[] Longitudes = (
        "lon long lng longitude longitud longitudine länge laenge längengrad laengengrad lengtegraad lengdegrad "
        + "længdegrad długość délka boylam долгота 经度 経度 경도"
    ).Split(' ');

    private static readonly string[] Latitudes = (
        "lat latitude latitud latitudine breite breitengrad breedtegraad breddegrad szerokość šířka enlem "
        + "широта 纬度 緯度 위도"
    ).Split(' ');

    private static readonly string[] OtherUnits = ["m", "km"];

    /// <summary>
    /// The columns whose names differ only in that one has a word for longitude where the other has one for latitude.
    /// Alone, such a word proves nothing: "population" holds "lat".
    /// </summary>
    public static (int Longitude, int Latitude)[] Pairs(IReadOnlyList<string> names)
    {
        ILookup<string, int> longitudes = Remainders(names, Longitudes);
        return longitudes.Count == 0
            ? []
            :
            [
                .. Remainders(names, Latitudes)
                    .SelectMany(rest => longitudes[rest.Key].Take(2).SelectMany(x => rest.Select(y => (x, y))))
                    .Distinct(),
            ];
    }

    public static bool AreLongitudeAndLatitude(string x, string y) =>
        Pairs([x, y]).Contains((0, 1)) || (HasWord(x, Longitudes) && HasWord(y, Latitudes));

    public static string[] Words(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>
    /// The name with "x (" for its word for longitude or latitude. What follows that word qualifies the numbers, as
    /// brackets do, whereas what precedes it says whose place it is.
    /// </summary>
    public static string Bracket(string name, bool ofLongitude, bool evenInsideWords)
    {
        const string Opening = " x (";
        string[] stems = ofLongitude ? Longitudes : Latitudes;
        string marked = Word()
            .Replace(name, word => stems.Contains(word.Value.ToLowerInvariant()) ? Opening : word.Value);
        return
            marked == name
            && evenInsideWords
            && stems.Where(stem => name.Contains(stem, StringComparison.OrdinalIgnoreCase)).MaxBy(stem => stem.Length)
                is { } inner
            ? name.Replace(inner, Opening, StringComparison.OrdinalIgnoreCase)
            : marked;
    }

    private static bool HasWord(string name, string[] stems) =>
        Words(name) is var words && words.Any(stems.Contains) && !words.Any(OtherUnits.Contains);

    private static ILookup<string, int> Remainders(IReadOnlyList<string> names, string[] stems)
    {
        List<(string Remainder, int Column)> found = [];
        for (int column = 0; column < names.Count; column++)
        {
            string key = ColumnNames.FullKey(names[column]);
            foreach (string stem in stems)
            {
                int at = key.LastIndexOf(stem, StringComparison.Ordinal);
                if (at >= 0 && key.Remove(at, stem.Length) is string rest && !OtherUnits.Contains(rest))
                    found.Add((rest, column));
            }
        }

        return found.ToLookup(entry => entry.Remainder, entry => entry.Column);
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+")]
    private static partial Regex Word();
}
