using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LocationGame.Benchmarks;
using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;

switch (args)
{
    case []:
        Scaling.PrintTable();
        return 0;
    case ["kernels"]:
        BenchmarkRunner.Run<Kernels>(
            DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
        );
        return 0;
    case ["one", string method, string count]:
        Scaling.RunOne(method, Whole(count));
        return 0;
    case ["generate", string shape, string rows] when MarketShapes.Names.Contains(shape):
        Console.Write(Shapes.Draw(shape, Whole(rows)).ToCsv());
        return 0;
    case ["shapes" or "solve", string program, string rows, .. string[] shapes]
        when shapes.All(MarketShapes.Names.Contains):
        Shapes.PrintTable(program, Whole(rows), shapes, verify: args[0] == "shapes");
        return 0;
    case ["vary", string seed, string program, .. string[] more] when more.Length is 0 or 2:
        Games.Vary(Whole(seed), program, more);
        return 0;
    case ["study", string seed, string program]:
        Games.Study(Whole(seed), program);
        return 0;
    case ["race", string seed, string program, string other]:
        Games.Race(Whole(seed), program, other);
        return 0;
    case ["games", string seed, .. string[] programs, "--only", string flag]:
        Games.PrintTable(Whole(seed), programs, flag);
        return 0;
    case ["games", string seed, .. string[] programs] when programs.Length > 0:
        Games.PrintTable(Whole(seed), programs);
        return 0;
    case ["theorems", .. string[] files]:
        Theorems.PrintTable(files.Select(file => (Path.GetFileName(file), new Game(MarketFile.Read(file).Market))));
        return 0;
    case ["seeded-theorems", string seed, string count]:
        Theorems.PrintTable(Enumerable.Range(0, Whole(count)).Select(index => Theorems.Seeded(Whole(seed), index)));
        return 0;
    default:
        Console.Error.WriteLine(
            $"""
            Give one of:
              (nothing)                    compare the methods as the market grows
              kernels                      time the SIMD kernels
              generate SHAPE N             print a market
              shapes PROGRAM N [SHAPE...]  time the command's solve and verify
              solve PROGRAM N [SHAPE...]   time its solve, with the peak memory
              games SEED PROGRAM...        time builds of it side by side; a last --only FLAG picks the games
              race SEED PROGRAM OTHER      time it against a solver whose one argument is a market
              vary SEED PROGRAM [FILE TO]  time its thresholds
              study SEED PROGRAM           time its studies of many markets
              theorems FILE...             time writing each market's theorem, and checking it in Coq
              seeded-theorems SEED COUNT   the same for random markets, half with unlike firms
            The shapes are {string.Join(", ", MarketShapes.Names)}.
            """
        );
        return 2;
}

static int Whole(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
