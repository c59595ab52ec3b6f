using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>The report of one calibration, with all that clause A.5 asks for.</summary>
internal static class CalibrationReport
{
    public static Document Of(CalibrationResult result)
    {
        var record = result.Record;
        var subject = record is ForceCalibration
            ? new Phrase("Force-measuring system", "Kraftmesseinrichtung")
            : new Phrase("Settlement-measuring device", "Setzungsmesseinrichtung");
        (Headlines Headlines, Chart Chart, DataTable Table)? errors =
            result.ForceErrors.Count > 0 ? ForceErrors.Of(result.ForceErrors)
            : result.SettlementErrors.Count > 0 ? SettlementErrors.Of(result.SettlementErrors)
            : null;
        Block?[] blocks =
        [
            .. Banners(result),
            errors?.Headlines,
            .. Section(new Phrase("Client, apparatus and conditions", "Auftraggeber, Gerät und Bedingungen"), Details(record)),
            .. Section(new Phrase("Errors of indication", "Anzeigeabweichungen"), errors?.Chart),
            .. Section(new Phrase("Checks under DIN 18134:2001-09", "Prüfungen nach DIN 18134:2001-09"), Outcomes.Of(result.Checks)),
            .. Outcomes.NotChecked(result.NotChecked),
            .. Section(new Phrase("Readings", "Messwerte"), errors?.Table),
            .. record.Account?.Lines().Select(line => new Prose(Phrase.Of($"{line.Label}: {line.Text}"), IsSmall: true)) ?? [],
            new Signatures([Stationery.PlaceAndDate, new Phrase("Responsible for the calibration", "Für die Kalibrierung verantwortlich")]),
        ];
        var diameter = record.Plate.Diameter.Millimetres;
        return new Document(new Phrase("Calibration report", "Kalibrierbericht"), [.. blocks.OfType<Block>()])
        {
            Subtitle = Phrase.Of(
                $"{subject}, {diameter:0.#} mm plate · DIN\u00A018134,\u00A0Annex\u00A0A",
                $"{subject}, Platte {diameter:0.#} mm · DIN\u00A018134,\u00A0Anhang\u00A0A"),
        };
    }

    private static Block[] Section(Phrase title, Block? content) => content is null ? [] : [new Subheading(title), content];

    private static IEnumerable<Block> Banners(CalibrationResult result)
    {
        var title = result.Verdict switch
        {
            Verdict.Pass => new Phrase("Calibration passed", "Kalibrierung bestanden"),
            Verdict.Fail => new Phrase("Calibration failed", "Kalibrierung nicht bestanden"),
            Verdict.Inconclusive => new Phrase("Calibration inconclusive", "Kalibrierung nicht beurteilbar"),
            _ => new Phrase("Calibration ended in an error", "Kalibrierung mit Fehler beendet"),
        };
        Phrase[] reasons = Wording.Of(result.ValidUntil) is { Phrase: var day }
            ? [Phrase.Of($"Valid until {day}, or until a repair (5.8).", $"Gültig bis {day} oder bis zu einer Reparatur (5.8).")]
            : [.. result.Checks.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Message)];
        yield return new Banner(Outcomes.ToneOf(result.Verdict), title, reasons.Length == 0 ? null : (Words)Phrase.Join("\n", reasons));

        if (result.Record.WordedInterruption is { } reason
            && !reasons.Any(given => given.English.Contains(reason.English, StringComparison.Ordinal)))
        {
            yield return new Banner(Tone.Bad, new Phrase("The calibration was interrupted", "Die Kalibrierung wurde abgebrochen"), reason);
        }

        if (result.Record.Simulation is { Seed: var seed })
        {
            yield return new Banner(Tone.Warning, new Phrase("Simulated calibration", "Simulierte Kalibrierung"), Phrase.Of(
                $"No real apparatus was calibrated. The readings were simulated with seed {seed}.",
                $"Es wurde kein echtes Gerät kalibriert. Die Messwerte sind simuliert, Startwert (Seed) {seed}."));
        }
    }

    /// <summary>A.5 a to i.</summary>
    private static Facts Details(CalibrationRecord record)
    {
        var (details, apparatus) = (record.Details, record.Apparatus);
        return new Facts(
        [
            new(new Phrase("Client", "Auftraggeber"), Wording.Of(details.Client)),
            new(new Phrase("Client's address", "Anschrift"), Wording.Of(details.ClientAddress)),
            new(new Phrase("Manufacturer", "Hersteller"), Wording.Of(details.Manufacturer)),
            new(new Phrase("Type", "Typ"), Wording.Of(details.Type)),
            new(new Phrase("Identification number", "Gerätenummer"), Wording.Of(details.SerialNumber)),
            new(new Phrase("Year of manufacture", "Baujahr"), details.YearOfManufacture is { } year ? Words.Number(year, 0) : null),
            new(new Phrase("Date of calibration", "Kalibrierdatum"), Wording.Of(details.Date)),
            new(new Phrase("Temperature", "Temperatur"), Wording.Of(record.Temperature)),
            new(new Phrase("Calibration body", "Kalibrierstelle"), Wording.Of(details.Body)),
            new(new Phrase("Person responsible", "Verantwortlich"), Wording.Of(details.Person)),
            new(new Phrase("Reference certificates", "Kalibrierschein Normal"), Wording.Of(details.ReferenceCertificates)),
            new(new Phrase("Condition beforehand", "Zustand vorher"), Wording.Of(details.Condition)),
            new(new Phrase("Plate diameter", "Plattendurchmesser"), Deviation(apparatus.PlateDiameter, record.Plate.Diameter)),
            new(new Phrase("Plate thickness", "Plattendicke"),
                Deviation(apparatus.PlateThickness, PlateLimits.For(record.Plate)?.Thickness)),
            new(new Phrase("Contact arm", "Messbrücke"), Wording.Of(record.Arm)),
            new(new Phrase("Reach of the arm", "Ausladung"), Deviation(apparatus.ArmReach, ApparatusLimits.NominalReach)),
        ]);
    }

    private static Words? Deviation(Length? measured, Length? specified)
    {
        if (measured is not { Millimetres: var size } || specified is not { Millimetres: var nominal })
        {
            return Wording.Of(measured);
        }

        var deviation = Wording.Signed(size - nominal, 2).Phrase;
        return Phrase.Of($"{size:0.##} mm ({deviation} from {nominal:0.##})", $"{size:0.##} mm ({deviation} zu {nominal:0.##})");
    }
}
