[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace LocationGame.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Cases => At("tests/LocationGame.Tests/Cases");

    public static IEnumerable<string> CaseNames =>
        Directory.GetFiles(Cases, "*.csv").Select(Path.GetFileNameWithoutExtension).Order();

    public static string At(string relative) => Path.Combine(Root, relative);

    public static string CasePath(string name) => Path.Combine(Cases, name + ".csv");

    public static Market Case(string name) => MarketFile.Read(CasePath(name)).Market;

    public static string Fault(string relative) => At("tests/LocationGame.Tests/Faults/" + relative);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "LocationGame.Research.sln"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder));
}
