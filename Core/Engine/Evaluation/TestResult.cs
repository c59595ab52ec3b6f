namespace PlateLoadSim.Engine;

/// <summary>A record and what its method makes of it.</summary>
public sealed record TestResult
{
    internal TestResult(TestRecord record, IReadOnlyList<LoadCycle> cycles, IReadOnlyList<CycleResult> fits) =>
        (Record, Cycles, Fits) = (record, cycles, fits);

    /// <summary>The record that was evaluated.</summary>
    public TestRecord Record { get; }

    /// <summary>The method by which it was evaluated.</summary>
    public TestMethod Method => Record.Method;

    /// <summary>The method's results by name. One that the readings do not reach is left out, and a finding says why.</summary>
    public IReadOnlyList<ResultFigure> Figures { get; internal init; } = [];

    /// <summary>Every cycle in the record.</summary>
    public IReadOnlyList<LoadCycle> Cycles { get; }

    /// <summary>The first and second cycles' parabolas, as far as the record has them. None for a ks test or a secant method.</summary>
    public IReadOnlyList<CycleResult> Fits { get; }

    /// <summary>Where the test departs from its method, and what else a reader should know.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The rules for which the record has no data. They are neither met nor broken.</summary>
    public IReadOnlyList<Rule> NotChecked { get; init; } = [];

    /// <summary>The modulus of subgrade reaction and its construction, for a test of that kind.</summary>
    public SubgradeResult? Subgrade { get; init; }

    /// <summary>The third cycle against the second, where the record has one.</summary>
    public ThirdCycleResult? ThirdCycle { get; init; }

    /// <summary>The test's name, such as <c>DIN 18134 - 300</c>.</summary>
    public string Designation => Method.Designation(Record.Plate);

    /// <summary>The strain modulus of the first loading.</summary>
    public Stress? Ev1 => Fits.Count > 0 ? Fits[0].StrainModulus : Modulus(ResultFigure.Ev1Id);

    /// <summary>The strain modulus of the second loading.</summary>
    public Stress? Ev2 => Fits.Count > 1 ? Fits[1].StrainModulus : Modulus(ResultFigure.Ev2Id);

    /// <summary>Ev2/Ev1.</summary>
    public double? Ratio => Ev2 / Ev1;

    /// <summary>The loadings whose moduli cannot decide a requirement.</summary>
    internal IReadOnlyList<DoubtfulLoading> DoubtfulLoadings { get; init; } = [];

    /// <summary>The value of one of the <see cref="Figures"/>; <see langword="null"/> if the test does not give it.</summary>
    public double? Figure(string id) => Figures.FirstOrDefault(figure => figure.Id == id)?.Value;

    /// <summary>The cycle to which a reading belongs.</summary>
    public int CycleOf(int readingIndex)
    {
        var number = 1 + Cycles.SkipLast(1).Count(cycle => cycle.Last < readingIndex);
        return Record.Readings[readingIndex].Cycle is { } recorded and > 0 ? recorded : number;
    }

    /// <summary>The first figure of a kind that comes from a loading.</summary>
    internal ResultFigure? Figure(FigureRole role, int cycle) =>
        Figures.FirstOrDefault(figure => figure.Role == role && figure.Cycle == cycle);

    private Stress? Modulus(string id) => Figure(id) is { } megapascals ? Stress.FromMegapascals(megapascals) : null;
}
