using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats.Ags;

/// <summary>One file with every test on a simulated ground, each marked as simulated.</summary>
internal static class SimulatedFile
{
    public static byte[] ToBytes(
        Simulation simulation, Investigation companions, TestResult? plateTest, AgsOptions options, Action<string>? warn = null)
    {
        var builder = new AgsBuilder(options, warn)
        {
            ProjectName = $"Simulated {simulation.Ground}",
            Description = PlateTestWriter.HoldsSimulatedData,
        };
        new CompanionWriter(builder, PlateRemarks.Of(simulation)).Add(companions);
        new PlateTestWriter(builder, options).Add(plateTest is null ? [] : [plateTest]);
        return builder.ToBytes();
    }
}
