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

    public static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
