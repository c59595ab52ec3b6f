using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The columns of the two calibration files, and the words by which people head them.</summary>
internal static class CalibrationFields
{
    private static readonly string[] Derived = ["*error", "*deviation", "*diff", "delta", "*abweichung", "*fehler"];
    private static readonly string[] IndicatedWords = ["*indicat", "*display", "shown", "*anzeige", "*angezeigt", "^ist", "*istwert", "*istkraft"];

    public static readonly Field Series = new("series", [], "series", "*reihe", "serie", "cycle", "*zyklus", "run", "*durchgang");
    public static readonly Field Temperature = new("temperature_C", [], "*temperatur") { Unless = ["f", "k"] };
    public static readonly Field Reached = new("reached_s", Unit.OfTime, "reached", "erreicht");

    public static readonly Field ReferenceForce = new("reference_kN", Unit.OfForce, "*referen", "ref", "*bezug", "*vergleich", "^f")
    {
        Unless = [.. Derived, "i", "max", "soll"],
    };

    public static readonly Field IndicatedForce = new("indicated_kN", Unit.OfForce, [.. IndicatedWords, "^fi"]) { Unless = Derived };

    public static readonly Field Nominal = new(
        "nominal_mm", Unit.OfLength, "nominal", "*block", "*referen", "*soll", "*nenn", "*endmass", "micrometer")
    {
        Unless = Derived,
    };

    public static readonly Field IndicatedLength = new("indicated_mm", Unit.OfLength, IndicatedWords) { Unless = Derived };

    public static readonly Layout OfForce =
        new([.. Shared, ReferenceForce, IndicatedForce, Reached, ReadingFields.Time], [IndicatedForce], [ReferenceForce]);

    public static readonly Layout OfSettlement =
        new([.. Shared, Nominal, IndicatedLength, ReadingFields.Gauge], [Nominal], [IndicatedLength, ReadingFields.Gauge]);

    private static Field[] Shared => [Series, Temperature, ReadingFields.Plate, ReadingFields.Lever, ReadingFields.Seed, ReadingFields.Ground];

    public static string Word(ForceSeries series) => series switch
    {
        ForceSeries.FirstLoading => "load1",
        ForceSeries.SecondLoading => "load2",
        ForceSeries.Unloading => "unload",
        _ => "zero",
    };

    /// <summary>Takes <c>load1</c> as it takes "Loading 1", "1. Belastung" or "Erstbelastung".</summary>
    public static ForceSeries? ForceSeriesIn(Heading name) =>
        name.Says(["*zero", "*null"]) ? ForceSeries.Zero
        : name.Says(["*unload", "*entlast"]) ? ForceSeries.Unloading
        : !name.Says(["*load", "*last"]) ? null
        : name.Says(["1", "first", "*erst"]) ? ForceSeries.FirstLoading
        : name.Says(["2", "second", "*zweit", "*reload", "*wieder"]) ? ForceSeries.SecondLoading
        : null;
}
