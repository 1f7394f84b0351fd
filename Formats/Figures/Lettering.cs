using System.Text;

namespace LocationGame.Formats;

/// <summary>Estimates the room that text needs. It errs on the wide side of both Helvetica and LaTeX's own font.</summary>
internal static class Lettering
{
    public const int Usual = 12,
        Small = 10;

    public static double Width(string text, double size = Usual, bool bold = false) =>
        size * (bold ? 1.15 : 1) * text.EnumerateRunes().Sum(Ems);

    /// <summary>The words of a text, as many to a line as fit.</summary>
    public static List<string> Lines(string text, double width) =>
        Width(text) <= width
            ? [text]
            : Wrapping.Lines(text, Math.Max(1, (int)(0.95 * text.Length * width / Width(text))));

    private static double Ems(Rune letter) =>
        letter.Value switch
        {
            ' ' or 'i' or 'j' or 'l' or '.' or ',' or ':' or ';' or '\'' or '!' => 0.32,
            'f' or 't' or 'r' or 'I' or '(' or ')' or '-' => 0.41,
            'm' or 'w' or '%' or '−' or '+' => 0.86,
            'M' or 'W' or '@' or >= 0x1100 => 1.05,
            _ => Rune.IsUpper(letter) ? 0.78 : 0.57,
        };
}
