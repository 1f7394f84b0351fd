using System.Runtime.InteropServices;

namespace LocationGame.Cli;

/// <summary>A file that is replaced whole or not at all.</summary>
internal sealed class OutputFile
{
    private readonly string path;

    private OutputFile(string path) => this.path = path;

    public string Name => path;

    /// <summary>Checks the place before any long work is done. No path gives null.</summary>
    public static OutputFile? At(string? path)
    {
        if (path is null)
            return null;
        if (path.Length == 0 || Directory.Exists(path))
            throw new UsageException($"'{path}' is not a file name. Name a file to write to.");
        return Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            ? new OutputFile(path)
            : throw new UsageException($"{path}: its folder does not exist. Create it, or write elsewhere.");
    }

    /// <summary>Saves files that go with a result. A failure is only noted, so that the result of a long run is not lost.</summary>
    public static void SaveAll(string folder, (string Name, string Text)[] files, Terminal terminal)
    {
        if (files.Length == 0)
            return;
        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string name, string text) in files)
                new OutputFile(Path.Combine(folder, name)).Write(text);
            terminal.Notes.WriteLine($"Saved in {folder}: {string.Join(", ", files.Select(file => file.Name))}");
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or UsageException)
        {
            terminal.Notes.WriteLine($"location-game: the markets could not be saved in '{folder}'. {failure.Message}");
        }
    }

    /// <summary>Whether writing would replace that file.</summary>
    public bool Is(string other) => other.Length > 0 && Resolve(other) == Resolve(path);

    public void Write(string text)
    {
        try
        {
            // A device or a pipe cannot be replaced, and has no old content to keep.
            if (
                Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
                && !Resolve(path).StartsWith("/dev/shm/", StringComparison.Ordinal)
            )
            {
                File.WriteAllText(path, text);
            }
            else
            {
                Replace(Resolve(path), text);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{path}: it could not be written, and is unchanged. {failure.Message}");
        }
    }

    private static string Resolve(string name) =>
        new FileInfo(name) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? link.FullName
            : Path.GetFullPath(name);

    private static void Replace(string target, string text)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Path.GetRandomFileName()}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        try
        {
            File.WriteAllText(draft, text);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
