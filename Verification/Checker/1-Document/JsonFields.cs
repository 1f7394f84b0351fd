using System.Text.Json;

namespace LocationGame.Checker;

/// <summary>Strict access to JSON: nothing unknown, repeated or null is passed over.</summary>
internal static class JsonFields
{
    public static void Only(JsonElement owner, params string[] names)
    {
        var seen = new HashSet<string>();
        foreach (var name in owner.EnumerateObject().Select(property => property.Name))
        {
            if (!names.Contains(name) || !seen.Add(name))
            {
                var fault = seen.Contains(name) ? "given twice" : "unknown";
                throw new RefusalException($"The certificate's field {Quotation.Of(name)} is {fault}.");
            }
        }
    }

    public static JsonElement Field(JsonElement owner, string name) =>
        Optional(owner, name) ?? throw new RefusalException($"The field \"{name}\" is missing.");

    /// <summary>A field that may be absent, but not null.</summary>
    public static JsonElement? Optional(JsonElement owner, string name) =>
        !owner.TryGetProperty(name, out var value) ? null
        : value.ValueKind != JsonValueKind.Null ? value
        : throw new RefusalException($"The field \"{name}\" may not be null.");

    /// <summary>A field that may be absent or null.</summary>
    public static JsonElement? OrNull(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static string Text(JsonElement element) =>
        element.GetString() ?? throw new RefusalException("A string is null.");

    public static int Integer(JsonElement element, int least, int most) =>
        element.TryGetInt32(out var value) && value >= least && value <= most
            ? value
            : throw Fault(element, $"is not an integer from {least} to {most}");

    public static JsonElement[] Items(JsonElement list, int least, int most) =>
        list.GetArrayLength() >= least && list.GetArrayLength() <= most
            ? [.. list.EnumerateArray()]
            : throw Fault(list, "has too few or too many items");

    public static RefusalException Fault(JsonElement element, string fault) =>
        new($"The certificate's {Quotation.Of(element.GetRawText())} {fault}.");

    public static void Require(bool condition, string cause)
    {
        if (!condition)
            throw new RefusalException(cause);
    }
}
