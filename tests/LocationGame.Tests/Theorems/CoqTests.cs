using System.Diagnostics;
using System.Text.RegularExpressions;

namespace LocationGame.Tests;

/// <summary>Has Coq check theorems, true and false. The library is compiled once, and each theorem replaces the last.</summary>
[Category("Coq")]
public sealed class CoqTests : IDisposable
{
    private const string RefusedByChecker = "File \"./Evidence.v\"",
        WrongResult = "\"true = true\"";

    private readonly ScratchFolder folder = new();

    [OneTimeSetUp]
    public void CompileTheLibrary()
    {
        bool hasCoq = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Any(place => File.Exists(Path.Combine(place, "coqc")));
        if (Environment.GetEnvironmentVariable("REQUIRE_COQ") is null && !(hasCoq && HasBignums()))
            Assert.Ignore("Coq and its Bignums library are not installed.");
        Market.Of((0, 0, 1)).Prove().Save(folder.Path);
        var (exit, output) = Run("make", "library");
        Assert.That(exit, Is.Zero, output);
    }

    public void Dispose() => folder.Dispose();

    [TestCase("equal-profit-by-congruence", "0", "1")]
    [TestCase("two-customers-on-bisector", "0", "1")]
    [TestCase("line-of-seven", "0", "1")]
    [TestCase("scaled-1e-200", "0", "1")]
    [TestCase("pull-equals-demand", "1/3", "2/3")]
    [TestCase("three-point-counterexample", "1", "1")]
    public void CoqAcceptsADegenerateMarket(string name, string cost, string rate) =>
        Accepts(
            new Game(
                Repository.Case(name),
                [FirmCosts.Usual, new(ExactNumber.Parse(cost), ExactNumber.Parse(rate))]
            ).Prove()
        );

    [Test]
    public void CoqAcceptsAnyNamesAndNumbers() =>
        Accepts(
            Market
                .Of(
                    new Customer((new Rational(-1, 3), -2), 1, "*) \"Axiom (*"),
                    new Customer((new Rational(-1, 8), 0), new Rational(2, 7), "(*)\nŁódź"),
                    new Customer((5, 1), 1, "\"")
                )
                .Prove()
        );

    [Test]
    public void CoqAcceptsWhatIsLeftAfterATimeLimit() =>
        Accepts(PaperExamples.One.Prove(options: new() { TimeLimit = TimeSpan.Zero }));

    [Test]
    public void CoqRefusesAMovedCustomer()
    {
        Theorem theorem = TwoFamilies();
        string statement = Changed(theorem.Statement, "place := (0, 0)", "place := (0, 0.001)");
        Refuses(theorem, "File \"./Main.v\"", ("Statement.v", statement));
        Refuses(
            theorem,
            WrongResult,
            ("Statement.v", statement),
            (
                "Evidence.v",
                Changed(theorem.Files["Evidence.v"], "Customer ((0)%Q, (0)%Q)", "Customer ((0)%Q, (0.001)%Q)")
            )
        );
    }

    [Test]
    public void CoqRefusesADroppedEquilibrium() =>
        Refuses(Redrafted(TwoFamilies(), draft => draft.Families.RemoveAt(1)), WrongResult);

    [Test]
    public void CoqRefusesAddedEquilibria() =>
        Refuses(Redrafted(Repository.Case("three-point-counterexample").Prove(), draft =>
            {
                draft.Families[1] = draft.Families[1] with { Regions = draft.Ranges[0].Regions };
                draft.Ranges.Clear();
            }), WrongResult);

    [Test]
    public void CoqRefusesACostBoundThatMisses() => Refuses(Redrafted(TwoFamilies(), draft =>
            {
                Interval cost = draft.Families[1].Cost;
                draft.Families[1] = draft.Families[1] with { Cost = new(cost.Upper, cost.Upper + cost.Width) };
            }), WrongResult);

    [Test]
    public void CoqRefusesASiteBoundThatMisses() =>
        Refuses(Redrafted(Repository.Case("centroid-on-a-customer").Prove(), draft =>
            {
                SiteRegion[] regions = draft.Families[0].Regions;
                int firm = Array.FindIndex(regions, region => region.Kind == RegionKind.Within);
                regions[firm] = regions[firm] with { From = regions[firm].To };
            }), WrongResult);

    [Test]
    public void CoqRefusesACutOffTree()
    {
        Theorem theorem = TwoFamilies();
        string cut = new Regex(@"Definition part1 := \((Own|Rival) .*").Replace(
            theorem.Files["Evidence.v"],
            "Definition part1 := Listed."
        );
        Refuses(theorem, WrongResult, ("Evidence.v", cut));
    }

    [Test]
    public void MakeRefusesAnAdmittedProof()
    {
        Theorem theorem = Repository.Case("two-points").Prove();
        string admitted = Changed(
            theorem.Files["Evidence.v"],
            "Proof. vm_cast_no_check (eq_refl true). Qed.",
            "Admitted."
        );
        Refuses(theorem, "Those are not the standard library's axioms.", ("Evidence.v", admitted));
    }

    private static Theorem TwoFamilies() => Repository.Case("local-segment-in-pieces").Prove();

    /// <summary>The statement and the evidence change together, so that only the checker can object.</summary>
    private static Theorem Redrafted(Theorem theorem, Action<TheoremDraft> change)
    {
        change(theorem.Draft);
        Theorem changed = new(theorem.Game, theorem.Draft, "");
        Assert.That(changed.Statement, Is.Not.EqualTo(theorem.Statement));
        return changed;
    }

    private static string Changed(string text, string old, string replacement)
    {
        Assert.That(text, Does.Contain(old));
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    private bool HasBignums() =>
        Directory.Exists(Path.Combine(Run("coqc", "-where").Output.Trim(), "user-contrib", "Bignums"));

    private void Accepts(Theorem theorem)
    {
        var (exit, output) = Check(theorem);
        Assert.That((exit, output.Contains("Coq has proved the claims")), Is.EqualTo((0, true)), output);
    }

    private void Refuses(Theorem theorem, string message, params (string Name, string Text)[] replaced)
    {
        var (exit, output) = Check(theorem, replaced);
        Assert.That(exit, Is.Not.Zero);
        Assert.That(output, Does.Contain(message).And.Not.Contain("Coq has proved the claims"));
        Assert.That(output.Contains(RefusedByChecker), Is.EqualTo(message == WrongResult), output);
    }

    private (int Exit, string Output) Check(Theorem theorem, params (string Name, string Text)[] replaced)
    {
        theorem.Save(folder.Path);
        foreach (var (name, text) in replaced)
            File.WriteAllText(folder[name], text);
        return Run("make", "--silent", "--assume-old=library");
    }

    private (int Exit, string Output) Run(string program, params string[] arguments)
    {
        using var run = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder.Path,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        Task<string> errors = run.StandardError.ReadToEndAsync();
        string output = run.StandardOutput.ReadToEnd() + errors.Result;
        run.WaitForExit();
        return (run.ExitCode, output);
    }
}
