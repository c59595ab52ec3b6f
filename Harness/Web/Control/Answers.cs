using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Web;

internal sealed record TruthAnswer(double TimeS, double LoadKN, double StressMPa, double SettlementMm)
{
    public static TruthAnswer Of(Truth truth) =>
        new(truth.Time.TotalSeconds, truth.Load.Kilonewtons, truth.Stress.Megapascals, truth.Settlement.Millimetres);
}

internal sealed record RigAnswer(string Id, long Seed, IReadOnlyList<InstrumentAnswer> Instruments)
{
    public static RigAnswer Of(ServedRig served) =>
        new(served.Id, served.Rig.Setup.Seed, [.. served.Rig.Instruments.Select(InstrumentAnswer.Of)]);
}

internal sealed record InstrumentAnswer(InstrumentRole Role, string Protocol, string? Port, string Line)
{
    public static InstrumentAnswer Of(VirtualInstrument instrument) =>
        new(instrument.Role, instrument.Setup.Protocol.Name, instrument.PortName, instrument.Setup.Protocol.Line.ToString());
}

internal sealed record OperatorAnswer(OperatorState State, IReadOnlyList<StageAnswer> Stages)
{
    public static OperatorAnswer Of(VirtualRig rig) => rig.Use(_ => rig.Technician is not { } technician
        ? new OperatorAnswer(OperatorState.Absent, [])
        : new OperatorAnswer(
            technician.Due is not null ? OperatorState.Working : technician.HasFinished ? OperatorState.Finished : OperatorState.GaveUp,
            [.. technician.Programme.Readings.Select(StageAnswer.Of)]));
}

internal enum OperatorState
{
    Absent,
    Working,
    Finished,
    GaveUp,
}

internal sealed record StageAnswer(int? Cycle, double StressMPa, double SettlementMm, double? TimeS)
{
    public static StageAnswer Of(Reading reading) =>
        new(reading.Cycle, reading.Stress.Megapascals, reading.Settlement.Millimetres, reading.Time?.TotalSeconds);
}
