using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>
/// The mishaps that come between the plate and the gauge. Each depends on the present state alone, so steps do not matter.
/// </summary>
/// <param name="setup">The rig, with its mishaps.</param>
/// <param name="since">When they began, on the rig's clock.</param>
/// <param name="sagBefore">What the sun had done to the arm by then, in mm.</param>
/// <param name="shakenBefore">What traffic had done to the supports by then, in mm.</param>
internal sealed class ArmMishaps(RigSetup setup, TimeSpan since, double sagBefore = 0, double shakenBefore = 0)
{
    /// <summary>αL²/2h for a steel arm 1.5 m long and 60 mm deep.</summary>
    private const double SagMillimetresPerKelvin = 0.225;

    /// <summary>The deviation of the readings, in mm for each (m/s)².</summary>
    private const double Buffeting = 0.0003;

    private const double ShakeMillimetres = 0.05;
    private const double ShakeHertz = 11.3;
    private const double PassingSeconds = 5;

    /// <summary>How far each vehicle shakes the supports into the ground.</summary>
    private const double ShakedownMillimetres = 0.004;

    private static readonly TimeSpan WarmingTime = TimeSpan.FromMinutes(10);
    private static readonly Length StandardDistance = Length.FromMetres(1.5);

    private readonly NoiseStream _gusts = new(setup.Seed, "wind");
    private readonly NoiseStream _vehicles = new(setup.Seed, "traffic");

    private Mishaps Mishaps => setup.Mishaps;

    /// <summary>Other mishaps from now on. A warm arm takes time to cool, and supports stay where they were shaken to.</summary>
    public ArmMishaps Then(RigSetup changed, TimeSpan now) => new(changed, now, Sag(now - since), Traffic((now - since).TotalSeconds).Sunk);

    /// <summary>How far the supports have sunk. What they do at the standard's distance is taken as the faultless case.</summary>
    public Length SupportsSunk(Length plateSettlement, Force load)
    {
        var sunk = Length.Zero;
        if (Mishaps.SupportDistance is { } toPlate && toPlate < StandardDistance)
        {
            sunk += plateSettlement * (Bowl(toPlate) - Bowl(StandardDistance));
        }

        if (Mishaps.WheelDistance is { } toWheel && toWheel < StandardDistance)
        {
            // Boussinesq's point load: this wheel is relieved of half of what the jack carries.
            var compliance = setup.Ground.FootingFor(setup.Plate).Compliances.Sum();
            var asPlate = Length.FromMillimetres(compliance * setup.Plate.StressUnder(load / 2).Megapascals);
            sunk -= asPlate * (2 / Math.PI * (setup.Plate.Radius / toWheel - setup.Plate.Radius / StandardDistance));
        }

        return sunk;
    }

    /// <summary>What reaches the gauge, when the stylus has gone down by so much against the supports.</summary>
    public Length Reading(Length stylus, TimeSpan time)
    {
        var elapsed = time - since;
        var (shaking, sunk) = Traffic(elapsed.TotalSeconds);
        var moved = stylus + Length.FromMillimetres(Wind(time.TotalSeconds) + shaking - sunk - Sag(elapsed));
        var reading = moved / (Mishaps.TrueLeverRatio ?? setup.Arm.LeverRatio);
        return Mishaps.GaugeTravel is { } end && reading > end ? end : reading;
    }

    /// <summary>The settlement of a half-space beside a rigid plate, over the plate's own.</summary>
    private double Bowl(Length distance) => 2 / Math.PI * Math.Asin(Math.Min(1, setup.Plate.Radius / distance));

    /// <summary>The warm top bends the arm down toward the plate, which seems to rise.</summary>
    private double Sag(TimeSpan elapsed) => Mishaps.SunKelvin is null && sagBefore == 0
        ? 0
        : double.Lerp(SagMillimetresPerKelvin * Mishaps.SunKelvin.GetValueOrDefault(), sagBefore, Math.Exp(-(elapsed / WarmingTime)));

    /// <summary>A new gust each second.</summary>
    private double Wind(double seconds) => Mishaps.WindSpeed is { } speed
        ? Buffeting * speed * speed * double.Lerp(_gusts.Normal((long)seconds), _gusts.Normal((long)seconds + 1), seconds % 1)
        : 0;

    /// <summary>Time is cut into equal slots, and one vehicle passes somewhere in each.</summary>
    private (double Shaking, double Sunk) Traffic(double seconds)
    {
        if (Mishaps.VehiclesPerMinute is not ({ } rate and > 1e-6))
        {
            return (0, shakenBefore);
        }

        var slot = 60 / rate;
        var passed = (long)(seconds / slot);
        var progress = Math.Clamp((seconds % slot - _vehicles.Uniform(passed) * (slot - PassingSeconds)) / PassingSeconds, 0, 1);
        var shaking = ShakeMillimetres * double.SinPi(progress) * double.SinPi(2 * ShakeHertz * seconds);
        return (shaking, shakenBefore + ShakedownMillimetres * (passed + progress));
    }
}
