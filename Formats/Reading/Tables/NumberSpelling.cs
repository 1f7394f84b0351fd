using System.Buffers;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>
/// Numbers as people spell them: with either decimal mark, grouped thousands, or a typographic minus.
/// </summary>
internal static class NumberSpelling
{
    private static readonly SearchValues<char> PlainLetters = SearchValues.Create("0123456789.eE+-/");
    private static readonly string[] MissingValues = ["NA", "N/A", "#N/A", "NaN", "Inf", "Infinity", "null", "None"];

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> MissingMarks = new HashSet<string>(
        @"NA N/A #N/A #NV #N/D <NA> n.a. NaN null None nil missing \N - -- – — . .. ... ?".Split(' '),
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>
    /// Whether a cell is empty, or holds a mark that R, pandas, a spreadsheet or a database puts for that.
    /// </summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) => cell.IsEmpty || MissingMarks.Contains(cell);

    /// <summary>Whether the text has nothing to respell, given a decimal point.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(PlainLetters);

    public static bool IsNumber(ReadOnlySpan<char> text) => Fits(text, '.') || Fits(text, ',');

    /// <summary>Whether a cell stands for a number, even a spoilt or missing one, and so is no name or title.</summary>
    public static bool IsMeantAsNumber(string cell) =>
        cell.AsSpan().TrimStart("+-\u2212.,") is [>= '0' and <= '9', ..]
        || MissingValues.Contains(cell.TrimStart('-'), StringComparer.OrdinalIgnoreCase);

    public static bool Fits(ReadOnlySpan<char> text, char mark) =>
        !Respell(text, mark, stackalloc char[ExactNumber.MaxLength]).IsEmpty;

    /// <summary>
    /// The text as <see cref="ExactNumber"/> reads it; empty if it cannot be a number with that mark.
    /// </summary>
    public static ReadOnlySpan<char> Respell(ReadOnlySpan<char> text, char mark, Span<char> buffer)
    {
        if (
            text.Length > buffer.Length
            || text.EndsWith(',')
            || !text.ContainsAnyInRange('0', '9')
            || char.IsLetter(text[0])
        )
        {
            return [];
        }

        int groupedEnd = EndOfGroups(text, mark),
            length = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (index > 0 && index < groupedEnd && !char.IsAsciiDigit(letter))
                continue;
            if (letter == ' ' && (text[(index + 1)..].StartsWith('/') || text[..index].EndsWith('/')))
                continue;
            if (letter is '.' or ',' && letter != mark)
                return [];
            buffer[length++] =
                letter == mark ? '.'
                : IsMinus(letter) ? '-'
                : letter;
        }

        Span<char> plain = buffer[..length];
        return IsPlain(plain) && plain.Count('.') <= plain.Count('/') + 1 ? plain : [];
    }

    private static bool IsMinus(char letter) => letter is '-' or '\u2212' or '\u2013';

    /// <summary>
    /// The end of a whole part in proper groups, such as 1,234,567 or 12,34,567; zero if there is none.
    /// </summary>
    private static int EndOfGroups(ReadOnlySpan<char> text, char mark)
    {
        int first = IsMinus(text[0]) || text[0] == '+' ? 1 : 0,
            end = first + Digits(text[first..]);
        if (end - first is < 1 or > 3 || text[first] == '0' || end == text.Length)
            return 0;
        char separator = text[end];
        if (
            separator == mark
            || separator is not ('.' or ',' or ' ' or '\u00a0' or '\u2009' or '\u202f' or '\'' or '\u2019')
        )
        {
            return 0;
        }

        int group = 0;
        for (; end < text.Length && text[end] == separator; end += 1 + group)
        {
            group = Digits(text[(end + 1)..]);
            if (group != 3 && (group, separator) != (2, ','))
                return 0;
        }

        bool endsWell = end == text.Length || (text[end] == mark && end + 1 + Digits(text[(end + 1)..]) == text.Length);
        return group == 3 && endsWell ? end : 0;
    }

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is int end and >= 0 ? end : text.Length;
}
