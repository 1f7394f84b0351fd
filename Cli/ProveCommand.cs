using System.CommandLine;
using LocationGame.Experiments;

namespace LocationGame.Cli;

internal sealed class ProveCommand : MarketCommand
{
    private readonly Option<string> folder = new("--output", "-o")
    {
        Description = "The folder to write the theorem into. Check it there with make.",
        HelpName = "DIR",
        Required = true,
    };

    public ProveCommand(Terminal terminal)
        : base(terminal, "prove", "Write the Nash equilibria of two firms as a theorem that Coq checks.")
    {
        AddGame();
        RemoveSolverOptions();
        ReplaceOutput(folder);
    }

    protected override Answer Ask(MarketRequest request)
    {
        string path = request.Parsed.GetRequiredValue(folder);
        if (path is "" or "-" || path.Contains('\0', StringComparison.Ordinal))
            throw new UsageException($"'{path}' is not a folder's name. A theorem is several files, so name a folder.");
        if (Prover.Refusal(request.Game) is { } refusal)
            throw new UsageException(refusal);
        Theorem.RequireFree(path);
        Theorem theorem = request.Game.Prove(request.Digits, request.Options, request.Progress);
        theorem.Save(path);
        Terminal.Notes.WriteLine(
            $"Read {Path.Combine(path, "Statement.v")}, and check it with: make -C {Quoted(path)}"
        );
        return new(
            () => request.WantsJson ? theorem.ToJson() : request.Text(theorem.ToReport()),
            ExitFor(theorem.IsFull)
        );
    }

    private static string Quoted(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;
}
