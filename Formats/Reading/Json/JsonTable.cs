using System.Globalization;
using System.Text.Json;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Finds the rows of a table in JSON, in any of the shapes that pandas writes.</summary>
internal static class JsonTable
{
    private const string Cure = """Give a list of records, as in [{"x": 1, "y": 2, "demand": 3}], or GeoJSON.""";

    public static void ReadRows(JsonText json, List<JsonSlice> items, RowCollector rows, string[]? header = null)
    {
        rows.Unit = "record";
        int[] kept = [.. Enumerable.Range(0, items.Count).Where(index => !rows.Skipped.Contains(index + 1))];
        if (kept.Length == 0)
            throw rows.NoCustomers();
        bool areObjects = items[kept[0]].IsObject;
        foreach (int index in kept.Where(index => !(areObjects ? items[index].IsObject : items[index].IsArray)))
        {
            throw rows.Refuse(
                index + 1,
                $"this is not {(areObjects ? "an object" : "an array")}, as the rows must be. "
                    + $"Mend it, or leave it out with {rows.SkipFlag(index + 1)}."
            );
        }

        if (areObjects)
            ReadRecords(json, items, kept, rows);
        else
            ReadArrays(json, items, header, header?.Length ?? json.Children(items[kept[0]]).Count, rows);
    }

    /// <summary>One object: of columns, of records by name, around a list of rows, or a single record.</summary>
    public static void ReadObject(JsonText json, JsonSlice root, List<JsonSlice> members, RowCollector rows)
    {
        List<JsonSlice> containers = members.FindAll(member => member.IsContainer);
        if (members.Member("columns") is { IsArray: true } columns && members.Member("data") is { IsArray: true } data)
        {
            ReadRows(json, json.Children(data), rows, [.. json.Children(columns).Select(json.Text)]);
        }
        else if (
            containers.Count == members.Count
            && containers.TrueForAll(member => member.IsObject)
            && IsRecord(json, containers[0], rows)
        )
        {
            ReadRows(json, members, rows);
        }
        else if (NamesCoordinates(containers, rows))
        {
            ReadColumns(
                json,
                members.FindAll(member => member.IsContainer || member.FirstToken == JsonTokenType.Number),
                rows
            );
        }
        else if (
            containers.FindAll(member => member.IsArray && json.Children(member) is [{ IsContainer: true }, ..])
            is [JsonSlice list]
        )
        {
            // Pandas describes the columns in a member "schema".
            string[] unused = [.. containers.Select(member => member.Key).Except([list.Key, "schema"])];
            rows.Note($"the list {Quote(list.Key)}");
            if (unused.Length > 0)
                rows.Warn(null, $"only {Quote(list.Key)} is read, not {List(unused)}. Put any demands in its rows.");
            ReadRows(json, json.Children(list), rows);
        }
        else if (IsRecord(json, root, rows))
        {
            ReadRows(json, [root], rows);
        }
        else
        {
            throw rows.Refuse(
                null,
                $"this JSON is no GeoJSON, and its keys {List(members.Select(member => member.Key))} hold no one table "
                    + $"with x and y. {Cure}"
            );
        }
    }

    private static bool NamesCoordinates(List<JsonSlice> members, RowCollector rows) =>
        new ColumnNames([.. members.Select(member => member.Key)], rows, null).HasCoordinates;

    private static bool IsRecord(JsonText json, JsonSlice value, RowCollector rows)
    {
        using JsonDocument document = json.Parse(value);
        return new ColumnNames(
            [.. document.RootElement.Fields().Select(field => field.Key)],
            rows,
            null
        ).HasCoordinates;
    }

    private static void ReadArrays(
        JsonText json,
        List<JsonSlice> items,
        string[]? header,
        int length,
        RowCollector rows
    )
    {
        JsonCell[] Cells(int index)
        {
            using JsonDocument document = json.Parse(items[index]);
            JsonElement row = document.RootElement;
            string? fault =
                row.Items().Any(item => item.ValueKind is JsonValueKind.Array or JsonValueKind.Object)
                    ? "this row holds an array or an object, where it should be flat, as in [x, y, demand]"
                : row.Length() != length
                    ? Invariant($"this row has {Counted(row.Length(), "value")}, not {length} like the first")
                : null;
            return fault is null || rows.Skipped.Contains(index + 1)
                ? [.. row.Items().Select(JsonCell.Of)]
                : throw rows.Refuse(index + 1, $"{fault}. Mend it, or leave it out with {rows.SkipFlag(index + 1)}.");
        }

        Read("JSON arrays", header, items.Count, Cells, rows);
    }

    private static void ReadRecords(JsonText json, List<JsonSlice> items, int[] kept, RowCollector rows)
    {
        // The keys of records that are an object's members are their index, a first column with no title.
        bool hasIndex = items[0].Key.Length > 0;
        OrderedDictionary<string, int> columns = hasIndex ? new() { [""] = 0 } : [];
        foreach (int index in kept)
        {
            using JsonDocument document = json.Parse(items[index]);
            foreach ((string key, _) in document.RootElement.Fields())
                columns.TryAdd(key, columns.Count);
            if (columns.Count > JsonValues.MostKeys)
                throw JsonValues.TooManyKeys(rows);
        }

        JsonCell[] Cells(int index)
        {
            using JsonDocument document = json.Parse(items[index]);
            var cells = new JsonCell[columns.Count];
            if (hasIndex)
                cells[0] = new(items[index].Key);
            foreach ((string key, JsonElement value) in document.RootElement.Fields())
            {
                if (columns.TryGetValue(key, out int column))
                    cells[column] = JsonCell.Of(value);
            }

            return cells;
        }

        Read("JSON records", [.. columns.Keys], items.Count, Cells, rows);
    }

    /// <summary>Each column is an array, an object keyed by the rows' index, or one number for every row.</summary>
    private static void ReadColumns(JsonText json, List<JsonSlice> columns, RowCollector rows)
    {
        rows.Unit = "record";
        if (columns.Count > JsonValues.MostKeys)
            throw JsonValues.TooManyKeys(rows);
        List<JsonSlice>?[] values = [.. columns.Select(column => column.IsContainer ? json.Children(column) : null)];
        int first = Array.FindIndex(values, column => column is not null);
        string[] index = [.. values[first]!.Select(value => value.Key)];
        int stray = Array.FindIndex(values, column => column?.Select(value => value.Key).SequenceEqual(index) == false);
        if (stray >= 0)
        {
            throw rows.Refuse(
                null,
                $"the columns {Quote(columns[first].Key)} and {Quote(columns[stray].Key)} "
                    + $"do not have the same rows. {Cure}"
            );
        }

        JsonCell Cell(JsonSlice value) => new(json.Text(value).Trim(), value.FirstToken == JsonTokenType.Number);
        JsonCell[] Cells(int row) => [.. columns.Select((column, at) => Cell(values[at]?[row] ?? column))];
        Read("JSON columns", [.. columns.Select(column => column.Key)], index.Length, Cells, rows);
    }

    private static void Read(string format, string[]? keys, int count, Func<int, JsonCell[]> cells, RowCollector rows)
    {
        rows.Format = format;

        // A frame made from an array has the keys 0, 1, 2. No other keys may be taken for a row of data.
        if (keys?.Select((key, at) => key == at.ToString(CultureInfo.InvariantCulture)).All(counts => counts) == true)
            keys = null;
        if (keys?.Count(key => NumberSpelling.IsNumber(key)) >= 2 && !new ColumnNames(keys, rows, null).HasCoordinates)
        {
            throw rows.Refuse(
                null,
                $"it is not clear which of {List(keys)} are x and y. Give --x and --y their names."
            );
        }

        TableReader.Read(new JsonRows(keys, count, cells), rows, mayBeTooLong: count > MarketFile.MaxRows);
    }
}
