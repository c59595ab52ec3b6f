using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>An axis fitted to its values: where each lies along it, and its ticks.</summary>
internal sealed class Scale
{
    /// <summary>Leaves the arithmetic of limits and steps room to stay finite.</summary>
    private const double Largest = 1e100;

    private readonly Axis _axis;
    private readonly double _low;
    private readonly double _high;

    public Scale(Axis axis, IEnumerable<double> values, int mostSteps)
    {
        _axis = axis;
        if (axis.Categories is { } names)
        {
            var every = (names.Count - 1) / mostSteps + 1;
            (_low, _high) = (-0.5, Math.Max(1, names.Count) - 0.5);
            Ticks = [.. names.Select((name, i) => new Tick(i, i % every == 0 ? name : null))];
            return;
        }

        var shown = values.Concat(axis.IncludesZero ? [0] : []).Where(CanShow).Select(Linear).DefaultIfEmpty(0).ToArray();
        var (min, max) = (Limit(axis.Min), Limit(axis.Max));
        var (low, high) = Spread(min ?? shown.Min(), max ?? shown.Max());
        var step = axis.IsLogarithmic ? Math.Ceiling((high - low) / mostSteps) : RoundStep((high - low) / mostSteps);

        // A mark on the frame is hard to read, so an end leaves some air, unless it is zero.
        var air = axis.IsLogarithmic ? 0 : (high - low) / 100;
        _low = min ?? Math.Floor((low >= 0 && low < air ? 0 : low - air) / step + 1e-9) * step;
        _high = max > _low ? max.Value : Math.Ceiling((high + air) / step - 1e-9) * step;
        Ticks = [.. (axis.IsLogarithmic ? Decades(step) : Steps(step)).Where(tick => Fraction(tick.Value) is > -1e-9 and < 1 + 1e-9)];
    }

    public IReadOnlyList<Tick> Ticks { get; }

    public bool CanShow(double value) => Math.Abs(value) < Largest && (!_axis.IsLogarithmic || value > 1 / Largest);

    /// <summary>0 at the left or bottom of the chart, and 1 at its right or top.</summary>
    public double Fraction(double value)
    {
        var fraction = CanShow(value) ? Math.Clamp((Linear(value) - _low) / (_high - _low), -100, 100) : 0;
        return _axis.IsInverted ? 1 - fraction : fraction;
    }

    private double Linear(double value) => _axis.IsLogarithmic ? Math.Log10(value) : value;

    private double? Limit(double? value) => value is { } limit && CanShow(limit) ? Linear(limit) : null;

    private IEnumerable<Tick> Steps(double step)
    {
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        var first = Math.Floor(_low / step);
        return Enumerable.Range(0, (int)((_high - _low) / step) + 3)
            .Select(i => (first + i) * step)
            .Select(value => new Tick(value, decimals > 6 || step >= 1e7 ? Scientific(value) : Words.Number(value, decimals)));
    }

    private IEnumerable<Tick> Decades(double step) =>
        from decade in Enumerable.Range((int)Math.Floor(_low), (int)(_high - _low) + 2)
        from digit in Enumerable.Range(1, step == 1 ? 9 : 1)
        let value = digit * Math.Pow(10, decade)
        let isNamed = digit == 1 ? decade % step == 0 : digit is 2 or 5 && _high - _low <= 2
        select new Tick(value, !isNamed ? null : decade is >= -4 and <= 6 ? Words.Number(value, Math.Max(0, -decade)) : Scientific(value));

    private static Words Scientific(double value) => value == 0 ? (Words)"0" : Phrase.Of($"{value:0.####E0}");

    /// <summary>Gives a single value a range around it.</summary>
    private static (double Low, double High) Spread(double low, double high) =>
        high - low > Math.Max(Math.Abs(low) * 1e-9, 1 / Largest) ? (low, high)
        : Math.Abs(low) < 1 / Largest ? (0, 1)
        : (low - Math.Abs(low) / 20, low + Math.Abs(low) / 20);

    /// <summary>The next 1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 };
    }
}

/// <summary>One without a label is a minor tick.</summary>
internal readonly record struct Tick(double Value, Words? Label);
