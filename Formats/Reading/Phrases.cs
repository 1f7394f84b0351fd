using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Pieces of messages that stay short whatever the file holds.</summary>
internal static class Phrases
{
    private const int LongestQuote = 40,
        LongestList = 8;

    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length <= LongestQuote
            ? $"'{text}'"
            : $"'{text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)]}…'";

    public static string List(IEnumerable<string> texts) =>
        string.Join(", ", texts.Take(LongestList + 1).Select((text, index) => index < LongestList ? Quote(text) : "…"));

    /// <summary>A name in quotes, or with no name the number, from 1, of what is at that index.</summary>
    public static string Label(string name, string noun, int index) =>
        name.Length > 0 ? Quote(name) : Invariant($"{noun} {index + 1}");

    public static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
