using PlateLoadSim.Engine;
using static PlateLoadSim.Specs.Din18134.Figures;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>A record's details by the names that the scenarios give them. A value of <see langword="null"/> takes a detail away.</summary>
internal static class Details
{
    /// <summary>Everything about a test, and all of it in order.</summary>
    public static TestRecord Complete(TestRecord record) => record with
    {
        Layer = TestedLayer.Soil,
        Arm = ContactArm.SlideBearing,
        Apparatus = SoundApparatus(record.Plate),
        Conditions = new GroundConditions
        {
            Group = SoilGroup.CoarseGrained,
            LargestParticle = Length("32 mm"),
            Undisturbed = true,
            UnexpectedBehaviour = false,
        },
        SetUp = new SetUp
        {
            SurfacePrepared = true,
            FullContact = true,
            Bedding = Bedding.Sand,
            JackCentred = true,
            Secured = true,
            Clearance = Length("1.5 m"),
            SupportDistance = Length("1.5 m"),
            GaugeAligned = true,
            Shielded = true,
            FreeOfVibration = true,
        },
        Site = new Site
        {
            Location = "Sample site",
            Depth = Length("0 m"),
            Soil = "Sandy gravel",
            Weather = "Dry",
            Temperature = Temperature.Room,
            Date = Date("2025-06-16"),
            StartTime = new TimeOnly(9, 0),
            EndTime = new TimeOnly(9, 40),
            Observations = "None",
            SoilAfterTest = "As at the surface",
            DeclaredComplete = true,
        },
    };

    public static Apparatus SoundApparatus(Plate plate) => new()
    {
        ReactionLoad = Force("150 kN"),
        PlateDiameter = plate.Diameter,
        PlateThickness = Length("25 mm"),
        HoseLength = Length("3 m"),
        PistonStroke = Length("200 mm"),
        JackHeight = Length("500 mm"),
        ExtendedLength = Length("1.2 m"),
        LoadErrorPercent = 0.5,
        LoadResolution = Force("10 N"),
        GaugeError = Length("0.02 mm"),
        GaugeResolution = Length("0.001 mm"),
        GaugeRange = Length("25 mm"),
        ArmReach = Length("1.5 m"),
        CalibratedOn = Date("2025-03-01"),
        RepairedOn = Date("2024-01-10"),
    };

    public static TestRecord With(TestRecord record, string name, string? value) => name switch
    {
        "layer" => record with { Layer = Read(value, Choice<TestedLayer>) },
        "lever ratio" or "contact arm" => record with { Arm = Arm(value) },
        "reason for stopping" => record with { End = Read(value, Choice<LoadingEnd>) },
        "reason for breaking off" => record with { Interruption = value },
        "origin" => record with { SubgradeOrigin = Read(value, Length) },
        _ => With(record.Site, name, value) is { } site ? record with { Site = site }
            : With(record.SetUp, name, value) is { } setUp ? record with { SetUp = setUp }
            : With(record.Conditions, name, value) is { } conditions ? record with { Conditions = conditions }
            : record with { Apparatus = With(record.Apparatus, name, value) },
    };

    public static CalibrationRecord With(CalibrationRecord record, string name, string? value) => name switch
    {
        "lever ratio" => record with { Arm = Arm(value) },
        "temperature" => record with { Temperature = Read(value, Celsius) },
        "reason for breaking off" => record with { Interruption = value },
        "client" => record with { Details = record.Details with { Client = value } },
        "client's address" => record with { Details = record.Details with { ClientAddress = value } },
        "serial number" => record with { Details = record.Details with { SerialNumber = value } },
        "date" => record with { Details = record.Details with { Date = Read(value, Date) } },
        "person responsible" => record with { Details = record.Details with { Person = value } },
        "reference certificates" => record with { Details = record.Details with { ReferenceCertificates = value } },
        "condition" => record with { Details = record.Details with { Condition = value } },
        _ => record with { Apparatus = With(record.Apparatus, name, value) },
    };

    private static Apparatus With(Apparatus apparatus, string name, string? value) => name switch
    {
        "reaction load" => apparatus with { ReactionLoad = Read(value, Force) },
        "plate's diameter" => apparatus with { PlateDiameter = Read(value, Length) },
        "plate's thickness" => apparatus with { PlateThickness = Read(value, Length) },
        "hose's length" => apparatus with { HoseLength = Read(value, Length) },
        "piston's stroke" => apparatus with { PistonStroke = Read(value, Length) },
        "jack's height" => apparatus with { JackHeight = Read(value, Length) },
        "extended length" => apparatus with { ExtendedLength = Read(value, Length) },
        "load cell's error" => apparatus with { LoadErrorPercent = Read(value, Number) },
        "load cell's resolution" => apparatus with { LoadResolution = Read(value, Force) },
        "gauge's error" => apparatus with { GaugeError = Read(value, Length) },
        "gauge's resolution" => apparatus with { GaugeResolution = Read(value, Length) },
        "gauge's range" => apparatus with { GaugeRange = Read(value, Length) },
        "arm's reach" => apparatus with { ArmReach = Read(value, Length) },
        "last calibration" => apparatus with { CalibratedOn = Read(value, Date) },
        "last repair" => apparatus with { RepairedOn = Read(value, Date) },
        _ => throw new ArgumentException($"A record has no detail called '{name}'.", nameof(name)),
    };

    private static Site? With(Site site, string name, string? value) => name switch
    {
        "location" => site with { Location = value },
        "depth" => site with { Depth = Read(value, Length) },
        "type of soil" => site with { Soil = value },
        "weather" => site with { Weather = value },
        "temperature" => site with { Temperature = Read(value, Celsius) },
        "date" => site with { Date = Read(value, Date) },
        "time of the start" when value is null => site with { StartTime = null },
        "time of the end" when value is null => site with { EndTime = null },
        "observations" => site with { Observations = value },
        "soil after the test" => site with { SoilAfterTest = value },
        "details" => site with { DeclaredComplete = value == "complete" },
        _ => null,
    };

    private static SetUp? With(SetUp setUp, string name, string? value) => name switch
    {
        "surface" => setUp with { SurfacePrepared = Is(value, "levelled and swept") },
        "plate's contact" => setUp with { FullContact = Is(value, "full") },
        "bedding" => setUp with { Bedding = Read(value, Choice<Bedding>) },
        "plaster" => setUp with { PlasterSet = Is(value, "set") },
        "jack" => setUp with { JackCentred = Is(value, "central and square") },
        "rig" => setUp with { Secured = Is(value, "secured") },
        "clearance" => setUp with { Clearance = Read(value, Length) },
        "supports' distance" => setUp with { SupportDistance = Read(value, Length) },
        "gauge" => setUp with { GaugeAligned = Is(value, "upright and central") },
        "arm" => setUp with { Shielded = Is(value, "screened") },
        "surroundings" => setUp with { FreeOfVibration = Is(value, "quiet") },
        _ => null,
    };

    private static GroundConditions? With(GroundConditions ground, string name, string? value) => name switch
    {
        "soil group" => ground with { Group = Read(value, Choice<SoilGroup>) },
        "consistency" => ground with { Consistency = Read(value, Choice<Consistency>) },
        "largest particle" => ground with { LargestParticle = Read(value, Length) },
        "top of the soil" => ground with { Undisturbed = Is(value, "undisturbed") },
        "plate's behaviour" => ground with { UnexpectedBehaviour = !Is(value, "normal") },
        "depth dug up" => ground with { DugDepth = Read(value, Length) },
        _ => null,
    };

    private static ContactArm? Arm(string? ratio) => ratio is null ? null : ContactArm.Fulcrum(Number(ratio));

    private static Temperature Celsius(string text) => Temperature.FromCelsius(Number(text));

    private static bool? Is(string? value, string inOrder) => value is null ? null : value == inOrder;

    private static T? Read<T>(string? value, Func<string, T> parse)
        where T : struct => value is null ? null : parse(value);
}
