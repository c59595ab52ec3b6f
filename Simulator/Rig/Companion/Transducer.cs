namespace PlateLoadSim.Rig;

/// <summary>A laboratory instrument that adds noise and shows only whole steps.</summary>
/// <param name="noise">Its own stream.</param>
/// <param name="resolution">The step, in the unit of what it reads.</param>
/// <param name="scatter">The noise's standard deviation, in the same unit.</param>
internal sealed class Transducer(NoiseStream noise, double resolution, double scatter)
{
    private long _count;

    public double Read(double truth) => Math.Round(Math.Round((truth + scatter * noise.Normal(_count++)) / resolution) * resolution, 9);
}
