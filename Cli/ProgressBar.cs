using System.Diagnostics;
using LocationGame.Equilibria;

namespace LocationGame.Cli;

/// <summary>One redrawn line on a terminal. It stays away from quick runs, and leaves nothing behind.</summary>
internal sealed class ProgressBar(TextWriter notes) : IProgress<StageProgress>, IDisposable
{
    private const int Cells = 30;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.5),
        Refresh = TimeSpan.FromSeconds(0.1);

    private readonly Lock drawing = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan due = Patience;
    private int drawn;

    public void Report(StageProgress value)
    {
        lock (drawing)
        {
            if (clock.Elapsed < due)
                return;
            due = clock.Elapsed + Refresh;
            string bar = new string('#', (int)(Math.Clamp(value.Fraction, 0, 1) * Cells)).PadRight(Cells, '.');
            Draw(FormattableString.Invariant($"[{bar}] {100 * value.Fraction, 3:F0}% {value.Stage}"));
        }
    }

    public void Dispose()
    {
        lock (drawing)
        {
            if (drawn > 0)
                Draw("");
            due = TimeSpan.MaxValue;
        }
    }

    private void Draw(string line)
    {
        notes.Write($"\r{line.PadRight(drawn)}\r");
        drawn = line.Length;
    }
}
