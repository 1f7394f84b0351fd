using System.Text.Json;

namespace LocationGame.Formats;

internal readonly record struct JsonCell(string? Text, bool IsNumber = false)
{
    public static JsonCell Of(JsonElement value) => new(value.Text().Trim(), value.ValueKind == JsonValueKind.Number);
}

/// <summary>Records as a table. They count from 1, so a header made of their keys is at 0.</summary>
internal sealed class JsonRows(string[]? header, int records, Func<int, JsonCell[]> record) : RowCursor
{
    private JsonCell[] cells = [];
    private int next;

    public override ReadOnlySpan<char> this[int column] => column < Count ? cells[column].Text : "";

    public override bool IsTypedNumber(int column) => column < Count && cells[column].IsNumber;

    public override void Restart() => next = header is null ? 1 : 0;

    public override bool Next()
    {
        while (next <= records)
        {
            Line = next++;
            cells = Line > 0 ? record(Line - 1) : Array.ConvertAll(header!, key => new JsonCell(key.Trim()));
            Count = cells.Length;
            if (Width > 0)
                return true;
        }

        return false;
    }
}
