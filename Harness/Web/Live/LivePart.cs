using Microsoft.AspNetCore.Components;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Web;

/// <summary>A component that shows or works part of a served rig.</summary>
public abstract class LivePart : Part
{
    [CascadingParameter]
    private protected ServedRig Served { get; set; } = null!;

    private protected VirtualRig Rig => Served.Rig;
}
