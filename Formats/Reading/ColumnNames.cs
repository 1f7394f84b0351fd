using System.Globalization;
using System.Text;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Picks columns, or GeoJSON properties, by the options or else by their usual names.</summary>
internal sealed class ColumnNames(IReadOnlyList<string> names, RowCollector rows, int? line, string noun = "column")
{
    private const string ByName = "name:",
        ByNumber = "number:";

    private static readonly string[] Longitudes = ["lon", "long", "lng", "longitude", "decimallongitude"];
    private static readonly string[] Latitudes = ["lat", "latitude", "decimallatitude"];
    private static readonly string[] Xs =
    [
        "x",
        "xcoord",
        "xcoordinate",
        "coordx",
        "pointx",
        "xkm",
        "easting",
        .. Longitudes,
    ];
    private static readonly string[] Ys =
    [
        "y",
        "ycoord",
        "ycoordinate",
        "coordy",
        "pointy",
        "ykm",
        "northing",
        .. Latitudes,
    ];
    private static readonly string[] Demands =
    [
        "demand",
        "demands",
        "weight",
        "weights",
        "w",
        "q",
        "quantity",
        "population",
        "pop",
    ];
    private static readonly string[] Labels = ["name", "label", "customer", "city", "town", "place", "site", "id"];

    private static readonly string[] Positions = "position pos location loc coordinates coords point xy".Split(' ');

    private readonly string[] keys = [.. names.Select(Key)];

    /// <summary>Whether the names hold both coordinates, so that their row is a header.</summary>
    public bool HasCoordinates => Holds(rows.Options.X, Xs) && Holds(rows.Options.Y, Ys);

    /// <summary>How many of the names are usual for a coordinate, a demand or a label.</summary>
    public int UsualCount =>
        keys.Count(key => Xs.Contains(key) || Ys.Contains(key) || Demands.Contains(key) || Labels.Contains(key));

    private (int Longitude, int Latitude)[] DegreePairs => field ??= DegreeNames.Pairs(names);

    private string[] Stems => field ??= [.. names.Select(Stem)];

    /// <summary>A name without its case, punctuation and bracketed unit: "X_coord (km)" gives "xcoord".</summary>
    public static string Key(string name)
    {
        StringBuilder key = new();
        foreach (char letter in name)
        {
            if (letter is '(' or '[' && key.Length > 0)
                break;
            if (char.IsLetterOrDigit(letter))
                key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    /// <summary>
    /// A name with all that can change its meaning: what is in brackets, %, and breaks between digits.
    /// </summary>
    public static string FullKey(string name)
    {
        StringBuilder key = new();
        for (int at = 0; at < name.Length; at++)
        {
            if (char.IsDigit(name[at]) && key is [.., >= '0' and <= '9'] && !char.IsDigit(name[at - 1]))
                key.Append('.');
            if (char.IsLetterOrDigit(name[at]) || name[at] == '%')
                key.Append(char.ToLowerInvariant(name[at]));
        }

        return key.ToString();
    }

    public static int? Number(string? choice) =>
        int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public int? X() => Coordinate(rows.Options.X, Xs, DegreePairs.Select(pair => pair.Longitude), "x");

    public int? Y() => Coordinate(rows.Options.Y, Ys, DegreePairs.Select(pair => pair.Latitude), "y");

    /// <summary>Whether the column's name, or a flag that gives that name, promises numbers.</summary>
    public bool IsForNumbers(int column) =>
        Xs.Concat(Ys).Contains(Stems[column])
        || Demands.Contains(keys[column])
        || Array.Exists(DegreePairs, pair => pair.Longitude == column || pair.Latitude == column)
        || new[] { rows.Options.X, rows.Options.Y, rows.Options.Demand }.Any(choice =>
            choice is not null && Matches(choice).Contains(column)
        );

    public bool IsForLabels(int column) => Labels.Contains(keys[column]);

    public int? Demand(params int[] taken) =>
        rows.Options.Demand switch
        {
            ReadOptions.None => null,
            { } choice => Chosen(choice, "--demand"),
            null => Only(["demand"], "the demand", "--demand", taken) ?? Only(Demands, "the demand", "--demand", taken),
        };

    public int? Name() =>
        rows.Options.Name switch
        {
            ReadOptions.None => null,
            { } choice => Chosen(choice, "--name"),
            null => Labels.FirstOrDefault(label => Array.IndexOf(keys, label) >= 0) is { } key
                ? Array.IndexOf(keys, key)
                : null,
        };

    public bool AreDegrees(int x, int y)
    {
        bool both = DegreeNames.AreLongitudeAndLatitude(names[x], names[y]),
            longitude = both || Longitudes.Contains(keys[x]),
            latitude = both || Latitudes.Contains(keys[y]);
        bool swapped =
            Latitudes.Contains(keys[x])
            || Longitudes.Contains(keys[y])
            || (!both && DegreeNames.AreLongitudeAndLatitude(names[y], names[x]));
        if (!rows.Options.Planar && !rows.Options.Geographic && (swapped || longitude != latitude))
        {
            throw rows.Refuse(
                line,
                $"x is {Quote(names[x])} and y is {Quote(names[y])}. For degrees give the longitude "
                    + "as --x, the latitude as --y, and --geographic; to take the numbers as they are give --planar."
            );
        }

        return longitude && latitude;
    }

    /// <summary>Where no demand was found, points to the numbers that may be it, likeliest first.</summary>
    public void WarnOfUnusedNumbers(IEnumerable<int> numeric)
    {
        string[] unused =
        [
            .. numeric
                .OrderBy(column =>
                    !Demands.Any(word => word.Length > 1 && keys[column].Contains(word, StringComparison.Ordinal))
                )
                .Select(column =>
                    names[column].Length > 0 ? names[column] : FormattableString.Invariant($"{column + 1}")
                ),
        ];
        if (unused.Length > 0 && rows.Options.Demand is null)
        {
            rows.Warn(
                null,
                $"no {noun} is named as a demand, so every demand is 1. "
                    + $"To use one of {List(unused)}, give it as --demand; --demand none says that 1 is meant."
            );
        }
    }

    public string Label(int column) => Phrases.Label(names[column], noun, column);

    /// <summary>
    /// The column that a flag gives: by its exact name, its name in any case or spelling, or its number.
    /// </summary>
    public int Chosen(string choice, string flag)
    {
        if (Position(choice) is int number and > 0 && number <= names.Count)
        {
            if (names[number - 1] != choice && Where(column => names[column] == choice) is [int namesake, ..])
            {
                rows.Warn(
                    line,
                    FormattableString.Invariant(
                        $"{flag} {choice} is taken as {noun} number {number}, but {noun} {namesake + 1} has that name. "
                    ) + $"Say which is meant: {flag} {ByNumber}{choice} or {flag} {ByName}{choice}."
                );
            }

            return number - 1;
        }

        return Matches(choice) switch
        {
            [int column] => column,
            [] => throw rows.Refuse(
                line,
                $"there is no {noun} {Quote(choice)}. Give {flag} "
                    + (
                        names.Any(name => name.Length > 0)
                            ? $"one of {List(names)}, or a number."
                            : FormattableString.Invariant($"a number from 1 to {names.Count}.")
                    )
            ),
            _ => throw rows.Refuse(line, $"more than one {noun} is called {Quote(choice)}. Give {flag} its number."),
        };
    }

    /// <summary>The key without qualifiers or parents: "lon_w" gives "lon", and "at.x" and "position.1" give "x".</summary>
    private static string Stem(string name) =>
        Qualifier.RemoveFrom(name.Split('(', '[')[0]).Split('.', StringSplitOptions.RemoveEmptyEntries) switch
        {
            [.., string parent, "1" or "2"] parts when Positions.Contains(Key(parent)) => parts[^1] == "1" ? "x" : "y",
            [.., string last] when Key(last).Length > 0 => Key(last),
            _ => Key(name),
        };

    private static string Without(string prefix, string choice) =>
        choice.StartsWith(prefix, StringComparison.Ordinal) ? choice[prefix.Length..] : choice;

    private static int? Position(string choice) => Number(Without(ByNumber, choice));

    private int? Coordinate(string? choice, string[] usual, IEnumerable<int> paired, string axis) =>
        choice is not null
            ? Chosen(choice, $"--{axis}")
            : Only(usual, axis, $"--{axis}")
                ?? Only([.. paired.Distinct()], axis, $"--{axis}")
                ?? Only(Where(column => usual.Contains(Stems[column])), axis, $"--{axis}");

    private bool Holds(string? choice, string[] usual) =>
        choice is null || Position(choice) is not null
            ? Array.Exists(keys, key =>
                usual.Contains(key) || (choice is not null && (Xs.Contains(key) || Ys.Contains(key)))
            )
                || DegreePairs.Length > 0
                || Stems.Any(usual.Contains)
            : Matches(choice).Length > 0;

    /// <summary>A choice may leave out a name's brackets, but not contradict them.</summary>
    private int[] Matches(string choice)
    {
        string key = FullKey(choice);
        Func<int, bool>[] tests =
        [
            column => names[column] == choice,
            column => names[column] == Without(ByName, choice),
            column => key.Length > 0 && FullKey(names[column]) == key,
            column => key.Length > 0 && FullKey(names[column].Split('(', '[')[0]) == key,
        ];
        return tests.Select(Where).FirstOrDefault(columns => columns.Length > 0, []);
    }

    private int? Only(string[] usual, string what, string flag, params int[] taken) =>
        Only(Where(column => usual.Contains(keys[column]) && !taken.Contains(column)), what, flag);

    private int? Only(int[] candidates, string what, string flag) =>
        candidates switch
        {
            [] => null,
            [int column] => column,
            _ => throw rows.Refuse(
                line,
                $"each of {List(candidates.Select(column => names[column]))} could be {what}. Choose one with {flag}."
            ),
        };

    private int[] Where(Func<int, bool> test) => [.. Enumerable.Range(0, names.Count).Where(test)];
}
