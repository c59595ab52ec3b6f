using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Cli;

/// <summary>Reads <c>--fault ROLE:KIND,KEY=VALUE</c>, whose keys are those of a fault in a rig file.</summary>
internal static class FaultArgument
{
    public static RigSetup AddTo(RigSetup rig, string argument)
    {
        var place = $"--fault {argument}";
        if (argument.Split(':', 2) is not [var roleName, var rest] || KebabCase.Parse<InstrumentRole>(roleName) is not { } role)
        {
            throw new InputException(place, null, "a fault starts with gauge, load-cell, pressure or pump, and a colon. Write gauge:silence, say.");
        }

        var instrument = rig[role] ?? throw new InputException(place, null, $"this rig has no {roleName}. Add one, or name another instrument.");
        if (instrument.Faults.Count == FaultPlan.MostFaults)
        {
            throw new InputException(place, null, $"an instrument has at most {FaultPlan.MostFaults} faults. Remove some.");
        }

        var parts = rest.Split(',');
        try
        {
            var fault = Settings.Parse(string.Join('\n', parts[1..].Prepend($"kind = '{parts[0]}'")), place, InstrumentTable.ReadFault);
            return rig.With(role, instrument with { Faults = [.. instrument.Faults, fault] });
        }
        catch (InputException e)
        {
            throw new InputException(place, null, e.Problem, e);
        }
    }
}
