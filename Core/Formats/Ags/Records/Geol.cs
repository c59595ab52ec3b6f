namespace PlateLoadSim.Formats.Ags;

/// <summary>A row of GEOL, as far as it takes to tell where one stratum ends and the next begins.</summary>
internal sealed class Geol() : AgsRecord("GEOL")
{
    public double? TopM { get => Number("GEOL_TOP"); init => Set("GEOL_TOP", value); }

    public double? BaseM { get => Number("GEOL_BASE"); init => Set("GEOL_BASE", value); }

    public string? Description { get => Text("GEOL_DESC"); init => Set("GEOL_DESC", value); }
}
