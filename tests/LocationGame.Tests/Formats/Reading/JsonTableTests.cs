using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class JsonTableTests
{
    private const string Arrays = "[[1.5,-2,1200],[3,4.25,7],[5,6,2]]",
        A = "{'x':1.5,'y':-2,'demand':1200}",
        B = "{'demand':'7','y':4.25,'x':3}",
        C = "{'x':5,'y':6,'demand':2,'tags':['a']}";

    [TestCase(Arrays)]
    [TestCase($"// exported\n{Arrays}")]
    [TestCase("[\n [\n  1.5,\n  -2,\n  1200\n ],\n [3, 4.25, 7], [5, 6, 2]\n]")]
    [TestCase("[['y','x','demand'],[-2,1.5,1200],[4.25,3,7],[6,5,2]]")]
    [TestCase("[1.5, -2, 1200]\r\n[3, 4.25, 7]\r\n[5, 6, 2]\r\n")]
    [TestCase($"[{A},{B},{C}]")]
    [TestCase($"{A}\n{B}\n{C}\n")]
    [TestCase($"{{'title':'T','customers':[{A},{B},{C}]}}")]
    [TestCase($"{{'schema':{{'fields':[]}},'data':[{A},{B},{C}]}}")]
    [TestCase($"{{'0':{A},'1':{B},'2':{C}}}")]
    [TestCase($"{{'columns':['x','y','demand'],'index':[0,1,2],'data':{Arrays}}}")]
    [TestCase($"{{'columns':[0,1,2],'index':[0,1,2],'data':{Arrays}}}")]
    [TestCase("{'x':[1.5,3,5],'y':[-2,4.25,6],'demand':[1200,7,2]}")]
    [TestCase("{'x':{'0':1.5,'1':3,'2':5},'y':{'0':-2,'1':4.25,'2':6},'demand':{'0':1200,'1':7,'2':2}}")]
    public void EveryShapeGivesTheCleanResult(string text)
    {
        MarketFile file = ReadJson(text);
        Assert.That(file.Rows(), Is.EqualTo(CleanRows));
        Assert.That(file.Warnings, Is.Empty);
    }

    [Test]
    public void Utf16IsRead() => Assert.That(Read(Encoding.Unicode.GetBytes(Arrays)).Rows(), Is.EqualTo(CleanRows));

    [Test]
    public void RecordsByNameKeepTheirNames() =>
        Assert.That(ReadJson($"{{'Ash':{A},'Elm':{B}}}").Names(), Is.EqualTo(new[] { "Ash", "Elm" }));

    [Test]
    public void NestedValuesCanBeChosen() =>
        Assert.That(
            ReadJson(
                    "[{'at':[1,2],'sales':{'may':3}}]",
                    new()
                    {
                        X = "at.1",
                        Y = "at.2",
                        Demand = "sales.may",
                    }
                )
                .Rows(),
            Is.EqualTo(Read("1,2,3").Rows())
        );

    [Test]
    public void DemandsBesideTheListGetAWarning() =>
        Assert.That(ReadJson("{'points':[[1,2],[5,4]],'demands':[3,4]}").Warnings.Single(), Does.Contain("'demands'"));

    [TestCase("[[1,2,3],[4,5]]", "record 2: this row has 2 values, not 3")]
    [TestCase("[[9,[1,2]],[4,[5,6]]]", "record 1: this row holds an array")]
    [TestCase($"[{A},null]", "record 2: this is not an object")]
    [TestCase($"[{A},{{'x':1,'y':2}}]", "record 2: the demand is empty")]
    [TestCase($"[{A},\n{{'x':1,'x':2}}]", "line 2: the value that starts here repeats a key")]
    [TestCase($"[{A},\n{B}", "line 2: this is not valid JSON")]
    [TestCase($"{A}\n{{'x':1,'y':2", "line 2: this is not valid JSON")]
    [TestCase("[{'a':'b','2019':1,'2020':2}]", "not clear which of 'a', '2019', '2020'")]
    [TestCase("{'x':[1,2],'y':[3]}", "'x' and 'y' do not have the same rows")]
    [TestCase("{'0':{'0':1,'1':2},'1':{'0':3,'1':4}}", "Give a list of records")]
    [TestCase($"{{'shops':[{A}],'homes':[{B}]}}", "'shops', 'homes' hold no one table")]
    [TestCase("[]", "no customer")]
    public void FaultsAreNamed(string text, string message) =>
        Assert.That(Refusal(() => ReadJson(text)), Does.Contain(message));
}
