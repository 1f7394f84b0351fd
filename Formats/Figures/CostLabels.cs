using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>Short labels for the social costs of some entries, which differ wherever the costs are proved to.</summary>
internal static class CostLabels
{
    private const int Usual = 6,
        MostPlain = 10;

    public static string[] Of(IReadOnlyList<Equilibrium> entries)
    {
        Dictionary<int, string> byRank = [];
        Equilibrium[] distinct = [.. entries.DistinctBy(entry => entry.CostRank).OrderBy(entry => entry.CostRank)];
        foreach (
            Equilibrium[] alike in distinct
                .GroupBy(entry => entry.SocialCost.ToString(Usual))
                .Select(group => group.ToArray())
        )
        {
            // Costs that agree to many digits are told by their excess over the least, which doubles its digits until they differ.
            IEnumerable<string[]> plain = Enumerable
                    .Range(Usual, MostPlain - Usual + 1)
                    .Select(digits => Array.ConvertAll(alike, entry => entry.SocialCost.ToString(digits))),
                excess = Enumerable
                    .Range(1, 12)
                    .Select(power =>
                        Array.ConvertAll(alike, entry =>
                            alike[0].SocialCost.ToString(Usual)
                            + (
                                entry == alike[0]
                                    ? ""
                                    : $" + {(entry.SocialCost - alike[0].SocialCost).ToString(1 << power)}"
                            )
                        )
                    );
            string[] labels = plain.Concat(excess).FirstOrDefault(each => each.Distinct().Count() == each.Length)
                ?? excess.First();
            foreach ((Equilibrium entry, string label) in alike.Zip(labels))
                byRank[entry.CostRank] = $"cost {label}";
        }

        return [.. entries.Select(entry => byRank[entry.CostRank])];
    }
}
