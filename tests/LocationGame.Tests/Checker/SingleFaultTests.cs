using System.Text.Json.Nodes;
using static LocationGame.Tests.Certificates;

namespace LocationGame.Tests;

/// <summary>One value of an accepted certificate is changed, and the verdict must name that fault.</summary>
public class SingleFaultTests
{
    // There are 15 customers, and the last cell is a drop.
    private static JsonNode Tree => Certificates.Of(PaperExamples.One, SearchMethod.Pruned);

    // There are 5 customers and 3 firms. Tree 0 is one leaf, for firm 0 alone, and tree 1 is for firms 0 and 1.
    private static JsonNode Boxes => GeneralCertificates.Stored("idle-firm");

    [TestCase("market", "[]", "must have 1 to 2,000,000 customers")]
    [TestCase("market/1/demand", "'0'", "demand of customer 2 is not positive")]
    [TestCase("market/1/demand", "'-1'", "demand of customer 2 is not positive")]
    [TestCase("market/1", "{ 'x': '2.30380', 'y': '25668e-4', 'demand': '1' }", "2 is at the place of an earlier one")]
    [TestCase("market/0/x", "'1,5'", "is not a decimal or a fraction")]
    [TestCase("market/0/x", "'1/0'", "has the denominator 0")]
    [TestCase("market/0/x", "'0e5001'", "exponent of more than 5,000")]
    [TestCase("market/0/x", "'0e-5001'", "exponent of more than 5,000")]
    [TestCase("result/unique", "true", "\"unique\" is unknown")]
    [TestCase("result/undecided", "[null]", "A string is null")]
    [TestCase("result/nash/0/first/kind", "'polygon'", "must be point, segment or anywhere")]
    [TestCase("proof", "{ 'search': 'boxes' }", "must be sweep, pruned or none")]
    [TestCase("proof/triangle/+", "0", "too few or too many")]
    [TestCase("proof/triangle/0", "15", "from 0 to 14")]
    [TestCase("proof/triangle/0", "-1", "from 0 to 14")]
    [TestCase("proof/cells/0/split", "15", "from 0 to 14")]
    [TestCase("proof/cells/0/split", "0.5", "from 0 to 14")]
    [TestCase("proof/cells/last/middle", "[]", "\"middle\" is unknown")]
    [TestCase("proof/cells/last/leaf", "true", "exactly one step")]
    [TestCase("proof/cells/last/drop", null, "exactly one step")]
    [TestCase("proof/cells/last", "{ 'leaf': false }", "exactly one step")]
    [TestCase("proof/cells/last/drop/+", "0", "too few or too many")]
    [TestCase("proof/cells/last/drop/1", "-5", "from -4 to 4")]
    [TestCase("proof/cells/last", "{ 'mirror': ['left', 0, 0, 1] }", "too few or too many")]
    [TestCase("proof/cells/last", "{ 'mirror': ['top', 0, 0] }", "side must be left or right")]
    [TestCase("proof/cells/0/left", "[[0, 0, -1e-9]]", "radius is negative")]
    public void AMalformedTreeCertificateIsRefused(string path, string value, string cause) =>
        AssertVerdict(With(Tree, path, value), CheckStatus.Refused, cause);

    [TestCase("result/nash/0/profits/+", "null", "too few or too many")]
    [TestCase("result/nash/0/sites/last", null, "too few or too many")]
    [TestCase("result/nash/0/sites/2/at", "0", "\"at\" is unknown")]
    [TestCase("proof", "{ 'search': 'sweep' }", "must be assignments, boxes or none")]
    [TestCase("proof/scale", "'0'", "scale is not positive")]
    [TestCase("proof/scale", "'-4'", "scale is not positive")]
    [TestCase("proof/root/0", "-2.01", "not a number from -2 to 2")]
    [TestCase("proof/trees/0/firms", "[]", "too few or too many")]
    [TestCase("proof/trees/0/firms", "[3]", "from 0 to 2")]
    [TestCase("proof/trees/1/firms", "[1, 0]", "in rising order")]
    [TestCase("proof/trees/1/firms", "[1, 1]", "in rising order")]
    [TestCase("proof/trees/0/steps/0", "[]", "\"[]\" has too few or too many")]
    [TestCase("proof/trees/0/steps/0", "['drop']", "is no step")]
    [TestCase("proof/trees/0/steps/0", "['empty', 3]", "from 0 to 2")]
    [TestCase("proof/trees/0/steps/0", "['idle', 5]", "from 0 to 4")]
    [TestCase("proof/trees/0/steps/0", "['slope', 0, 1025]", "from -1024 to 1024")]
    [TestCase("proof/trees/0/steps/0", "['move', 0, 0, 2.01]", "not a number from -2 to 2")]
    public void AMalformedBoxCertificateIsRefused(string path, string value, string cause) =>
        AssertVerdict(With(Boxes, path, value), CheckStatus.Refused, cause);

    [TestCase("result/nash/0/socialCost", "['16', '15']", "entry 1 has a lower bound above its upper")]
    [TestCase("result/local/2/first/at/y", "['9', '0']", "entry 4 has a lower bound above its upper")]
    [TestCase("result/priceOfAnarchy", "['2', '1']", "priceOfAnarchy has a lower bound above its upper")]
    [TestCase("result/nash/1/socialOptimum", null, "entry 2 has no socialOptimum verdict")]
    [TestCase("proof/cells/+", "{ 'leaf': true }", "comes after the end of the four trees")]
    [TestCase("proof/cells/last", null, "cells end before its four trees do")]
    public void AFalseTreeCertificateIsRejected(string path, string value, string reason) =>
        AssertVerdict(With(Tree, path, value), CheckStatus.Rejected, reason);

    [TestCase("proof/trees/0", null, "no tree for the firms 0.")]
    [TestCase("proof/trees/+", "{ 'firms': [1], 'steps': [['leaf']] }", "Tree 3 of the proof is repeated or needless")]
    [TestCase("proof/trees/0/steps/+", "['leaf']", "Step 1 of tree 0 comes after the end")]
    [TestCase("proof/trees/2/steps/last", null, "steps of tree 2 end before the tree does")]
    public void AFalseBoxCertificateIsRejected(string path, string value, string reason) =>
        AssertVerdict(With(Boxes, path, value), CheckStatus.Rejected, reason);

    // Without the limit, the fault in the last customer would be reported.
    [Test]
    public void TooManyAssignmentsAreRefusedBeforeTheCustomersAreRead()
    {
        string market = string.Join(' ', Enumerable.Range(0, 12).Select(x => $"{x},0,1"));
        JsonNode certificate = GeneralCertificates.Of(market, "0,1 0,1 0,1 0,1");
        AssertVerdict(With(certificate, "market/last/demand", "'0'"), CheckStatus.Refused, "at most 4,194,304");
    }

    [TestCase(1000, CheckStatus.Accepted, "none is missing")]
    [TestCase(1001, CheckStatus.Refused, "too few or too many")]
    public void ACellHasAtMostAThousandProbesASide(int count, CheckStatus status, string message) =>
        AssertVerdict(
            With(Tree, "proof/cells/0/left", $"[{string.Join(',', Enumerable.Repeat("[0, 0]", count))}]"),
            status,
            message
        );

    // The first entry fits any family, so no two entries show the fault. But the others leave it only the dearest.
    [Test]
    public void WideBoundsCannotHideThatAnEntryIsOutOfOrder()
    {
        const string Site = "{ 'kind': 'point', 'at': { 'x': ['0', '9'], 'y': ['0', '9'] } }";
        JsonNode certificate = With(
            Tree,
            "result/local/7",
            $"{{ 'first': {Site}, 'second': {Site}, 'socialCost': ['0', '99'] }}"
        );
        AssertVerdict(certificate, CheckStatus.Accepted, "none is missing");
        JsonArray local = certificate["result"]["local"].AsArray();
        JsonNode wide = local[7];
        local.Remove(wide);
        local.Insert(0, wide);
        AssertVerdict(certificate, CheckStatus.Rejected, "is out of order by social cost.");
    }

    // A step of the path is a field, an index, "last", or "+" for a new item. With no value, what is there is removed.
    private static JsonNode With(JsonNode certificate, string path, string value)
    {
        static JsonNode Child(JsonNode node, string step) =>
            node is JsonArray list ? list[step == "last" ? list.Count - 1 : (int)Seeded.Number(step)] : node[step];

        string[] steps = path.Split('/');
        JsonNode owner = steps[..^1].Aggregate(certificate, Child),
            replacement = JsonNode.Parse(value?.Replace('\'', '"') ?? "null");
        if (owner is JsonObject fields && value is null)
            fields.Remove(steps[^1]);
        else if (owner is JsonObject)
            owner[steps[^1]] = replacement;
        else if (steps[^1] == "+")
            owner.AsArray().Add(replacement);
        else if (value is null)
            owner.AsArray().Remove(Child(owner, steps[^1]));
        else
            owner[Child(owner, steps[^1]).GetElementIndex()] = replacement;
        return certificate;
    }
}
