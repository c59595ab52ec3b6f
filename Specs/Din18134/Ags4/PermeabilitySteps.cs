using PlateLoadSim.Engine;
using PlateLoadSim.Formats.Ags;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134.Ags4;

[Binding]
[Scope(Tag = "group-PTST")]
internal sealed class PermeabilitySteps(FileOnDesk desk)
{
    private static readonly TestPlace Anywhere = new(null, null);

    private PermeameterReadings? _readings;

    private PermeabilityTest Test => _readings is null ? desk.Companions.Permeabilities.Single() : PermeabilityTest.Of(_readings);

    [Given(@"^(\S+) ml pass a specimen (\S+) mm long and (\S+) mm across in (\S+) s, under a head of (\S+) mm at (\S+) °C$")]
    public void ConstantHead(double millilitres, double length, double diameter, double seconds, double head, double celsius) =>
        _readings = new(
            Anywhere, Mm(diameter), Mm(length), [new(seconds, Mm(head), millilitres)])
        { Temperature = Temperature.FromCelsius(celsius) };

    [Given(@"^the head in a (\S+) mm standpipe on a specimen (\S+) mm long and (\S+) mm across falls from (\S+) to (\S+) mm in (\S+) s$")]
    public void FallingHead(double bore, double length, double diameter, double from, double to, double seconds) =>
        _readings = new(Anywhere, Mm(diameter), Mm(length), [new(0, Mm(from)), new(seconds, Mm(to))]) { Standpipe = Mm(bore) };

    [Then(@"^k is within (\S+) % of (\S+) m/s$")]
    public void HasK(double percent, double k) => Assert.That(Test.Permeability, Is.EqualTo(k).Within(percent).Percent);

    [Then(@"^its void ratio (agrees|differs|cannot be checked)$")]
    public void Agrees(string verdict) =>
        Assert.That(Test.DensitiesAgree, Is.EqualTo(verdict == "cannot be checked" ? null : verdict == "agrees"));

    [Then(@"^the test was made by ""(.+)"" to ""(.+)"", with the accreditation ""(.+)""$")]
    public void MadeBy(string laboratory, string method, string accreditation) => Assert.That(
        desk.File.Records<Ptst>().Select(row => (row.Laboratory, row.Method, row.Accreditation)).Single(),
        Is.EqualTo((laboratory, method, accreditation)));

    private static Length Mm(double value) => Length.FromMillimetres(value);
}
