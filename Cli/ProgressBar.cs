using System.Diagnostics;
using LocationGame.Equilibria;

namespace LocationGame.Cli;

/// <summary>One redrawn line on a terminal. A quick run never shows it, and it is erased at the end.</summary>
internal sealed class ProgressBar(TextWriter notes) : IProgress<StageProgress>, IDisposable
{
    private const int Cells = 30;
    private static readonly TimeSpan FirstDelay = TimeSpan.FromSeconds(0.5),
        BetweenDrawings = TimeSpan.FromSeconds(0.1);

    private readonly Lock drawing = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan due = FirstDelay;
    private int drawn;

    public void Report(StageProgress value)
    {
        lock (drawing)
        {
            if (clock.Elapsed < due)
                return;
            due = clock.Elapsed + BetweenDrawings;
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
