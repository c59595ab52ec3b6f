using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>What bare readings do not tell about a test. Whatever is <see langword="null"/> is left to the file.</summary>
public sealed record TestSetup
{
    /// <summary>Enough for 1.33 to agree with 1.333.</summary>
    private const double LeverRounding = 0.005;

    /// <summary>The plate. If nothing names one, it is 300 mm, or 762 mm for ks.</summary>
    public Plate? Plate { get; init; }

    /// <summary>The contact arm, whose lever ratio turns gauge readings into settlements.</summary>
    public ContactArm? Arm { get; init; }

    /// <summary>What the test determines. If nothing says, it is the strain modulus.</summary>
    public TestKind? Kind { get; init; }

    /// <summary>What lay under the plate.</summary>
    public TestedLayer? Layer { get; init; }

    internal Plate PlateOrUsual => Plate ?? (Kind == TestKind.SubgradeReaction ? Plate.Mm762 : Plate.Mm300);

    internal static ContactArm? ArmFor(double? leverRatio) =>
        leverRatio is not { } ratio ? null : ratio == 1 ? ContactArm.SlideBearing : ContactArm.Fulcrum(ratio);

    /// <summary>Fills the gaps from what a file says. Two plates or two levers would give two results, and are refused.</summary>
    internal TestSetup CompletedBy(TestSetup file, string place, int? line)
    {
        if (Plate is not null && file.Plate is not null && Plate != file.Plate)
        {
            throw new InputException(place, line, $"this names a {file.Plate}, but a {Plate} is given too. Correct one, or leave out --plate.");
        }

        if (Arm is not null && file.Arm is not null && Math.Abs(Arm.LeverRatio - file.Arm.LeverRatio) > LeverRounding)
        {
            throw new InputException(place, line, Invariant(
                $"this names a lever ratio of {file.Arm.LeverRatio}, but {Arm.LeverRatio} is given too. Correct one, or leave out --lever."));
        }

        return new TestSetup { Plate = Plate ?? file.Plate, Arm = Arm ?? file.Arm, Kind = Kind ?? file.Kind, Layer = Layer ?? file.Layer };
    }
}
