namespace LocationGame.Cli;

/// <summary>The markets that a search leaves in a folder.</summary>
internal static class SavedMarkets
{
    /// <summary>A failure is only noted, so that the result of a long run is not lost.</summary>
    public static void Save(string folder, (string Name, string Text)[] files, Request request, Terminal terminal)
    {
        if (files.Length == 0)
            return;
        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string name, string text) in files)
            {
                string path = Path.Combine(folder, name);
                var file = OutputFile.At(path, terminal);
                OutputFile.RequireDistinct([request.Output, file]);
                if (File.Exists(path) && File.ReadAllText(path) != text)
                    terminal.Notes.WriteLine($"The earlier {name} is kept as {MoveAside(path)}.");
                file.Write(text);
            }

            terminal.Notes.WriteLine($"Saved in {folder}: {string.Join(", ", files.Select(file => file.Name))}");
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or UsageException)
        {
            terminal.Notes.WriteLine($"location-game: the markets could not be saved in '{folder}'. {failure.Message}");
        }
    }

    /// <summary>Moves a file to the first free name of "smallest.1.csv", "smallest.2.csv" and so on.</summary>
    public static string MoveAside(string path)
    {
        string free = Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                Path.ChangeExtension(path, FormattableString.Invariant($"{number}{Path.GetExtension(path)}"))
            )
            .First(name => !Path.Exists(name));
        File.Move(path, free);
        return Path.GetFileName(free);
    }
}
