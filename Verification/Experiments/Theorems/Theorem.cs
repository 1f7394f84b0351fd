using System.Reflection;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>A theorem about one game, as a folder of files that Coq checks. Nothing is proved until it has.</summary>
public sealed class Theorem
{
    private const string StatementName = "Statement.v",
        ResourcePrefix = "Coq/";

    private readonly (string Name, ListedSites Sites)[] families,
        ranges;

    /// <param name="game">The game.</param>
    /// <param name="draft">What was found; null if only existence is claimed.</param>
    /// <param name="obstacle">The reason to give if there is no draft.</param>
    internal Theorem(Game game, TheoremDraft? draft, string obstacle)
    {
        (Game, Draft) = (game, draft);
        (families, ranges) = (
            StatementFile.Named("family", draft?.Families ?? []),
            StatementFile.Named("range", draft?.Ranges ?? [])
        );
        IsFull = draft is { Ranges: [] };
        LeftOut = draft is null
            ? [$"where the equilibria are, since {obstacle}"]
            :
            [
                .. ranges.Select(Gap),
                .. families
                    .Where(family => family.Sites.IsOptimal == Verdict.Undecided)
                    .Select(family =>
                        $"whether {family.Name} is a social optimum, since its cost may tie with the least"
                    ),
            ];
        (string check, string soundness) = draft is null
            ? ("is_well_formed", "equilibrium_exists")
            : ("check", "check_sound");
        CoqTerm evidence = draft?.Evidence() ?? CoqTerm.Market(game);
        Assembly assembly = typeof(Theorem).Assembly;
        SortedDictionary<string, string> files = new(StringComparer.Ordinal)
        {
            [StatementName] = StatementFile.Of(game, draft, LeftOut),
            ["Evidence.v"] = $"""
                (* Data for the checker in Library. A mistake here can only make Coq refuse the theorem. *)
                From Library Require Import Checker.

                {string.Join('\n', evidence.Definitions("evidence"))}

                Lemma accepted : {check} evidence = true.
                Proof. vm_cast_no_check (eq_refl true). Qed.

                """,
            ["Main.v"] = $"""
                (* The theorem. Its proof is in Library and Evidence.v, which Coq checks and a reader need not read. *)
                Require Statement Evidence Library.Checker.

                Theorem main : Statement.claims.
                Proof. exact (Checker.{soundness} Evidence.evidence Evidence.accepted). Qed.

                (* Every axiom that it rests on: a few of logic and the real numbers, and some fifty on machine integers. *)
                Set Printing Depth 1000.
                Print Assumptions main.

                """,
        };
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        )
        {
            using StreamReader reader = new(assembly.GetManifestResourceStream(name)!);
            files[name[ResourcePrefix.Length..].Replace('\\', '/')] = reader.ReadToEnd();
        }

        Files = files;
    }

    /// <summary>The game that it is about.</summary>
    public Game Game { get; }

    /// <summary>Whether it says that a pair is a Nash equilibrium if and only if it is in a listed family.</summary>
    public bool IsFull { get; }

    /// <summary>What it does not claim, and why, in words.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>The text of Statement.v: the market and the claims.</summary>
    public string Statement => Files[StatementName];

    /// <summary>The text of each file, by its path in the folder.</summary>
    public IReadOnlyDictionary<string, string> Files { get; }

    internal TheoremDraft? Draft { get; }

    /// <summary>Writes the files into a folder, which is made if need be. An earlier theorem there is replaced.</summary>
    /// <exception cref="IOException">The folder holds other files and no theorem, or cannot be written.</exception>
    public void Save(string folder)
    {
        RequireFree(folder);
        Directory.CreateDirectory(Path.Combine(folder, "Library"));

        // The statement marks the folder as a theorem's, even if writing is cut short.
        foreach ((string name, string text) in Files.OrderBy(file => file.Key != StatementName))
            File.WriteAllText(Path.Combine(folder, name), text);
    }

    /// <summary>The families and ranges, and what is left out.</summary>
    public Report ToReport()
    {
        static string Range(Interval bounds) =>
            string.Join("\nto ", new[] { bounds.Lower, bounds.Upper }.Distinct().Select(ExactNumber.Format));
        static string Site(SiteRegion region) =>
            region.Kind switch
            {
                RegionKind.Anywhere => "idle",
                RegionKind.Within => $"near {region.Middle}",
                _ => string.Join("\nto ", region.Ends),
            };
        static string Kind(ListedSites sites) =>
            sites.Argument is null ? "undecided"
            : sites.IsOptimal == Verdict.Yes ? "Nash, optimum"
            : "Nash";
        Report report = new Report()
            .About(Game)
            .Table(
                ["Name", "Claim", "Social cost", "Sites"],
                families
                    .Concat(ranges)
                    .OrderBy(one => one.Sites.Number)
                    .Select(one =>
                        new[]
                        {
                            one.Name,
                            Kind(one.Sites),
                            Range(one.Sites.Cost),
                            string.Join('\n', one.Sites.Regions.Select(Site)),
                        }
                    )
            )
            .Paragraph(families.Length + ranges.Length == 0 ? "" : Words.Counting(Game) ?? "");
        if (LeftOut.Count > 0)
            report.Heading("Not claimed").Paragraph(string.Join('\n', LeftOut.Select(gap => $"- {gap}")));
        return report.Paragraph(ToString());
    }

    /// <summary>The same as JSON, without the sites.</summary>
    public string ToJson() =>
        JsonOutput.Document(
            json =>
            {
                json.WriteBoolean("full", IsFull);
                json.WriteStrings("families", families.Select(family => family.Name));
                json.WriteStrings("ranges", ranges.Select(range => range.Name));
                json.WriteQuestions(LeftOut);
            },
            Game
        );

    /// <summary>One line on what is claimed.</summary>
    public override string ToString() =>
        Invariant($"{families.Length} {(families.Length == 1 ? "family" : "families")} of Nash equilibria")
            is var listed
        && IsFull
            ? $"The full theorem, for Coq to check: {listed}, and no others"
        : ranges.Length > 0
            ? Invariant(
                $"A partial theorem, for Coq to check: {listed}, and any others within {ranges.Length} {(ranges.Length == 1 ? "range" : "ranges")}"
            )
        : "A partial theorem, for Coq to check: only that a Nash equilibrium exists";

    /// <summary>Tests a folder as <see cref="Save"/> does, before the long work of finding a theorem.</summary>
    /// <exception cref="IOException">Saving there could overwrite something other than a theorem.</exception>
    public static void RequireFree(string folder)
    {
        string statement = Path.Combine(folder, StatementName);
        string[] taken = ["Game.v", StatementName, "Evidence.v", "Main.v", "Makefile", "Library"];
        if (File.Exists(folder))
            throw new IOException($"'{folder}' is a file, not a folder");
        if (
            !(
                File.Exists(statement)
                && File.ReadAllText(statement).StartsWith(StatementFile.Opening, StringComparison.Ordinal)
            ) && Array.Find(taken, name => Path.Exists(Path.Combine(folder, name))) is { } other
        )
        {
            throw new IOException($"'{folder}' has a {other} that is not a theorem's, and would be lost");
        }
    }

    private string Gap((string Name, ListedSites Sites) range)
    {
        string[] parts =
        [
            .. families
                .Where(family =>
                    family.Sites.Assignment == range.Sites.Assignment && family.Sites.Number == range.Sites.Number
                )
                .Select(family => family.Name),
        ];
        return $"which pairs of {range.Name}{(parts.Length == 0 ? "" : $" outside {Words.Series(parts)}")} are Nash, since "
            + range.Sites.Cause switch
            {
                RangeCause.IdleFirm => "only one site is given for a firm that serves nobody",
                RangeCause.CutSegment => "where a segment is cut short, another site earns the rival almost as much",
                _ => "another site earns a firm exactly or almost as much there",
            };
    }
}
