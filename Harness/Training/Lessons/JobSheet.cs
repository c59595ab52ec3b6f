using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Training;

/// <summary>What the trainee is told about the job, in both modes.</summary>
internal static class JobSheet
{
    public const string SampleCertificate = "K-0417";

    /// <summary>From the fulcrum to the stylus, as in the standard's example 9.1.</summary>
    private const double StylusArmMetres = 1.26;

    public static Phrase Location { get; } = new("Location", "Prüfstelle");

    public static Phrase Soil { get; } = new("Soil", "Bodenart");

    public static Phrase Weather { get; } = new("Weather", "Witterung");

    public static Phrase Client { get; } = new("Client", "Auftraggeber");

    public static Phrase Apparatus { get; } = new("Apparatus", "Gerät");

    public static Phrase Certificate { get; } = new("Reference's certificate", "Kalibrierschein des Referenzgeräts");

    public static Phrase Condition { get; } = new("Condition", "Zustand");

    public static Phrase SampleClient { get; } = new("Sample Laboratory", "Musterlabor");

    public static Phrase SampleCondition { get; } = new("undamaged", "unbeschädigt");

    public static Phrase WeatherOf(Lesson lesson) => (lesson.Hazards.SunKelvin > 0, lesson.Hazards.WindSpeed > 0) switch
    {
        (true, true) => new("sunny and windy", "sonnig und windig"),
        (true, false) => new("sunny", "sonnig"),
        (false, true) => new("windy", "windig"),
        _ => new("overcast", "bedeckt"),
    };

    public static IReadOnlyList<Fact> Of(Assignment assignment) =>
    [
        new(new Phrase("Today", "Heute"), Wording.Of(assignment.Date)),
        .. assignment.Lesson.IsOnSite ? OnSite(assignment) : InTheLaboratory(assignment),
    ];

    private static Fact[] OnSite(Assignment assignment) =>
    [
        new(Location, assignment.Location),
        new(Soil, assignment.Lesson.Use == LessonUse.FreePlay
            ? new Phrase("as you choose", "nach Wahl")
            : Materials.Describe(assignment.Ground)),
        new(
            new Phrase("Layer", "Schicht"),
            assignment.Lesson.Layer == TestedLayer.Subbase ? new Phrase("subbase", "Tragschicht") : new("soil", "Boden")),
        new(Weather, WeatherOf(assignment.Lesson)),
        new(new Phrase("Required", "Gefordert"), Required(assignment.Lesson)),
        .. Lever(assignment.Arm),
    ];

    private static Fact[] Lever(ContactArm arm) => !arm.HasFulcrum ? [] :
    [
        new(
            new Phrase("Lever arms", "Hebelarme"),
            Phrase.Of($"hP = {StylusArmMetres:0.000} m; hM = {StylusArmMetres / arm.LeverRatio:0.000} m")),
    ];

    /// <summary>Nobody knows Table A.1 by heart, so it is on the sheet, as it would be on the bench.</summary>
    private static Fact[] InTheLaboratory(Assignment assignment) =>
    [
        new(Client, SampleClient),
        new(Apparatus, Phrase.Of($"{assignment.Kits[0].Serial}, {assignment.Lesson.Plate.Diameter.Millimetres} mm")),
        new(Condition, SampleCondition),
        new(Certificate, SampleCertificate),
        assignment.Lesson.Kind == LessonKind.Calibration ? TableA1(assignment.Lesson.Plate) : GaugeRange(assignment.Lesson.Plate),
    ];

    private static Fact TableA1(Plate plate) => new(
        new Phrase("Table A.1 in kN", "Tabelle A.1 in kN"),
        Phrase.Join(" · ", CalibrationProgramme.Loads(plate).Select(load => Words.Number(load.Kilonewtons, 2).Phrase)));

    private static Fact GaugeRange(Plate plate) =>
        new(new Phrase("Measuring range", "Messbereich"), Wording.Of(PlateLimits.Of(plate).GaugeRange));

    private static Phrase Required(Lesson lesson)
    {
        var (ev2, ratio) = (lesson.Requirement.MinimumEv2?.Megapascals, lesson.Requirement.MaximumRatio);
        var plate = lesson.Plate == Plate.Mm300 ? "" : FormattableString.Invariant($" ({lesson.Plate.Diameter.Millimetres} mm)");
        var ev1 = ev2 * lesson.Requirement.Ev1Share;
        return lesson.Kind == LessonKind.Ks ? Phrase.Of($"ks ≥ {lesson.MinimumKs:0.#} MN/m³")
            : ratio is null ? Phrase.Of($"Ev2 ≥ {ev2:0.#} MN/m²{plate}")
            : Phrase.Of(
                $"Ev2 ≥ {ev2:0.#} MN/m²{plate}; Ev2/Ev1 ≤ {ratio:0.0#} unless Ev1 ≥ {ev1:0.#}",
                $"Ev2 ≥ {ev2:0.#} MN/m²{plate}; Ev2/Ev1 ≤ {ratio:0.0#}, außer bei Ev1 ≥ {ev1:0.#}");
    }
}
