using System.Text;
using System.Text.Unicode;
using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A market read from a file, and how it was read.</summary>
public sealed class MarketFile
{
    /// <summary>The most rows that a file may have.</summary>
    public const int MaxRows = 2_000_000;

    /// <summary>The most bytes that a file may have, or unpack to.</summary>
    public const int MaxBytes = 512 << 20;

    internal MarketFile(Market market, string summary, IReadOnlyList<string> warnings, MapProjection? projection) =>
        (Market, Summary, Warnings, Projection) = (market, summary, warnings, projection);

    /// <summary>The market, in kilometres if there is a <see cref="Projection"/>.</summary>
    public Market Market { get; }

    /// <summary>One line: the format, the columns used, the customers, and what was merged or left out.</summary>
    public string Summary { get; }

    /// <summary>What the file's owner should check, a line each.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How degrees became kilometres; null when the coordinates were taken as they are.</summary>
    public MapProjection? Projection { get; }

    /// <summary>Reads delimited text, a workbook, JSON, GeoJSON or TSPLIB, even in gzip, by its content.</summary>
    /// <exception cref="MarketFileException">The file cannot be opened, is ambiguous, or holds no market.</exception>
    public static MarketFile Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using FileStream stream = Open(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads a stream to its end and leaves it open; the name is for messages.</summary>
    /// <exception cref="MarketFileException">The stream fails, is ambiguous, or holds no market.</exception>
    public static MarketFile Read(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read(stream, name, new RowCollector(name, options ?? new()));
    }

    /// <summary>The same, for a caller that looks into the collector afterwards, even if the file was refused.</summary>
    internal static MarketFile Read(Stream stream, string name, RowCollector rows)
    {
        try
        {
            return Collect(stream, name, rows).Finish();
        }
        catch (OutOfMemoryException)
        {
            throw new MarketFileException(
                name,
                "there is not enough memory to read it. Remove unused columns, merge nearby customers, "
                    + "or allow more memory."
            );
        }
    }

    /// <summary>The places in two named columns of a table, row by row, with none merged.</summary>
    internal static Geometry.Point[] ReadPlaces(string path, ReadOptions options)
    {
        using FileStream stream = Open(path);
        return
        [
            .. Collect(
                stream,
                path,
                new(path, options with { Demand = ReadOptions.None, Name = ReadOptions.None, Planar = true })
            )
                .AsRead.Select(row => row.Location),
        ];
    }

    private static RowCollector Collect(Stream stream, string name, RowCollector rows)
    {
        ReadOptions options = rows.Options;
        if (options is { Planar: true, Geographic: true })
            throw rows.Refuse(null, "--planar and --geographic contradict each other. Give one of them.");
        if (options.DecimalMark is not (null or '.' or ','))
            throw rows.Refuse(null, "the decimal mark is unknown. Give --decimal point or --decimal comma.");
        ArraySegment<byte> bytes = FileBytes.Read(stream, rows);
        if (WorkbookReader.Recognises(bytes))
            WorkbookReader.Read(bytes, name, rows);
        else if (ForeignFormats.OfBytes(bytes) is { } foreign)
            throw rows.Refuse(null, foreign);
        else if (options.Sheet is not null)
            throw rows.Refuse(null, "this is not a workbook, so it has no sheets. Leave out --sheet.");
        else
            ReadText(bytes, rows);
        return rows;
    }

    private static void ReadText(ArraySegment<byte> bytes, RowCollector rows)
    {
        // JSON is parsed as UTF-8, so a large file need not be held a second time, at twice the size.
        if (rows.Options.Encoding is null && JsonReader.Recognises(bytes) && Utf8.IsValid(bytes))
        {
            JsonReader.Read(bytes, rows);
            return;
        }

        string text = TextDecoder.Decode(bytes, rows);
        if (JsonReader.MayStart(text) && Encoding.UTF8.GetBytes(text) is var utf8 && JsonReader.Recognises(utf8))
            JsonReader.Read(utf8, rows);
        else if (TsplibFile.Recognises(text))
            TsplibReader.Read(text, rows);
        else if (ForeignFormats.OfText(text) is { } foreign)
            throw rows.Refuse(null, foreign);
        else
            DelimitedReader.Read(text, rows);
    }

    internal static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet that has the file open holds it for writing.
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause =
                File.Exists(path) ? $"it cannot be opened. Check its permissions. {failure.Message}"
                : Directory.Exists(path) ? "this is a folder. Name a file in it."
                : "there is no such file. Check the name and the folder.";
            throw new MarketFileException(path, cause);
        }
    }
}
