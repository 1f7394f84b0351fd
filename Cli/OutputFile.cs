namespace LocationGame.Cli;

/// <summary>A file that is replaced whole or not at all.</summary>
internal sealed class OutputFile
{
    private readonly string path;

    private OutputFile(string path) => this.path = path;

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
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or UsageException)
        {
            terminal.Notes.WriteLine($"location-game: the markets could not be saved in '{folder}'. {failure.Message}");
        }
    }

    public void Write(string text)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            File.WriteAllText(draft, text);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new UsageException($"{path}: it could not be written, and is unchanged. {failure.Message}");
        }
    }
}
