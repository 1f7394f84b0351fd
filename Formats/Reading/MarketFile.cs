using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A market read from a file, and how it was read.</summary>
public sealed class MarketFile
{
    /// <summary>The most rows that a file may have.</summary>
    public const int MaxRows = 2_000_000;

    /// <summary>The most bytes that a file may have, or a workbook unpack to.</summary>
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

    /// <summary>Reads delimited text, a workbook, GeoJSON, TSPLIB or CVRPLIB; the content tells which.</summary>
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
        RowCollector rows = new(name, options ?? new());
        if (options is { Planar: true, Geographic: true })
            throw rows.Refuse(null, "--planar and --geographic contradict each other. Give one of them.");
        if (options?.DecimalMark is not (null or '.' or ','))
            throw rows.Refuse(null, "the decimal mark is unknown. Give --decimal point or --decimal comma.");
        Collect(ReadBytes(stream, rows), rows);
        return rows.Finish();
    }

    private static void Collect(ArraySegment<byte> bytes, RowCollector rows)
    {
        if (WorkbookReader.Recognises(bytes))
        {
            WorkbookReader.Read(bytes, rows);
            return;
        }

        string text = TextDecoder.Decode(bytes, rows);
        if (rows.Options.Sheet is not null)
            throw rows.Refuse(null, "this is text, not a workbook, so it has no sheets. Leave out --sheet.");
        if (GeoJsonReader.Recognises(text))
            GeoJsonReader.Read(text, rows);
        else if (TsplibReader.Recognises(text))
            new TsplibReader(rows).Read(text);
        else
            DelimitedReader.Read(text, rows);
    }

    private static FileStream Open(string path)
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

    private static ArraySegment<byte> ReadBytes(Stream stream, RowCollector rows)
    {
        const string TooLarge = "it is larger than 512 MiB. Remove unused columns, or merge nearby customers.";
        try
        {
            long expected = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
            if (expected > MaxBytes)
                throw rows.Refuse(null, TooLarge);
            using MemoryStream bytes = new((int)expected);
            byte[] block = new byte[1 << 16];
            for (int count; (count = stream.Read(block)) > 0;)
            {
                if (bytes.Length + count > MaxBytes)
                    throw rows.Refuse(null, TooLarge);
                bytes.Write(block, 0, count);
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (IOException failure)
        {
            throw rows.Refuse(null, $"it cannot be read. Copy it to a local disk and try again. {failure.Message}");
        }
    }
}
