using System.Runtime.InteropServices;
using System.Text;
using LocationGame.Formats;

namespace LocationGame.Cli;

/// <summary>Where a result goes: standard output, a pipe or device, or a file that is replaced whole or not at all.</summary>
internal sealed class OutputFile
{
    private const string Standard = "-";

    private readonly string path;
    private readonly Terminal terminal;
    private readonly FileIdentity? identity;

    private OutputFile(string path, Terminal terminal)
    {
        (this.path, this.terminal) = (path, terminal);
        identity = IsStandard ? terminal.OutputFile : Identify(path);
    }

    public string Name => IsStandard ? "standard output" : path;

    public string Extension => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The columns for text.</summary>
    public int Columns => IsStandard ? terminal.TextColumns : PlainText.UsualWidth;

    // A name such as /dev/stdout stands for a file that is already open, and others may be writing to it.
    private bool IsInPlace =>
        IsStandard || identity!.IsStream || (Path.GetFullPath(path).Split('/') is ["", "dev" or "proc", not "shm", ..]);

    private bool IsStandard => path == Standard;

    /// <summary>Checks the place before any long work is done.</summary>
    public static OutputFile At(string? path, Terminal terminal)
    {
        if (path is null or Standard)
            return new(Standard, terminal);
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal) || Directory.Exists(path))
            throw new UsageException($"'{path}' is not a file name. Name a file to write to.");
        OutputFile file = new(path, terminal);
        return file.identity!.IsStream || Directory.Exists(Path.GetDirectoryName(FileIdentity.RealPath(path)))
            ? file
            : throw new UsageException($"{path}: its folder does not exist. Create it, or write elsewhere.");
    }

    /// <summary>Refuses two results for one place. Only a device such as /dev/null may take several.</summary>
    public static void RequireDistinct(OutputFile[] files)
    {
        foreach ((int index, OutputFile file) in files.Index())
        {
            if (files.Take(index).Any(other => (other.IsStandard && file.IsStandard) || other.Is(file.identity)))
                throw new UsageException($"{file.Name} would get two results. Give each its own file.");
        }
    }

    /// <summary>Refuses to write to a file that is being read, under whatever name.</summary>
    public void RequireOtherThan(string source, string role)
    {
        if (source.Length > 0 && Is(source == Standard ? terminal.InputFile : Identify(source)))
            throw new UsageException($"{Name} is the {role}, and would be lost. Write the result to another file.");
    }

    public void Write(string text) => Write(stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>If <paramref name="write"/> fails, nothing has been written.</summary>
    public void Write(Action<Stream> write)
    {
        bool inPlace = IsInPlace;
        try
        {
            if (!inPlace)
            {
                Replace(FileIdentity.RealPath(path), write);
                return;
            }

            using MemoryStream bytes = new();
            write(bytes);
            ReadOnlySpan<byte> whole = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
            if (IsStandard)
            {
                terminal.Output.Write(Encoding.UTF8.GetString(whole));
                terminal.Output.Flush();
            }
            else
            {
                File.WriteAllBytes(path, whole);
            }
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw new UsageException(
                $"{Name}: it could not be written{(inPlace ? " in full" : ", and is unchanged")}. "
                    + $"{failure.Message.TrimEnd('.')}. Make room, or write elsewhere."
            );
        }
    }

    /// <summary>Passes text on as it comes. A file gets it under the name FILE.partial, which is renamed at the end, so an interruption loses none.</summary>
    /// <param name="isReplaced">Whether the text only stands in for a result that will be written whole. Nothing but that partial file then gets it.</param>
    /// <param name="produce">Writes the text, through the action that it is given.</param>
    public T WriteAsItComes<T>(bool isReplaced, Func<Action<string>, T> produce)
    {
        T Through(TextWriter writer) =>
            produce(text =>
            {
                writer.Write(text);
                writer.Flush();
            });

        if (IsStandard || (IsInPlace && isReplaced))
            return Through(isReplaced ? TextWriter.Null : terminal.Output);
        string target = IsInPlace ? path : FileIdentity.RealPath(path),
            partial = IsInPlace ? path : $"{target}.partial";
        if (!IsInPlace && File.Exists(partial))
        {
            terminal.Notes.WriteLine(
                $"The earlier {Path.GetFileName(partial)} is kept as {SavedMarkets.MoveAside(partial)}."
            );
        }

        T result;
        using (StreamWriter writer = new(partial))
            result = Through(writer);
        if (!IsInPlace)
            File.Move(partial, target, overwrite: true);
        return result;
    }

    private static FileIdentity Identify(string path)
    {
        try
        {
            return FileIdentity.Of(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{path}: this name leads to no file. {failure.Message}");
        }
    }

    private static void Replace(string target, Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Path.GetRandomFileName()}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        try
        {
            using (FileStream stream = File.Create(draft))
                write(stream);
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

    private bool Is(FileIdentity? other) => identity is { IsStream: false } && identity == other;
}
