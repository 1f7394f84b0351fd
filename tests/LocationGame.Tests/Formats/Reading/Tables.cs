namespace LocationGame.Tests;

/// <summary>Four customers, written in several ways.</summary>
internal static class Tables
{
    public const string Four = "2,14,9\n5,9,4\n6,17,2\n11,12,6\n",
        Spaced = "2 14 9\n5 9 4\n6 17 2\n11 12 6\n",
        Numbered = "1 2 14 9\n2 5 9 4\n3 6 17 2\n4 11 12 6\n",
        Towns = "A,2,14,9\nB,5,9,4\nC,6,17,2\nD,11,12,6\n",
        Header = "town,x,y,demand\n",
        Places = "2,14\n5,9\n6,17\n11,12\n",
        Degrees = "10.75,59.91,9\n11.39,59.12,4\n10.2,59.74,2\n",
        Instances = "2\n1 99\n4 2 30\n" + Numbered + "2 77\n2 1 30\n1 7 7 1\n2 8 9 5\n";

    public static CommandLine Weber(string text, params string[] flags) =>
        CommandLine.Pipe(text, ["weber", "-", "--format", "json", .. flags]);
}
