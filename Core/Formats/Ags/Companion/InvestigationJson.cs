using System.Text.Json;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats.Ags;

/// <summary>The members of <c>ags reduce --json</c>.</summary>
internal static class InvestigationJson
{
    public static void WriteMembers(Utf8JsonWriter json, Investigation investigation)
    {
        json.Tables("loops", investigation.Pressuremeters.SelectMany(LoopsOf), Write);
        json.Tables(
            "increments", investigation.Oedometers.SelectMany(test => test.Increments.Select(step => new Step(test.Place, step))), Write);
        json.Tables("consolidation", investigation.Consolidations, Write);
        json.Tables("permeability", investigation.Permeabilities, Write);
    }

    private static IEnumerable<Loop> LoopsOf(PressuremeterTest test) => test.Loops.Count > 0
        ? test.Loops.Select(loop => new Loop(test.Place, loop, test.Stored(loop)))
        : test.StoredLoops.Select(loop => new Loop(test.Place, loop, loop));

    private static void Write(Utf8JsonWriter json, Loop entry)
    {
        var loop = entry.Shown;
        WritePlace(json, entry.Place);
        json.WriteString("test", entry.Place.Reference);
        json.WriteNumber("loop", loop.Number);
        json.WriteString("source", ReferenceEquals(loop, entry.Stored) ? "stored" : "readings");
        json.NumberOrNull("shearModulusMPa", loop.ShearModulus?.Megapascals);
        json.NumberOrNull("storedShearModulusMPa", entry.Stored?.ShearModulus?.Megapascals);
        json.NumberOrNull("meanStrainPercent", loop.MeanStrain * 100);
        json.NumberOrNull("strainRangePercent", loop.StrainRange * 100);
        json.NumberOrNull("meanPressureKPa", loop.MeanPressure?.Kilopascals);
        json.NumberOrNull("pressureRangeKPa", loop.PressureRange?.Kilopascals);
        json.NumberOrNull("alphaMPa", loop.Alpha?.Megapascals);
        json.NumberOrNull("beta", loop.Beta);
    }

    private static void Write(Utf8JsonWriter json, Step entry)
    {
        var step = entry.Increment;
        WritePlace(json, entry.Place);
        WriteIncrement(json, step.Name);
        json.NumberOrNull("fromKPa", step.From.Kilopascals);
        json.NumberOrNull("toKPa", step.To.Kilopascals);
        json.NumberOrNull("voidRatioAtStart", step.VoidRatioAtStart?.Value);
        json.NumberOrNull("voidRatioAtEnd", step.VoidRatioAtEnd?.Value);
        json.NumberOrNull("mvM2MN", step.Mv);
        json.NumberOrNull("storedMvM2MN", step.StoredMv?.Value);
        WriteFlag(json, "mvAgrees", step.SupportsStoredMv);
        json.NumberOrNull("storedCvRootTimeM2Yr", step.StoredCvByRootTime);
        json.NumberOrNull("storedCvLogTimeM2Yr", step.StoredCvByLogTime);
        json.NumberOrNull("storedSecondaryCompression", step.StoredSecondaryCompression);
    }

    private static void Write(Utf8JsonWriter json, ConsolidationResult result)
    {
        WritePlace(json, result.Readings.Place);
        WriteIncrement(json, result.Readings.Increment);
        json.NumberOrNull("stressKPa", result.Readings.Stress?.Kilopascals);
        json.NumberOrNull("drainageLengthMm", result.DrainageLength.Millimetres);
        json.NumberOrNull("t90S", result.RootTime?.SecondsTo90);
        json.NumberOrNull("t50S", result.LogTime?.SecondsTo50);
        json.NumberOrNull("cvRootTimeM2Yr", result.CvByRootTime);
        json.NumberOrNull("cvLogTimeM2Yr", result.CvByLogTime);
        json.NumberOrNull("secondaryCompression", result.SecondaryCompression);
    }

    private static void Write(Utf8JsonWriter json, PermeabilityTest test)
    {
        WritePlace(json, test.Place);
        json.WriteString("test", test.Place.Reference);
        json.WriteString("source", test.Readings is null ? "stored" : "readings");
        json.WriteString(
            "method",
            test.Readings is null ? test.Method?.ToLowerInvariant() : test.Readings.Standpipe is null ? "constant head" : "falling head");
        json.NumberOrNull("kMS", test.Permeability);
        json.NumberOrNull("kUncorrectedMS", test.Readings?.Measured);
        json.NumberOrNull("voidRatio", test.VoidRatio?.Value);
        json.NumberOrNull("dryDensityMgM3", test.DryDensity?.Value);
        json.NumberOrNull("voidRatioFromDensities", test.VoidRatioFromDensities);
        WriteFlag(json, "densitiesAgree", test.DensitiesAgree);
    }

    private static void WritePlace(Utf8JsonWriter json, TestPlace place)
    {
        json.WriteString("location", place.Location);
        json.NumberOrNull("depthM", place.DepthM);
    }

    /// <summary>CONS_INCN is text, though nearly always a number.</summary>
    private static void WriteIncrement(Utf8JsonWriter json, string name)
    {
        if (AgsRecord.NumberIn(name) is { } number)
        {
            json.WriteNumber("increment", number);
        }
        else
        {
            json.WriteString("increment", name);
        }
    }

    private static void WriteFlag(Utf8JsonWriter json, string name, bool? value)
    {
        json.Optional(name, value);
        if (value is null)
        {
            json.WriteNull(name);
        }
    }

    private sealed record Loop(TestPlace Place, PressuremeterLoop Shown, PressuremeterLoop? Stored);

    private sealed record Step(TestPlace Place, OedometerIncrement Increment);
}
