using System.Text;
using System.Text.Unicode;

namespace LocationGame.Formats;

/// <summary>
/// Turns bytes into text. A guessed code page can spoil names, but not digits, which all of them share.
/// </summary>
internal static class TextDecoder
{
    private const char ByteOrderMark = '\ufeff',
        DosEndOfFile = '\u001a';

    public static string Decode(ReadOnlySpan<byte> bytes, RowCollector rows)
    {
        Encoding encoding = Marked(bytes) ?? Named(rows) ?? Guessed(bytes);
        if (encoding.CodePage != Encoding.UTF8.CodePage)
            rows.Note($"read as {encoding.WebName}");
        string text = encoding.GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw rows.Refuse(
                null,
                "this is neither text nor an Excel workbook. Unpack it, save it as CSV, or give --encoding."
            )
            : text;
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => Encoding.UTF8,
            [0xff, 0xfe, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xfe, 0xff, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xff, 0xfe, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static Encoding? Named(RowCollector rows) =>
        rows.Options.Encoding is not { } name
            ? null
            : EncodingNames.Find(name)
                ?? throw rows.Refuse(
                    null,
                    $"the encoding {Phrases.Quote(name)} is unknown. Give --encoding a name such as windows-1250."
                );

    private static Encoding Guessed(ReadOnlySpan<byte> bytes)
    {
        // In UTF-16 every digit and delimiter has a zero byte, always on the same side.
        int length = Math.Min(bytes.Length, 4096),
            even = 0,
            odd = 0;
        for (int index = 0; index + 1 < length; index += 2)
        {
            even += bytes[index] == 0 ? 1 : 0;
            odd += bytes[index + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(odd - even) > length / 8)
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
