using PlateLoadSim.Engine;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Certification;

/// <summary>The rigs on which a logger is tried. Their sensors have no errors, so every difference from the truth is the logger's.</summary>
internal static class LoggerRigs
{
    /// <summary>Firm ground, and a gauge that does not start at zero.</summary>
    public static RigSetup Sound(LoggerSetup logger, long seed, Dice dice)
    {
        var rig = new RigSetup { Seed = seed }.With(logger.Gauge).With(logger.LoadCell).Ideal();
        return rig with
        {
            Ground = Varied(
                Ground.Preset(dice.OneOf("compacted-gravel", "graded-sand", "clayey-gravel", "frost-blanket")), dice.Between(0.9, 1.1)),
            Gauge = rig.Gauge with { Sensor = rig.Gauge.Sensor with { Offset = Math.Round(dice.Between(0.5, 2), 3) } },
            Pump = logger.DrivesPump ? new InstrumentSetup(Protocol.Named("pump")) : null,
        };
    }

    public static RigSetup WithLever(RigSetup rig, Dice dice) =>
        rig with { Arm = ContactArm.Fulcrum(Math.Round(dice.Between(1.25, ApparatusLimits.LargestLeverRatio), 3)) };

    /// <summary>The load cell reads below zero at rest, and above it under the preload.</summary>
    public static RigSetup WithNegativeZero(RigSetup rig, Dice dice) =>
        rig with { LoadCell = rig.LoadCell with { Sensor = rig.LoadCell.Sensor with { Offset = -Math.Round(dice.Between(0.3, 0.5), 3) } } };

    /// <summary>The settlement limit comes at about 0.35 MN/m².</summary>
    public static RigSetup OnSoftGround(RigSetup rig, Dice dice) => rig with
    {
        Ground = new Ground(
            "soft", [new Layer(Stress.FromMegapascals(dice.Between(27, 28.5)), 0.3) { PlasticRatio = 0.6, LoopExponent = 0.85 }]),
    };

    /// <summary>Stiff ground whose grains crush at about 0.3 MN/m², well short of the settlement limit.</summary>
    public static RigSetup OnFailingGround(RigSetup rig, Dice dice) => rig with
    {
        Ground = new Ground(
            "crushing",
            [new Layer(Stress.FromMegapascals(dice.Between(280, 320)), 0.3) { PlasticRatio = 0.6, LoopExponent = 0.85 }],
            new Seating(Length.FromMillimetres(dice.Between(3.6, 3.9)), Stress.FromMegapascals(dice.Between(0.29, 0.31)), Exponent: 8)),
    };

    private static Ground Varied(Ground ground, double stiffness) =>
        new(ground.Name, ground.Layers.Select(layer => layer with { YoungsModulus = layer.YoungsModulus * stiffness }), ground.Seating);
}
