using System.Text.Json;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Looks into JSON values of any kind: what is not there is undefined or empty.</summary>
internal static class JsonValues
{
    public const int MostKeys = 16_384;

    private const int LongestPosition = 3;

    public static JsonSlice Member(this List<JsonSlice> members, string key) =>
        members.Find(member => member.Key == key);

    public static JsonElement Member(this JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out JsonElement member)
            ? member
            : default;

    public static IEnumerable<JsonElement> Items(this JsonElement array) =>
        array.ValueKind == JsonValueKind.Array ? array.EnumerateArray() : [];

    public static int Length(this JsonElement array) =>
        array.ValueKind == JsonValueKind.Array ? array.GetArrayLength() : 0;

    public static string Text(this JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!,
            _ => value.GetRawText(),
        };

    /// <summary>An object's values. Nested ones get keys such as "census.population" and "position.1".</summary>
    public static List<(string Key, JsonElement Value)> Fields(this JsonElement record)
    {
        List<(string, JsonElement)> fields = [];
        if (record.ValueKind == JsonValueKind.Object)
            AddFields(fields, null, record);
        return fields;
    }

    public static MarketFileException TooManyKeys(RowCollector rows) =>
        rows.Refuse(null, "there are more than 16,384 different properties. Remove the unused ones.");

    private static void AddFields(List<(string, JsonElement)> fields, string? key, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty member in value.EnumerateObject())
                AddFields(fields, key is null ? member.Name : $"{key}.{member.Name}", member.Value);
        }
        else if (value.Length() is > 0 and <= LongestPosition && value[0].ValueKind == JsonValueKind.Number)
        {
            fields.AddRange(value.Items().Select((item, index) => (Invariant($"{key}.{index + 1}"), item)));
        }
        else
        {
            fields.Add((key!, value));
        }
    }
}
