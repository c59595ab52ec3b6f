using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.1 a to i, and l. These are always listed; other details only where they are known.</summary>
internal static class TestDetails
{
    public static Block[] Of(TestRecord record)
    {
        var site = record.Site;
        return
        [
            new Heading(new Phrase("Site and apparatus", "Messstelle und Gerät")),
            new Facts(
            [
                .. Fact.IfKnown(new Phrase("Project", "Bauvorhaben"), Wording.Of(site.Project)),
                .. Fact.IfKnown(new Phrase("Client", "Auftraggeber"), Wording.Of(site.Client)),
                new(new Phrase("Location", "Messstelle"), Wording.Of(site.Location)),
                new(new Phrase("Type of soil", "Bodenart"), Wording.Of(site.Soil)),
                .. Fact.IfKnown(new Phrase("Binder", "Bindemittel"), Binder(site)),
                new(new Phrase("Date", "Datum"), Wording.Of(site.Date)),
                new(new Phrase("Start and end", "Beginn und Ende"), Times(site)),
                new(new Phrase("Weather", "Witterung"), Wording.Of(site.Weather)),
                .. Fact.IfKnown(new Phrase("Air temperature", "Lufttemperatur"), Wording.Of(site.Temperature)),
                new(new Phrase("Plate diameter", "Plattendurchmesser"), Wording.Of(record.Plate.Diameter)),
                new(new Phrase("Bedding", "Plattenunterlage"), Bed(record.SetUp.Bedding)),
                new(new Phrase("Contact arm", "Messbrücke"), Wording.Of(record.Arm)),
                new(new Phrase("Settlement gauge", "Wegmessgerät"), Wording.Of(record.Apparatus.Gauge)),
                .. Fact.IfKnown(new Phrase("Tested layer", "Geprüfte Schicht"), Layer(record.Layer)),
                .. Fact.IfKnown(new Phrase("Depth of the plate", "Tiefe der Platte"), Wording.Of(site.Depth)),
                .. Fact.IfKnown(new Phrase("First loading ended", "Ende der Erstbelastung"), End(record.End)),
                .. Fact.IfKnown(new Phrase("Last calibration", "Letzte Kalibrierung"), Wording.Of(record.Apparatus.CalibratedOn)),
                .. Fact.IfKnown(new Phrase("Operator", "Prüfer/in"), Wording.Of(site.Operator)),
                new(new Phrase("Observations", "Beobachtungen"), Wording.Of(site.Observations)),
                new(new Phrase("Soil after the test", "Boden nach Versuch"), Wording.Of(site.SoilAfterTest)),
            ]),
        ];
    }

    private static Words? Times(Site site) => site is { StartTime: null, EndTime: null }
        ? null
        : (Words)Wording.Join(" – ", new[] { site.StartTime, site.EndTime }.Select(time => (Wording.Of(time) ?? Stationery.NotRecorded).Phrase));

    private static Words? Binder(Site site) => site.StabiliserPercent is { } percent
        ? (Words)Phrase.Of($"{percent:0.##} % {site.Stabiliser}")
        : Wording.Of(site.Stabiliser);

    private static Words? Bed(Bedding? bedding) => bedding switch
    {
        Bedding.None => new Words(new Phrase("none", "keine")),
        Bedding.Sand => new Words(new Phrase("sand", "Sand")),
        Bedding.Plaster => new Words(new Phrase("gypsum plaster", "Gipsbrei")),
        _ => null,
    };

    private static Words? Layer(TestedLayer? layer) => layer switch
    {
        TestedLayer.Soil => new Words(new Phrase("soil", "Boden")),
        TestedLayer.Subbase => new Words(new Phrase("subbase", "Tragschicht")),
        _ => null,
    };

    private static Words? End(LoadingEnd? end) => end switch
    {
        LoadingEnd.StressLimit => new Words(new Phrase("at the maximum stress", "bei der Höchstspannung")),
        LoadingEnd.SettlementLimit => new Words(new Phrase("at the settlement limit", "an der Setzungsgrenze")),
        LoadingEnd.ImminentFailure => new Words(new Phrase("early, close to failure", "vorzeitig, nahe am Bruch")),
        _ => null,
    };
}
