using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A solution for a GIS: a feature for each convex part of each site, and one for each customer.</summary>
internal sealed class SolutionGeoJson(Utf8JsonWriter json, Solution solution, Digits digits)
{
    public void Write()
    {
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteHeadIfGameIsNamed(solution.Game);
        WriteCoordinateSystem();
        json.WriteProjection(digits);
        json.WriteStartArray("features");
        foreach (FirmRow row in FirmRow.AllOf(solution))
        {
            foreach (Site part in row.Firm.Site.Parts)
                WriteSite(row, part);
            if (row.Witness is { } witness)
                WriteFeature([witness], () => WriteRole("witness", row));
        }

        CustomerLabels labels = new(solution.Market);
        int?[]? firms = solution.Nash is [var cheapest, ..] ? cheapest.FirmOfEachCustomer() : null;
        for (int index = 0; index < solution.Market.Customers.Count; index++)
            WriteCustomer(index, labels, firms);
        json.WriteEndArray();
        json.WriteQuestions(solution.Undecided);
        json.WriteEndObject();
    }

    private void WriteRole(string role, FirmRow row)
    {
        json.WriteString("role", role);
        json.WriteNumber("number", row.Number);
        WriteFirm(row.FirmIndex);
    }

    private void WriteFirm(int? firm)
    {
        if (firm is not { } index)
            json.WriteString("firm", "either");
        else
            Schema.Of(solution.Game).WriteFirmName(json, index);
    }

    private void WriteSite(FirmRow row, Site site)
    {
        WriteFeature(site.Corners, () =>
        {
            WriteRole(row.List, row);
            json.WriteLine("socialCost", digits.Value(row.Entry.SocialCost));
            json.WriteVerdict("socialOptimum", row.Entry.SocialOptimum);
            json.WriteLine("profit", row.Firm.Profit is { } profit ? digits.Value(profit) : "null");
            json.WriteNumber("customers", row.Firm.CustomerIndices.Count);
            json.WriteBoolean("region", row.Entry.IsRegion);
            json.WriteBoolean("fromIncluded", site.FromIncluded);
            json.WriteBoolean("toIncluded", site.ToIncluded);
        });
    }

    private void WriteCustomer(int index, CustomerLabels labels, int?[]? firms)
    {
        Customer customer = solution.Market.Customers[index];
        WriteFeature([customer.Location], () =>
        {
            json.WriteString("role", "customer");
            json.WriteString("name", customer.Name ?? labels[index]);
            json.WriteLine("demand", digits.Exactly(customer.Demand));
            if (firms is not null)
                WriteFirm(firms[index]);
        });
    }

    private void WriteFeature(IReadOnlyList<RealPoint> places, Action writeProperties)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteLine("geometry", GeoJsonGeometry.Of(places, digits));
        json.WriteObject("properties", writeProperties);
        json.WriteEndObject();
    }

    /// <summary>RFC 7946 dropped this member, but without it a GIS takes any coordinates for degrees.</summary>
    private void WriteCoordinateSystem()
    {
        if (digits.Projection is not null || solution.Market.Georeference is not NamedSystem system)
            return;
        json.WriteObject("crs", () =>
        {
            json.WriteString("type", "name");
            json.WriteObject("properties", () => json.WriteString("name", system.Name));
        });
    }
}
