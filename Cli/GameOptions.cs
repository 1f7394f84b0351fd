using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Cli;

/// <summary>The flags that say which firms compete, and at what distance.</summary>
internal sealed class GameOptions
{
    private readonly Option<int> firms = Checked.Whole(
        "--firms",
        "The number of firms, unless a list below gives it.",
        2,
        2,
        Game.MaxFirms
    );
    private readonly Option<string> costs = new("--costs")
    {
        Description = "Each firm's exact production cost; 0 by default.",
        HelpName = "C1,C2,…",
    };
    private readonly Option<string> rates = new("--rates")
    {
        Description = "Each firm's exact transport rate; 1 by default.",
        HelpName = "T1,T2,…",
    };

    public Option<string> DistanceOption { get; } =
        new("--distance")
        {
            Description = "How distance is measured: lP is the p-norm, for P from 1 to 10, such as l1.5.",
            HelpName = "euclidean|manhattan|chebyshev|lP",
            DefaultValueFactory = _ => Geometry.Distance.Euclidean.Name,
        };

    public Option[] All => [firms, costs, rates, DistanceOption];

    /// <summary>The same flags, for a command that compares those which are given, and assumes no others.</summary>
    public static GameOptions ToCompare()
    {
        GameOptions game = new();
        (game.firms.DefaultValueFactory, game.DistanceOption.DefaultValueFactory) = (null, null);
        string[] subjects =
        [
            "this number of firms",
            "these production costs",
            "these transport rates",
            "this distance",
        ];
        foreach ((Option flag, string subject) in game.All.Zip(subjects))
            flag.Description = $"Reject the certificate unless its game has {subject}.";
        return game;
    }

    /// <summary>What the flags say of the game; null for each that is left out.</summary>
    public (int? Firms, string[]? Costs, string[]? Rates, string? Distance) Given(ParseResult parsed)
    {
        FirmCosts[] all = Firms(parsed);
        return (
            parsed.Has(firms) ? all.Length : null,
            parsed.Has(costs) ? Array.ConvertAll(all, firm => ExactNumber.Format(firm.ProductionCost)) : null,
            parsed.Has(rates) ? Array.ConvertAll(all, firm => ExactNumber.Format(firm.TransportRate)) : null,
            parsed.Has(DistanceOption) ? Distance(parsed).Name : null
        );
    }

    public Distance Distance(ParseResult parsed)
    {
        try
        {
            return parsed.GetValue(DistanceOption) is { } name
                ? Geometry.Distance.Parse(name)
                : Geometry.Distance.Euclidean;
        }
        catch (FormatException fault)
        {
            throw new UsageException($"{DistanceOption.Name}: {fault.Message}");
        }
    }

    public FirmCosts[] Firms(ParseResult parsed)
    {
        (Rational[]? production, Rational[]? transport) = (List(parsed, costs), List(parsed, rates));
        List<(string Flag, int Count)> given = [];
        if (parsed.Has(firms))
            given.Add((firms.Name, parsed.GetValue(firms)));
        if (production is not null)
            given.Add((costs.Name, production.Length));
        if (transport is not null)
            given.Add((rates.Name, transport.Length));
        if (given.DistinctBy(option => option.Count).ToArray() is [var one, var other, ..])
        {
            throw new UsageException(
                Invariant(
                    $"{one.Flag} gives {one.Count} firms, but {other.Flag} gives {other.Count}. Give one value for each firm."
                )
            );
        }

        if (production?.Any(cost => cost.Sign < 0) == true)
        {
            throw new UsageException(
                "--costs: a production cost cannot be negative. Only their differences matter, so add the same to each."
            );
        }

        if (transport?.Any(rate => rate.Sign <= 0) == true)
            throw new UsageException("--rates: a transport rate must be above 0.");
        int count = given is [var first, ..] ? first.Count : 2;
        FirmCosts[] all =
        [
            .. Enumerable.Range(0, count).Select(firm => new FirmCosts(production?[firm] ?? 0, transport?[firm] ?? 1)),
        ];
        return count <= Game.MostFirmsUnder(Distance(parsed))
            ? all
            : throw new UsageException(
                $"--distance {Distance(parsed)} is for two firms. For more, use a p-norm near it, such as l1.1 or l10."
            );
    }

    private static Rational[]? List(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option)?.Split(',') is not { } items)
            return null;
        if (items.Length is < 2 or > Game.MaxFirms)
        {
            throw new UsageException(
                Invariant(
                    $"{option.Name} needs a value for each of 2 to {Game.MaxFirms} firms, with commas between them, but has {items.Length}."
                )
            );
        }

        try
        {
            return Array.ConvertAll(items, ExactNumber.Parse);
        }
        catch (FormatException fault)
        {
            throw new UsageException($"{option.Name}: {fault.Message} Write exact numbers such as 0,0.5,1/3.");
        }
    }
}
