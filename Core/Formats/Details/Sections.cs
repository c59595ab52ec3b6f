using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>The keys of the TOML files beside readings, which are those of record.json too.</summary>
internal static class Sections
{
    public static Section<Site> Site => field ??= new Section<Site>("site")
        .Text("project", d => d.Project, (d, v) => d with { Project = v })
        .Text("client", d => d.Client, (d, v) => d with { Client = v })
        .Text("operator", d => d.Operator, (d, v) => d with { Operator = v })
        .Text("location", d => d.Location, (d, v) => d with { Location = v })
        .Metres("depth_m", d => d.Depth, (d, v) => d with { Depth = v })
        .Text("soil", d => d.Soil, (d, v) => d with { Soil = v })
        .Text("stabiliser", d => d.Stabiliser, (d, v) => d with { Stabiliser = v })
        .Number("stabiliser_percent", 0, 100, d => d.StabiliserPercent, (d, v) => d with { StabiliserPercent = v })
        .Text("weather", d => d.Weather, (d, v) => d with { Weather = v })
        .Number("temperature_C", Bounds.ColdestCelsius, Bounds.HottestCelsius,
            d => d.Temperature?.Celsius, (d, v) => d with { Temperature = Temperature.FromCelsius(v) })
        .Date("date", d => d.Date, (d, v) => d with { Date = v })
        .Time("start_time", d => d.StartTime, (d, v) => d with { StartTime = v })
        .Time("end_time", d => d.EndTime, (d, v) => d with { EndTime = v })
        .Text("observations", d => d.Observations, (d, v) => d with { Observations = v })
        .Text("soil_after_test", d => d.SoilAfterTest, (d, v) => d with { SoilAfterTest = v })
        .Flag("complete", d => d.DeclaredComplete, (d, v) => d with { DeclaredComplete = v });

    public static Section<Apparatus> Apparatus => field ??= new Section<Apparatus>("apparatus")
        .Kilonewtons("reaction_load_kN", d => d.ReactionLoad, (d, v) => d with { ReactionLoad = v })
        .Millimetres("plate_diameter_mm", d => d.PlateDiameter, (d, v) => d with { PlateDiameter = v })
        .Millimetres("plate_thickness_mm", d => d.PlateThickness, (d, v) => d with { PlateThickness = v })
        .Metres("hose_length_m", d => d.HoseLength, (d, v) => d with { HoseLength = v })
        .Millimetres("piston_stroke_mm", d => d.PistonStroke, (d, v) => d with { PistonStroke = v })
        .Millimetres("jack_height_mm", d => d.JackHeight, (d, v) => d with { JackHeight = v })
        .Millimetres("extended_length_mm", d => d.ExtendedLength, (d, v) => d with { ExtendedLength = v })
        .Number("load_error_percent", 0, 100, d => d.LoadErrorPercent, (d, v) => d with { LoadErrorPercent = v })
        .Kilonewtons("load_resolution_kN", d => d.LoadResolution, (d, v) => d with { LoadResolution = v })
        .Text("gauge", d => d.Gauge, (d, v) => d with { Gauge = v })
        .Millimetres("gauge_error_mm", d => d.GaugeError, (d, v) => d with { GaugeError = v })
        .Millimetres("gauge_resolution_mm", d => d.GaugeResolution, (d, v) => d with { GaugeResolution = v })
        .Millimetres("gauge_range_mm", d => d.GaugeRange, (d, v) => d with { GaugeRange = v })
        .Metres("arm_reach_m", d => d.ArmReach, (d, v) => d with { ArmReach = v })
        .Date("calibrated_on", d => d.CalibratedOn, (d, v) => d with { CalibratedOn = v })
        .Date("repaired_on", d => d.RepairedOn, (d, v) => d with { RepairedOn = v });

    public static Section<GroundConditions> Conditions => field ??= new Section<GroundConditions>("conditions")
        .Choice("soil_group", d => d.Group, (d, v) => d with { Group = v })
        .Choice("consistency", d => d.Consistency, (d, v) => d with { Consistency = v })
        .Millimetres("largest_particle_mm", d => d.LargestParticle, (d, v) => d with { LargestParticle = v })
        .Flag("undisturbed", d => d.Undisturbed, (d, v) => d with { Undisturbed = v })
        .Flag("unexpected_behaviour", d => d.UnexpectedBehaviour, (d, v) => d with { UnexpectedBehaviour = v })
        .Metres("dug_depth_m", d => d.DugDepth, (d, v) => d with { DugDepth = v });

    public static Section<SetUp> SetUp => field ??= new Section<SetUp>("set_up")
        .Flag("surface_prepared", d => d.SurfacePrepared, (d, v) => d with { SurfacePrepared = v })
        .Flag("full_contact", d => d.FullContact, (d, v) => d with { FullContact = v })
        .Choice("bedding", d => d.Bedding, (d, v) => d with { Bedding = v })
        .Flag("plaster_set", d => d.PlasterSet, (d, v) => d with { PlasterSet = v })
        .Flag("jack_centred", d => d.JackCentred, (d, v) => d with { JackCentred = v })
        .Flag("secured", d => d.Secured, (d, v) => d with { Secured = v })
        .Metres("clearance_m", d => d.Clearance, (d, v) => d with { Clearance = v })
        .Metres("support_distance_m", d => d.SupportDistance, (d, v) => d with { SupportDistance = v })
        .Flag("gauge_aligned", d => d.GaugeAligned, (d, v) => d with { GaugeAligned = v })
        .Flag("shielded", d => d.Shielded, (d, v) => d with { Shielded = v })
        .Flag("free_of_vibration", d => d.FreeOfVibration, (d, v) => d with { FreeOfVibration = v });

    public static Section<CalibrationDetails> Calibration => field ??= new Section<CalibrationDetails>("calibration")
        .Text("client", d => d.Client, (d, v) => d with { Client = v })
        .Text("client_address", d => d.ClientAddress, (d, v) => d with { ClientAddress = v })
        .Text("manufacturer", d => d.Manufacturer, (d, v) => d with { Manufacturer = v })
        .Text("type", d => d.Type, (d, v) => d with { Type = v })
        .Text("serial_number", d => d.SerialNumber, (d, v) => d with { SerialNumber = v })
        .Year("year_of_manufacture", d => d.YearOfManufacture, (d, v) => d with { YearOfManufacture = v })
        .Date("date", d => d.Date, (d, v) => d with { Date = v })
        .Text("body", d => d.Body, (d, v) => d with { Body = v })
        .Text("person", d => d.Person, (d, v) => d with { Person = v })
        .Text("reference_certificates", d => d.ReferenceCertificates, (d, v) => d with { ReferenceCertificates = v })
        .Text("condition", d => d.Condition, (d, v) => d with { Condition = v });
}
