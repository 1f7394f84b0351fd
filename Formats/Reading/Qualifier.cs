using System.Text.RegularExpressions;
using LocationGame.Geometry;
using Rationals;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

internal enum QualifierKind
{
    Unknown,

    /// <summary>It says nothing about how to read a number: "decimal", "total", a year.</summary>
    Neutral,

    /// <summary>A unit whose size is in degrees.</summary>
    Angle,

    /// <summary>Radians, and degrees packed with their minutes, which no exact factor makes degrees.</summary>
    OtherAngle,

    /// <summary>A unit whose size is in metres.</summary>
    Length,

    /// <summary>A unit of demand.</summary>
    Quantity,

    Compass,

    /// <summary>A scale or a function, such as "thousands" or "log".</summary>
    Transform,

    /// <summary>The code of a coordinate system.</summary>
    System,
}

/// <summary>
/// A word of a column's name that bears on its numbers. Each is applied, known to be harmless, or quoted to the user.
/// </summary>
internal sealed partial record Qualifier(string Text, QualifierKind Kind, Rational Size)
{
    private static readonly (QualifierKind Kind, string Size, string Words)[] Vocabulary =
    [
        (QualifierKind.Angle, "1", "° deg degree dd epsg4326 srid4326 epsg4258 epsg4269 crs84"),
        (QualifierKind.Angle, "9/10", "grads gon gradian"),
        (QualifierKind.Angle, "1/60", "arcmin arcminute"),
        (QualifierKind.Angle, "1/3600", "arcsec arcsecond"),
        (QualifierKind.Angle, "1/3600000", "milliarcsec milliarcsecond"),
        (QualifierKind.Angle, "1e-3", "millideg millidegree"),
        (QualifierKind.Angle, "1e-5", "e5"),
        (QualifierKind.Angle, "1e-6", "e6 microdeg microdegree µdeg udeg"),
        (QualifierKind.Angle, "1e-7", "e7"),
        (QualifierKind.OtherAngle, "1", "rad radian mrad dms ddmm ddmmss nmea semicircle"),
        (QualifierKind.Length, "1000", "km kms kilometre kilometer"),
        (QualifierKind.Length, "1", "m metre meter"),
        (QualifierKind.Length, "0.01", "cm centimetre centimeter"),
        (QualifierKind.Length, "0.001", "mm millimetre millimeter"),
        (QualifierKind.Length, "0.3048", "ft foot feet"),
        (QualifierKind.Length, "0.9144", "yd yard"),
        (QualifierKind.Length, "1609.344", "mi mile"),
        (QualifierKind.Length, "1852", "nmi"),
        (
            QualifierKind.Quantity,
            "1",
            "t ton tonne kg g lb lbs l litre liter pallet piece pcs item order parcel trip visit customer person "
                + "people inhabitant resident household count kwh mwh eur usd gbp € $ £ per hour day week month year "
                + "yr daily weekly monthly annual census"
        ),
        (
            QualifierKind.Transform,
            "1",
            "log ln sqrt squared exp inverse scaled norm normalised normalized standardised standardized zscore rank "
                + "density k hundred thousand million mn mio tsd billion % pct percent negative neg reversed flipped "
                + "min minute sec second grad mercator merc"
        ),
        (
            QualifierKind.Neutral,
            "1",
            "x y in of the unit decimal dec d signed positive coord coordinate position pos point centre center "
                + "centroid easting northing wkt gps utm local grid wgs84 wgs1984 nad83 etrs89 total mean average est "
                + "estimate estimated"
        ),
    ];

    private static readonly Dictionary<string, (QualifierKind Kind, string Size)> Meanings = Vocabulary
        .SelectMany(entry => entry.Words.Split(' ').Select(word => (word, (entry.Kind, entry.Size))))
        .ToDictionary();

    public bool IsUnit => Kind is QualifierKind.Angle or QualifierKind.OtherAngle or QualifierKind.Length;

    /// <summary>Every word from the first bracket on, and before it the words that are known.</summary>
    public static List<Qualifier> In(string name)
    {
        name = name.TrimStart('(', '[');
        int bracket = name.AsSpan().IndexOfAny('(', '[');
        return
        [
            .. from word in Word().Matches(name)
            let qualifier = Of(word.Value)
            // A small number at the very end, as in "lat_2" or "INTPTLAT20", only tells columns apart.
            let isSerial = word.Index + word.Length == name.Length && ColumnNames.Number(word.Value) < 100
            let isBracketed = bracket >= 0 && word.Index > bracket && !isSerial
            where qualifier.Kind is not QualifierKind.Neutral && (isBracketed || qualifier.Kind > QualifierKind.Unknown)
            select qualifier,
        ];
    }

    /// <summary>The name without its units, directions and scales: "lon_w" gives "lon_".</summary>
    public static string RemoveFrom(string name) =>
        Word().Replace(name, word => Of(word.Value).Kind > QualifierKind.Neutral ? "" : word.Value);

    /// <summary>Any one unit of demand gives the same equilibria, so only the other qualifiers matter.</summary>
    public static void CheckDemand(string name, int? line, RowCollector rows)
    {
        // Outside brackets, the w of "w" and the e of "pop_e" are no directions.
        List<Qualifier> outside = In(name.Split('(', '[')[0]).FindAll(word => word.Kind != QualifierKind.Transform);
        WarnOf(In(name).Except(outside).Where(word => word.Kind != QualifierKind.Quantity), name, line, rows);
    }

    public static void WarnOf(IEnumerable<Qualifier> unapplied, string name, int? line, RowCollector rows)
    {
        if (unapplied.Select(word => word.Text).Distinct().ToArray() is [_, ..] words)
        {
            rows.Warn(
                line,
                $"the numbers of {Quote(name)} are read without regard to {List(words)}. "
                    + "If that changes their meaning, convert them; if not, take it out of the name."
            );
        }
    }

    private static Qualifier Of(string text)
    {
        string word = text.Length == 1 ? text.ToLowerInvariant() : ColumnNames.Key(text);
        string singular = word is [_, _, _, .., 's'] ? word[..^1] : word;
        if (Meanings.TryGetValue(word, out var known) || Meanings.TryGetValue(singular, out known))
            return new(text, known.Kind, ExactNumber.Parse(known.Size));
        QualifierKind kind =
            Hemisphere.IsNamedBy(word) ? QualifierKind.Compass
            : word is ['e', 'p', 's', 'g', _, ..] or ['s', 'r', 'i', 'd', _, ..] || NamedSystem.IsWorldMap(word)
                ? QualifierKind.System
            : word is ['1', '9', _, _] or ['2', '0', _, _] or ['u', 't', 'm', ..] ? QualifierKind.Neutral
            : PowerOfTen().IsMatch(text) ? QualifierKind.Transform
            : QualifierKind.Unknown;
        return new(text, kind, 1);
    }

    // Phrases that are one word, then numbers, words in any case, symbols, and a minus that is no hyphen.
    [GeneratedRegex(
        @"(?i:(arc|micro|milli)[-_ ]?(arc|deg|min|sec)[a-z]*|(wgs|nad|etrs|crs|epsg|srid)[-_ :=]*[0-9]+"
            + @"|utm[-_ ]*(zone)?[-_ ]*[0-9]+[ns]?|e[0-9](?![0-9])|(log|ln)(?=pop|demand|weight))"
            + @"|[0-9]+([.,^]-?[0-9]+|[eE]-?[0-9]+)*|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|[°%€$£'""′″]"
            + @"|(?<=[(\[= ])-(?! )|-(?=[)\]])",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Word();

    [GeneratedRegex(@"^(1?,?000|10?[eE^]|[eE][0-9])")]
    private static partial Regex PowerOfTen();
}
