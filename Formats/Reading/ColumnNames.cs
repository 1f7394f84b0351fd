using System.Globalization;
using System.Text;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Picks columns, or GeoJSON properties, by the options or else by their usual names.</summary>
internal sealed class ColumnNames(IReadOnlyList<string> names, RowCollector rows, int? line, string noun = "column")
{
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

    private readonly string[] keys = [.. names.Select(Key)];

    /// <summary>Whether the names hold both coordinates, so that their row is a header.</summary>
    public bool HasCoordinates => Holds(rows.Options.X, Xs) && Holds(rows.Options.Y, Ys);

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

    public static int? Number(string? choice) =>
        int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public int? X() => rows.Options.X is { } choice ? Chosen(choice, "--x") : Only(Xs, "x", "--x");

    public int? Y() => rows.Options.Y is { } choice ? Chosen(choice, "--y") : Only(Ys, "y", "--y");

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
        bool longitude = Longitudes.Contains(keys[x]),
            latitude = Latitudes.Contains(keys[y]);
        bool swapped = Latitudes.Contains(keys[x]) || Longitudes.Contains(keys[y]);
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
                .Select(column => names[column]),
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

    public string Label(int column) =>
        names[column].Length > 0 ? Quote(names[column]) : FormattableString.Invariant($"{noun} {column + 1}");

    /// <summary>The column that a flag gives: by its exact name, its name in any case or spelling, or its number.</summary>
    public int Chosen(string choice, string flag)
    {
        if (Number(choice) is int number and > 0 && number <= names.Count)
            return number - 1;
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

    private bool Holds(string? choice, string[] usual) =>
        choice is null || Number(choice) is not null
            ? Array.Exists(
                keys,
                key => usual.Contains(key) || (choice is not null && (Xs.Contains(key) || Ys.Contains(key)))
            )
            : Matches(choice).Length > 0;

    private int[] Matches(string choice)
    {
        string key = Key(choice);
        return Where(column => names[column] == choice) is { Length: > 0 } exact
            ? exact
            : Where(column => key.Length > 0 && keys[column] == key);
    }

    private int? Only(string[] usual, string what, string flag, params int[] taken) =>
        Where(column => usual.Contains(keys[column]) && !taken.Contains(column)) switch
        {
            [] => null,
            [int column] => column,
            var many => throw rows.Refuse(
                line,
                $"each of {List(many.Select(column => names[column]))} could be {what}. Choose one with {flag}."
            ),
        };

    private int[] Where(Func<int, bool> test) => [.. Enumerable.Range(0, names.Count).Where(test)];
}
