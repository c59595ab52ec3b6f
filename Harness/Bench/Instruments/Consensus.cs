using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>
/// Decides when samples have repeated a value often enough. On a sound line a few in a row do. Once the line has lost a frame
/// or contradicted itself, five of the last seven must agree.
/// </summary>
internal sealed class Consensus(DriverKind kind)
{
    private const int Window = 7;
    private const int Majority = 5;
    private const int MostUnanswered = 64;

    /// <summary>The latest attempts, with NaN for those that failed.</summary>
    private readonly List<double> _recent = [];
    private bool _isWary;
    private int _unanswered;
    private int _samples;

    /// <summary>Each request that timed out may yet be answered, with an old value. So many of those are too many to outvote.</summary>
    public int Backlog => Math.Max(0, _unanswered - (Majority - 1));

    /// <summary>A damaged digit passes for a value where there is no checksum, but hardly the same one three times running.</summary>
    private int Needed => _isWary ? Majority : kind.HasChecksum ? 2 : 3;

    /// <summary>Wider than a sound sensor's noise, and far inside the errors that clauses 5.5 and 5.6 allow. In mm, bar or kN.</summary>
    private double Agreement => kind.Role switch { InstrumentRole.Gauge => 0.0105, InstrumentRole.Pressure => 0.25, _ => 0.05 };

    public void Forget() => _recent.Clear();

    public void Begin()
    {
        Forget();
        _samples = 0;
    }

    public void ClearBacklog() => _unanswered = 0;

    public void AddFailure(bool isTimeout)
    {
        _isWary = true;
        _recent.Add(double.NaN);
        if (isTimeout)
        {
            _unanswered = Math.Min(_unanswered + 1, MostUnanswered);
            Forget();
        }
    }

    /// <returns>The value, once it is believed.</returns>
    public double? Add(Sample sample)
    {
        if (_samples++ < Backlog || !sample.IsStable)
        {
            Forget();
            return null;
        }

        _recent.Add(sample.Value);
        double[] agreeing = [.. _recent.TakeLast(Window).Where(value => Math.Abs(value - sample.Value) <= Agreement).Order()];
        _isWary |= agreeing.Length < _recent.Count;
        return agreeing.Length >= Needed && agreeing[^1] - agreeing[0] <= Agreement ? agreeing[agreeing.Length / 2] : null;
    }
}
