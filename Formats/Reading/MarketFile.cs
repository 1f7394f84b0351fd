using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>A market read from a file, and how it was read.</summary>
public sealed class MarketFile
{
    /// <summary>The most rows that a file may have.</summary>
    public const int MaxRows = 2_000_000;

    private MarketFile(Market market, string summary) => (Market, Summary) = (market, summary);

    /// <summary>The market.</summary>
    public Market Market { get; }

    /// <summary>One line on how the file was read.</summary>
    public string Summary { get; }

    /// <summary>What the reader should check, a line each.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>How degrees became kilometres; null when the coordinates were taken as they are.</summary>
    public MapProjection? Projection { get; }

    /// <summary>Reads a CSV, TSPLIB or CVRPLIB file.</summary>
    /// <exception cref="MarketFileException">The file cannot be opened, or holds no valid market.</exception>
    public static MarketFile Read(string path, ReadOptions? options = null)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Read(stream, path, options);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new MarketFileException(path, null, File.Exists(path) ? failure.Message : "there is no such file. Check the name and the folder.");
        }
    }

    /// <summary>Reads a stream to its end; the name is for messages.</summary>
    /// <exception cref="MarketFileException">The stream holds no valid market.</exception>
    public static MarketFile Read(Stream stream, string name, ReadOptions? options = null)
    {
        using StreamReader reader = new(stream, leaveOpen: true);
        string text = reader.ReadToEnd();
        RowCollector rows = new(name);
        if (TsplibReader.Recognises(text))
            new TsplibReader(rows).Read(text);
        else
            CsvReader.Read(text, rows);
        (Market market, int merged, int leftOut) = rows.Finish();
        return new(market, FormattableString.Invariant($"{name}: {market}; {merged} repeated rows merged, {leftOut} of zero demand left out"));
    }
}
