using LocationGame.Experiments;

namespace LocationGame.Cli;

internal sealed class PaperCommand(Terminal terminal)
    : ResultCommand(terminal, "paper", "Set each computable claim of the 2011 paper against a certified value.")
{
    protected override (string? Result, ExitCode Exit) Compute(Request request)
    {
        var audit = PaperAudit.Run(request.Options);
        return (request.WantsJson ? audit.ToJson() : request.Text(audit.ToReport()), ExitFor(audit.IsComplete));
    }
}
