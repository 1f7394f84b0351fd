using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace LocationGame.Benchmarks;

/// <summary>Times the published command, reading and writing included, on files in a folder of its own.</summary>
internal sealed class Command : IDisposable
{
    private const int MostSeconds = 120;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Store(string csv)
    {
        File.WriteAllText(PathOf("market.csv"), csv);
        return PathOf("market.csv");
    }

    /// <summary>The seconds, and perhaps the peak memory; null unless everything was decided in time.</summary>
    public string? Time(string program, string[] arguments, bool withMemory = false, bool limited = true)
    {
        ProcessStartInfo start = new(
            Path.GetFullPath(program),
            limited ? [.. arguments, "--time-limit", MostSeconds.ToString(CultureInfo.InvariantCulture)] : arguments
        )
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using Process run = Process.Start(start)
            ?? throw new InvalidOperationException($"{program} could not be started.");
        run.BeginErrorReadLine();
        run.BeginOutputReadLine();
        long peak = 0;
        while (!run.WaitForExit(TimeSpan.FromMilliseconds(10)))
            peak = Math.Max(peak, withMemory ? PeakMemory(run) : 0);
        return run.ExitCode == 0
            ? Invariant($"{clock.Elapsed.TotalSeconds:F2} s") + (withMemory ? Invariant($", {peak >> 20} MiB") : "")
            : null;
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>It can be read only while the process runs.</summary>
    private static long PeakMemory(Process run)
    {
        try
        {
            run.Refresh();
            return run.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
