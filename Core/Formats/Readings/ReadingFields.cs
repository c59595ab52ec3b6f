namespace PlateLoadSim.Formats;

/// <summary>The columns of a table of readings, and the terms by which people head them.</summary>
internal static class ReadingFields
{
    private static readonly string[] NoReading = [.. Terms.Derived, .. Terms.Increment];
    private static readonly string[] NoLength = [.. Terms.Derived, .. Terms.Other, .. Terms.Jack, .. Terms.Apart];
    private static readonly string[] NoSettlement = [.. Terms.Derived, .. Terms.Jack, .. Terms.Apart];
    private static readonly string[] Counts = [.. Terms.Stage, .. Terms.Cycle, .. Terms.Number, .. Terms.Time, .. Terms.Date];
    private static readonly string[] Phases = [.. Terms.First, .. Terms.Reloading, .. Terms.Unloading];
    private static readonly string[] Hydraulics = [.. Terms.Oil, .. Terms.Jack];

    /// <summary>Without the p, which alone is more often a pressure.</summary>
    private static readonly string[] Points = Array.FindAll(Terms.Point, word => word.Length > 1);

    /// <summary>Without N and t, which alone are more often a number and a time.</summary>
    private static readonly Unit[] PlainForces = Array.FindAll(Unit.OfForce, unit => unit.ToString().Length > 1);

    public static readonly Field Plate = new("plate_mm", Unit.OfLength, [.. Terms.Diameter, "^platemm"])
    {
        OnlyWithUnit = true,
        Unless = [.. Terms.Settlement, .. Terms.Gauge, .. Terms.Jack, .. Terms.Other],
    };

    public static readonly Field Lever = new("lever_ratio", [], "^leverratio", "*hebelverh", "^hphm");
    public static readonly Field Kind = new("test_kind", [], "^testkind");
    public static readonly Field Method = new("method", [], "^method");
    public static readonly Field Origin = new("ks_origin_mm", Unit.OfLength, "^ksorigin");
    public static readonly Field Seed = new("simulated_seed", [], "^simulatedseed");
    public static readonly Field Ground = new("simulated_ground", [], "^simulatedground");
    public static readonly Field Layer = new("layer", [], "^layer");
    public static readonly Field Intended = new("intended_stress_MPa", Unit.OfStress);

    /// <summary>In our own files: each gauge's settlement, of which <see cref="Settlement"/> is the mean.</summary>
    public static readonly Field[] OwnGauges = [OwnGauge(1), OwnGauge(2), OwnGauge(3), OwnGauge(4)];

    public static readonly Field Test = new("test", [], [.. Terms.Test, .. Terms.Location, .. Points])
    {
        Unless =
        [
            .. Terms.Time, .. Terms.Stage, .. Terms.Load, .. Terms.Date, .. Terms.Cycle, .. Terms.Settlement, .. Terms.Gauge,
            .. Terms.Stress, "type",
        ],
    };

    public static readonly Field Note = new("note", [], Terms.Note);
    public static readonly Field Cycle = new("cycle", [], Terms.Cycle);
    public static readonly Field Stage = new("stage", [], [.. Terms.Stage, .. Terms.Number]);
    public static readonly Field Hold = new("hold_s", Unit.OfTime, Terms.Duration);
    public static readonly Field Time = new("time_s", Unit.OfTime, Terms.Time) { Unless = [.. Terms.Duration, "delta", .. Terms.Other] };

    public static readonly Field Gauge = new("reading_mm", Unit.OfLength, Terms.Gauge)
    {
        Unless = [.. NoReading, .. Counts, .. Terms.Pressure, .. NoLength],
    };

    public static readonly Field Settlement = new("settlement_mm", Unit.OfLength, Terms.Settlement)
    {
        Unless = [.. NoReading, .. NoSettlement],
    };

    public static readonly Field Increment = new("increment_mm", Unit.OfLength, Terms.Increment)
    {
        Unless = NoLength,
        OnlyWithUnit = true,
        IsRare = true,
    };

    public static readonly Field Load = new("load_kN", Unit.OfForce, Terms.Load)
    {
        Unless = [.. NoReading, .. Counts, .. Phases, .. Terms.Plate, .. Terms.Other],
    };

    public static readonly Field Stress = new("stress_MPa", Unit.OfStress, [.. Terms.Stress, .. Terms.Pressure])
    {
        Unless = [.. NoReading, .. Hydraulics, .. Terms.Gauge],
    };

    public static readonly Field Oil = new("oil_bar", Unit.OfStress, Terms.Oil) { Unless = [.. NoReading, .. Terms.Other], IsRare = true };

    public static readonly Layout Layout = new(
        [
            Plate, Lever, Kind, Method, Origin, Seed, Ground, Layer, Intended, .. OwnGauges, Test, Note,
            WithUnit(Increment, Terms.Increment, [.. NoLength, .. Terms.Total]),
            WithUnit(Gauge, Terms.Gauge, NoSettlement), Gauge,
            WithUnit(Settlement, Terms.Settlement, NoSettlement), Settlement,
            WithUnit(Stress, Terms.Stress, [.. NoReading, .. Hydraulics]),
            WithUnit(Oil, [.. Hydraulics, .. Terms.Gauge], NoReading),
            Stress, WithUnit(Stress, Terms.Load, NoReading),
            WithUnit(Load, Terms.Load, NoReading), Load, Oil, Hold, Time, Cycle, Stage,
            Guess(Stress, Unit.OfStress), Guess(Load, PlainForces), Guess(Gauge, Unit.OfLength),
        ],
        [Stress, Load, Oil],
        [Settlement, Gauge, Increment])
    {
        Advice = " Or say which they are, as in --columns \"stress=A:MPa,settlement=B:mm\".",
    };

    public static readonly ColumnRoles Roles = new(
        Layout,
        "stress=B,settlement=D",
        ("stress", Stress),
        ("pressure", Stress),
        ("load", Load),
        ("oil", Oil),
        ("settlement", Settlement),
        ("reading", Gauge),
        ("gauge", Gauge),
        ("increment", Increment),
        ("time", Time),
        ("cycle", Cycle),
        ("test", Test),
        ("note", Note));

    public static bool IsLoad(Column column) => IsLoad(column.Field);

    public static bool IsLoad(Field field) => field == Stress || field == Load || field == Oil;

    public static bool IsSettlement(Column column) => column.Field == Settlement || column.Field == Gauge || column.Field == Increment;

    /// <summary>Our own files, which alone name their kind, hold stages and settlements exactly as they were recorded.</summary>
    public static bool IsOurOwn(Table table) => table.First(Kind) is not null;

    private static Field OwnGauge(int number) => new($"gauge{number}_settlement_mm", Unit.OfLength);

    /// <summary>"Laststufe" numbers the rows, but "Laststufe [kN]" is the load, and "Belastung [kN/m²]" the stress.</summary>
    private static Field WithUnit(Field meant, string[] words, string[] unless) =>
        new(meant.Name, meant.Units, words) { Unless = unless, OnlyWithUnit = true, StandsFor = meant };

    private static Field Guess(Field meant, Unit[] units) =>
        new(meant.Name, units)
        {
            Unless = [.. NoLength, .. Terms.Increment, .. Terms.Modulus, .. Terms.Radius],
            IsGuess = true,
            StandsFor = meant,
        };
}
