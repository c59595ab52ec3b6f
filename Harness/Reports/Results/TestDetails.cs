using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>Clause 8.1 a to i, and l. These are always listed; other details only where they are known.</summary>
internal static class TestDetails
{
    public static Phrase Project { get; } = new("Project", "Bauvorhaben");

    public static Phrase Client { get; } = new("Client", "Auftraggeber");

    public static Phrase Date { get; } = new("Date", "Datum");

    public static Block[] Of(TestRecord record) =>
    [
        new SideBySide(
            [new Subheading(new Phrase("Project and site", "Bauvorhaben und Messstelle")), SiteFacts(record)],
            [new Subheading(new Phrase("Apparatus and procedure", "Gerät und Durchführung")), ApparatusFacts(record)]),
        new Facts(
        [
            new(new Phrase("Observations", "Beobachtungen"), Wording.Of(record.Site.Observations)),
            new(new Phrase("Soil after the test", "Boden nach Versuch"), Wording.Of(record.Site.SoilAfterTest)),
        ]),
    ];

    private static Facts SiteFacts(TestRecord record)
    {
        var site = record.Site;
        return new Facts(
        [
            new(Project, Wording.Of(site.Project)),
            .. Fact.IfKnown(Client, Wording.Of(site.Client)),
            new(new Phrase("Location", "Messstelle"), Wording.Of(site.Location)),
            new(new Phrase("Type of soil", "Bodenart"), Wording.Of(site.Soil)),
            .. Fact.IfKnown(new Phrase("Binder", "Bindemittel"), Binder(site)),
            .. Fact.IfKnown(new Phrase("Tested layer", "Geprüfte Schicht"), Layer(record.Layer)),
            .. Fact.IfKnown(new Phrase("Depth of the plate", "Tiefe der Platte"), Depth(site.Depth)),
            new(Date, Wording.Of(site.Date)),
            new(new Phrase("Start and end", "Beginn und Ende"), Times(site)),
            new(new Phrase("Weather", "Witterung"), Wording.Of(site.Weather)),
            .. Fact.IfKnown(new Phrase("Air temperature", "Lufttemperatur"), Wording.Of(site.Temperature)),
        ]);
    }

    private static Facts ApparatusFacts(TestRecord record)
    {
        var apparatus = record.Apparatus;
        return new Facts(
        [
            new(new Phrase("Plate diameter", "Plattendurchmesser"), Diameter(record)),
            new(new Phrase("Bedding", "Plattenunterlage"), Bed(record.SetUp.Bedding)),
            new(new Phrase("Contact arm", "Messbrücke"), Wording.Of(record.Arm)),
            new(new Phrase("Settlement gauge", "Wegmessgerät"), Wording.Of(apparatus.Gauge)),
            .. Fact.IfKnown(new Phrase("Load cell", "Kraftmessgerät"), Wording.Of(apparatus.LoadCell)),
            new(new Phrase("Serial numbers", "Seriennummern"), SerialNumbers(apparatus)),
            .. Fact.IfKnown(new Phrase("Last calibration", "Letzte Kalibrierung"), Wording.Of(apparatus.CalibratedOn)),
            .. Fact.IfKnown(new Phrase("First loading ended", "Ende der Erstbelastung"), End(record.End)),
            .. Fact.IfKnown(new Phrase("Operator", "Prüfer/in"), Wording.Of(record.Site.Operator)),
        ]);
    }

    /// <summary>An assumed plate stands out, since every modulus is in proportion to it.</summary>
    private static Words? Diameter(TestRecord record) => record.Account is { PlateSource: FigureSource.Assumed } account
        ? new Words(account.PlateInWords) { Tone = Tone.Warning, IsStrong = true }
        : Wording.Of(record.Plate.Diameter);

    private static Words? SerialNumbers(Apparatus apparatus)
    {
        (Phrase Part, string? Number)[] parts =
        [
            (new("apparatus", "Gerät"), apparatus.SerialNumber),
            (new("plate", "Platte"), apparatus.PlateSerialNumber),
            (new("jack", "Presse"), apparatus.JackSerialNumber),
            (new("load cell", "Kraftmessgerät"), apparatus.LoadCellSerialNumber),
            (new("gauge", "Wegmessgerät"), apparatus.GaugeSerialNumber),
        ];
        var known = parts.Where(part => !string.IsNullOrWhiteSpace(part.Number))
            .Select(part => Phrase.Of($"{part.Part}\u00A0{part.Number}"));
        return known.ToList() is [_, ..] numbers ? (Words)Phrase.Join("; ", numbers) : null;
    }

    private static Words? Times(Site site)
    {
        static Phrase Clock(TimeOnly? time) => (Wording.Of(time) ?? Stationery.NotRecorded).Phrase;

        return site is { StartTime: null, EndTime: null } ? null : (Words)Phrase.Of($"{Clock(site.StartTime)} – {Clock(site.EndTime)}");
    }

    private static Words? Depth(Length? depth) => depth is { Metres: var metres } ? (Words)Phrase.Of($"{metres:0.00#} m") : null;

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
