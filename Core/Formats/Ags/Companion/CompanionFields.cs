namespace PlateLoadSim.Formats.Ags;

/// <summary>The columns of oedometer and permeameter readings, and the words by which people head them.</summary>
internal static class CompanionFields
{
    private static readonly Unit[] Times =
        [.. Unit.OfTime, new("h", 3600, 1, "h", "hr", "hours", "std", "stunden"), new("d", 86_400, 1, "d", "day", "days", "tage")];

    private static readonly Unit[] Lengths = [.. Unit.OfLength, new("m", 1000, 1, "m")];
    private static readonly Unit[] Volumes =
        [new("ml", 1, 1, "ml", "cm3", "ccm", "cc"), new("l", 1000, 1, "l", "litre", "liter"), new("m3", 1e6, 1, "m3")];

    public static readonly Field Time = new("time_s", Times, "time", "zeit", "*dauer", "duration", "elapsed", "^t")
    {
        Unless = ["root", "sqrt", "log", "*wurzel", "c"],
    };

    public static readonly Field Settlement = new(
        "settlement_mm", Unit.OfLength, "*settlement", "*setzung", "*compression", "*displacement", "*deformation", "*reading", "dial",
        "*gauge", "*messuhr", "^s");

    public static readonly Field Head = new("head_mm", Lengths, "head", "*druckhoehe", "*wasserstand", "*spiegel", "level", "^h");
    public static readonly Field Volume = new("volume_ml", Volumes, "*volume", "*menge", "*outflow", "*collected", "^q", "^v");
    public static readonly Field Height = new("height_mm", Lengths, "height", "length", "*thickness", "*probenhoehe", "hoehe", "*laenge");
    public static readonly Field Standpipe = new("standpipe_mm", Lengths, "*standpipe", "*standrohr")
    {
        Unless = ["area", "head", "level", "*reading"],
    };

    public static readonly Field Diameter = new("diameter_mm", Lengths, "*diameter", "*durchmesser");
    public static readonly Field Temperature = new("temperature_C", [new("C", 1, 1, "c", "degc", "celsius")], "*temp");
    public static readonly Field Stress = new("stress_kPa", Unit.OfStress, "*stress", "*spannung", "pressure", "*sigma") { OnlyWithUnit = true };
    public static readonly Field Increment = new("increment", [], "increment", "stage", "*stufe") { Unless = ["mm"] };
    public static readonly Field Location = new("location", [], "location", "borehole", "^locaid", "*bohrung");
    public static readonly Field Depth = new("depth_m", Lengths, "depth", "*tiefe");

    public static readonly Layout Layout = new(
        [Temperature, Location, Depth, Stress, Increment, Standpipe, Diameter, Head, Volume, Settlement, Height, Time],
        [Time],
        [Settlement, Head, Volume]);
}
