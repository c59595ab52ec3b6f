using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Reads companion tests from an AGS4 file, or from a table of one kind of readings.</summary>
internal static class CompanionFile
{
    public static Investigation Read(string path, SpecimenSetup setup, Action<string> warn)
    {
        using var stream = AgsLimits.Open(path);
        var head = new byte[256];
        var isAgs = AgsFile.LooksLikeAgs(head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)))
            || Path.GetExtension(path).Equals(".ags", StringComparison.OrdinalIgnoreCase);
        stream.Position = 0;
        var found = isAgs ? CompanionGroups.Read(stream, path, warn) : FromTables(stream, path, setup, warn);
        return found.Places.Any() ? found : throw new InputException(
            path, null,
            "the file has no oedometer (CONS), pressuremeter (PMTD, PMTL) or permeability (PTST) test. For plate tests, "
                + "use plateload evaluate.");
    }

    private static Investigation FromTables(Stream stream, string path, SpecimenSetup setup, Action<string> warn)
    {
        var bytes = stream.Length <= TableFile.MostMegabytes * InputFile.Megabyte
            ? new byte[stream.Length]
            : throw new InputException(
                path, null, $"the file is larger than the limit of {TableFile.MostMegabytes} MB for tables. Thin out its readings.");
        stream.ReadExactly(bytes);
        var tables = TableFile.Read(bytes, path, CompanionFields.Layout);
        var found = Investigation.Join([.. tables.Select(table => new CompanionTable(table, setup).Read())]);
        tables.ForEach(table => table.Warnings.ForEach(warn));
        return found;
    }
}

/// <summary>What the user says of a specimen, which goes before any column of its table.</summary>
internal sealed record SpecimenSetup
{
    /// <summary>An oedometer specimen's height at the first reading, or a permeameter specimen's length.</summary>
    public double? HeightMm { get; init; }

    public double? DiameterMm { get; init; }

    public double? StandpipeMm { get; init; }

    public double? HeadMm { get; init; }

    public double? Celsius { get; init; }

    public bool DrainsOneWay { get; init; }
}
