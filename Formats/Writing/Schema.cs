using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>Where the two released formats for programs differ. Neither may ever lose or rename a field.</summary>
internal abstract class Schema
{
    public abstract int Version { get; }

    /// <summary>Whether a document says which game it is about. Format 1 has only the paper's.</summary>
    public abstract bool NamesGame { get; }

    /// <summary>In a larger market, an entry's <c>customers</c> is null.</summary>
    public abstract int MostCustomersListed { get; }

    /// <summary>Format 1 for the paper's game, or for no game; format 2 for any other.</summary>
    public static Schema Of(Game? game) => game is { IsPapers: false } ? new Format2(game) : new Format1();

    /// <summary>Format 2 whatever the game, for a document that format 1 never had.</summary>
    public static Schema NamingGame(Game game) => new Format2(game);

    /// <summary>The format's version, and in format 2 the game.</summary>
    public virtual void WriteHead(Utf8JsonWriter json) => json.WriteNumber("formatVersion", Version);

    /// <summary>The head in format 2, and nothing in format 1.</summary>
    public virtual void WriteOptionalHead(Utf8JsonWriter json) { }

    /// <summary>One of a document's lists, unless the format lacks it.</summary>
    public virtual void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.WriteObjects(name, items, writeFields);

    /// <summary>An entry's sites, social cost and profits.</summary>
    public abstract void WriteFirms(Utf8JsonWriter json, Equilibrium entry, Digits digits);

    /// <summary>An object for each firm.</summary>
    public abstract void WriteEachFirm(Utf8JsonWriter json, Action<int> writeFields);

    public abstract void WriteFirmName(Utf8JsonWriter json, int firm);

    public abstract void WriteSuppliers(Utf8JsonWriter json, Sale sale);

    public abstract void WriteRivals(Utf8JsonWriter json, BestResponse response, Digits digits);

    private sealed class Format1 : Schema
    {
        private static readonly string[] Names = ["first", "second"];

        public override int Version => 1;

        public override bool NamesGame => false;

        // A large market can have hundreds of local entries, and their lists would fill gigabytes.
        public override int MostCustomersListed => 50_000;

        public override void WriteFirms(Utf8JsonWriter json, Equilibrium entry, Digits digits)
        {
            foreach ((string name, Firm firm) in Names.Zip(entry.Firms))
                json.WriteSite(name, firm.Site, digits);
            json.WriteValue("socialCost", entry.SocialCost, digits);
            foreach ((string name, Firm firm) in Names.Zip(entry.Firms))
                json.WriteValue($"{name}Profit", firm.Profit, digits);
        }

        public override void WriteEachFirm(Utf8JsonWriter json, Action<int> writeFields)
        {
            foreach ((int firm, string name) in Names.Index())
                json.WriteObject(name, () => writeFields(firm));
        }

        public override void WriteFirmName(Utf8JsonWriter json, int firm) => json.WriteString("firm", Names[firm]);

        public override void WriteSuppliers(Utf8JsonWriter json, Sale sale) =>
            json.WriteString("supplier", sale.Suppliers is [int only] ? Names[only] : "either");

        public override void WriteRivals(Utf8JsonWriter json, BestResponse response, Digits digits) =>
            json.WritePoint("rival", response.Rivals[0], digits);
    }

    private sealed class Format2(Game game) : Schema
    {
        public override int Version => 2;

        public override bool NamesGame => true;

        // It was released with no limit, and has no local entries to need one.
        public override int MostCustomersListed => int.MaxValue;

        public override void WriteHead(Utf8JsonWriter json)
        {
            base.WriteHead(json);
            json.WriteObject("game", () =>
            {
                json.WriteString("distance", game.Distance.Name);
                json.WriteObjects("firms", game.Firms, firm =>
                {
                    json.WriteString("cost", ExactNumber.Format(firm.ProductionCost));
                    json.WriteString("rate", ExactNumber.Format(firm.TransportRate));
                });
            });
        }

        public override void WriteOptionalHead(Utf8JsonWriter json) => WriteHead(json);

        public override void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
        {
            if (name != "local")
                base.WriteList(json, name, items, writeFields);
        }

        public override void WriteFirms(Utf8JsonWriter json, Equilibrium entry, Digits digits)
        {
            json.WriteObjects("sites", entry.Firms, firm => json.WriteSiteFields(firm.Site, digits));
            json.WriteValue("socialCost", entry.SocialCost, digits);
            json.WriteValues("profits", entry.Firms.Select(firm => firm.Profit), digits);
        }

        public override void WriteEachFirm(Utf8JsonWriter json, Action<int> writeFields) =>
            json.WriteObjects("firms", Enumerable.Range(0, game.Firms.Count), writeFields);

        public override void WriteFirmName(Utf8JsonWriter json, int firm) => json.WriteNumber("firm", firm + 1);

        public override void WriteSuppliers(Utf8JsonWriter json, Sale sale) =>
            json.WriteLine("suppliers", JsonOutput.Numbered(sale.Suppliers));

        public override void WriteRivals(Utf8JsonWriter json, BestResponse response, Digits digits)
        {
            WriteFirmName(json, response.Firm);
            json.WritePoints("rivals", response.Rivals, digits);
        }
    }
}
