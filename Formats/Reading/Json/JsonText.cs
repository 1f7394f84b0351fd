using System.Text.Json;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Where a value lies in the text, and its key if it is a member of an object.</summary>
internal readonly record struct JsonSlice(int Start, int Length, JsonTokenType FirstToken, string Key = "")
{
    public bool IsObject => FirstToken == JsonTokenType.StartObject;

    public bool IsArray => FirstToken == JsonTokenType.StartArray;

    public bool IsContainer => IsObject || IsArray;
}

/// <summary>JSON in UTF-8, cut into values without building them, so that one row at a time takes memory.</summary>
internal sealed class JsonText(ArraySegment<byte> bytes, RowCollector rows)
{
    private const int DeepestNesting = 64;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = DeepestNesting + 1,
    };

    private static readonly JsonDocumentOptions WithoutRepeatedKeys = new()
    {
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = DeepestNesting,
    };

    /// <summary>The values that follow one another at the top. Finding them checks all the syntax.</summary>
    public List<JsonSlice> TopValues()
    {
        Utf8JsonReader reader = new(bytes, Lenient);
        List<JsonSlice> values = [];
        try
        {
            while (reader.Read())
                Add(values, Take(ref reader, 0, ""));
            return values;
        }
        catch (JsonException fault)
        {
            throw RefuseAtLine(
                (int?)fault.LineNumber + 1,
                "this is not valid JSON. Check that it is not cut short, write NaN as null, "
                    + "and give --encoding if it is not in UTF-8."
            );
        }
    }

    /// <summary>The items of an array, or the members of an object.</summary>
    public List<JsonSlice> Children(JsonSlice parent)
    {
        Utf8JsonReader reader = new(bytes.AsSpan(parent.Start, parent.Length), Lenient);
        List<JsonSlice> children = [];
        HashSet<string> keys = [];
        for (reader.Read(); reader.Read() && reader.CurrentDepth > 0; )
        {
            string key = "";
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = reader.GetString()!;
                if (!keys.Add(key))
                {
                    throw Refuse(
                        parent.Start + (int)reader.TokenStartIndex,
                        $"the key {Quote(key)} is repeated. Keep one."
                    );
                }

                reader.Read();
            }

            Add(children, Take(ref reader, parent.Start, key));
        }

        return children;
    }

    public JsonDocument Parse(JsonSlice value)
    {
        try
        {
            return JsonDocument.Parse(bytes.AsMemory(value.Start, value.Length), WithoutRepeatedKeys);
        }
        catch (JsonException)
        {
            throw Refuse(value.Start, "the value that starts here repeats a key. Keep one.");
        }
    }

    public string Text(JsonSlice value)
    {
        using JsonDocument document = Parse(value);
        return document.RootElement.Text();
    }

    private JsonSlice Take(ref Utf8JsonReader reader, int offset, string key)
    {
        JsonSlice value = new(offset + (int)reader.TokenStartIndex, 0, reader.TokenType, key);
        for (int depth = reader.CurrentDepth; value.IsContainer && reader.Read() && reader.CurrentDepth > depth; )
        {
            if (
                reader is
                { CurrentDepth: DeepestNesting, TokenType: JsonTokenType.StartArray or JsonTokenType.StartObject }
            )
            {
                throw Refuse(
                    offset + (int)reader.TokenStartIndex,
                    "the JSON is nested more than 64 levels deep, which is the limit. Remove the deep values."
                );
            }
        }

        return value with
        {
            Length = offset + (int)reader.BytesConsumed - value.Start,
        };
    }

    private void Add(List<JsonSlice> values, JsonSlice value)
    {
        // One more is let through, for a header.
        if (values.Count > MarketFile.MaxRows)
            throw rows.TooManyRows();
        values.Add(value);
    }

    private MarketFileException Refuse(int position, string cause) =>
        RefuseAtLine(bytes.AsSpan(0, position).Count((byte)'\n') + 1, cause);

    private MarketFileException RefuseAtLine(int? line, string cause)
    {
        rows.Unit = "line";
        return rows.Refuse(line, cause);
    }
}
