using System.Diagnostics;
using System.Net;
using System.Text;

namespace LocationGame.Formats;

/// <summary>Lays out a report as HTML that needs no script and no other file.</summary>
internal static class Html
{
    // Every rule is scoped, since a notebook puts the fragment into its own page.
    private const string Style =
        ".location-game table{border-collapse:collapse;margin:.4em 0 1em;font-variant-numeric:tabular-nums}"
        + ".location-game table th,.location-game table td{text-align:left!important;vertical-align:top!important;padding:.2em 1.2em .2em 0;white-space:nowrap;background:none}"
        + ".location-game .wide{overflow-x:auto}.location-game table td.prose{white-space:normal;min-width:11em}"
        + ".location-game table th{border-bottom:1.5px solid}"
        + ".location-game table tr.entry td{border-top:1px solid #8885}"
        + ".location-game svg:not(svg svg){max-width:100%;height:auto}";

    private const string PageStyle =
        "body{font:15px/1.45 system-ui,Helvetica,Arial,sans-serif;color:#1a1a1a;background:#fff;max-width:64em;margin:2em auto;padding:0 1em}"
        + "h1{font-size:1.5em}h3{margin:1.4em 0 .2em}";

    public static string Fragment(IEnumerable<Block> blocks)
    {
        StringBuilder html = new($"<div class=\"location-game\"><style>{Style}</style>\n");
        foreach (Block block in blocks)
        {
            html.Append(
                block switch
                {
                    Heading heading => $"<h3>{Text(heading.Text)}</h3>\n",
                    Paragraph paragraph => $"<p>{Text(paragraph.Text)}</p>\n",
                    Picture picture => $"<div>{picture.Draw().Svg}</div>\n",
                    Table table =>
                        $"<div class=\"wide\"><table>\n<thead>{Row(table.Columns, "th")}</thead>\n<tbody>\n{string.Concat(table.Rows.Select(row => Row(row, "td")))}</tbody>\n</table></div>\n",
                    _ => throw new UnreachableException(),
                }
            );
        }

        return html.Append("</div>\n").ToString();
    }

    public static string Page(string title, IEnumerable<Block> blocks) =>
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + $"<title>{Text(title)}</title>\n<style>{PageStyle}</style>\n</head>\n<body>\n<h1>{Text(title)}</h1>\n{Fragment(blocks)}</body>\n</html>\n";

    // A row with an empty first cell continues the entry above it.
    private static string Row(string[] cells, string tag) =>
        $"<tr{(cells[0].Length > 0 ? " class=\"entry\"" : "")}>{string.Concat(cells.Select(cell => $"<{tag}{(IsProse(cell) ? " class=\"prose\"" : "")}>{Text(cell)}</{tag}>"))}</tr>\n";

    // A browser would break a number at its sign or exponent, so only cells with many words may wrap.
    private static bool IsProse(string cell) => cell.Split('\n').Any(line => Wrapping.Phrases(line).Count() > 3);

    private static string Text(string text) =>
        string.Join("<br>", text.Split('\n').Select(line => WebUtility.HtmlEncode(PlainText.Printable(line))));
}
