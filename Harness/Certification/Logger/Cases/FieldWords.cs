using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>Tells a vendor what was unusual about a test.</summary>
internal static class FieldWords
{
    public static Phrase Of(FieldConditions field)
    {
        var plate = field.Plan.Plate.Diameter.Millimetres;
        Phrase?[] parts =
        [
            Phrase.Of($"the {plate} mm plate", $"Lastplatte {plate} mm"),
            field.Plan.Layer == TestedLayer.Subbase ? new("a subbase", "Tragschicht") : null,
            Of(field.Ground),
            field.GaugeCrosses is { } value ? Phrase.Of($"a gauge that passes {value} mm", $"Messuhr durchläuft {value} mm") : null,
            Of(field.LoadAtRest),
            field.HasLever ? new("an arm with a lever", "Tastarm mit Hebel") : null,
            field.Leaks ? new("a jack that leaks", "undichte Presse") : null,
            Of(field.Pattern),
        ];
        return Listed(parts);
    }

    /// <summary>Joins those that are there with commas.</summary>
    public static Phrase Listed(IEnumerable<Phrase?> parts) => Phrase.Join(", ", parts.OfType<Phrase>());

    private static Phrase? Of(SiteGround ground) => ground switch
    {
        SiteGround.Soft => new("ground that reaches the settlement limit", "Boden erreicht die Setzungsgrenze"),
        SiteGround.VerySoft => new("ground of about 5 MN/m²", "Boden mit etwa 5 MN/m²"),
        SiteGround.VeryStiff => new("ground of about 600 MN/m²", "Boden mit etwa 600 MN/m²"),
        _ => null,
    };

    private static Phrase? Of(LoadAtRest load) => load switch
    {
        LoadAtRest.Negative => new("a load cell below zero at rest", "Kraftmessdose ohne Last unter null"),
        LoadAtRest.Positive => new("a load cell above zero at rest", "Kraftmessdose ohne Last über null"),
        LoadAtRest.NetMode => new("a transmitter in net mode", "Messumformer im Nettobetrieb"),
        _ => null,
    };

    private static Phrase? Of(HandPattern pattern) => pattern switch
    {
        HandPattern.Uneven => new("uneven stages", "ungleiche Laststufen"),
        HandPattern.More => new("more stages of loading and unloading", "mehr Be- und Entlastungsstufen"),
        HandPattern.Twelve => new("twelve stages", "zwölf Laststufen"),
        HandPattern.Overshoots => new("overshoots", "Lastüberschreitungen"),
        HandPattern.ThirdCycle => new("a third cycle", "Drittbelastung"),
        _ => null,
    };
}
