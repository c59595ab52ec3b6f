using PlateLoadSim.Engine;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>The test that a scenario is about. It is evaluated when first asked for its result.</summary>
internal sealed class TestOnDesk
{
    private TestResult? _result;

    public TestRecord Record
    {
        get => Book is null ? field : field with { Readings = Book.Readings() };
        set => (field, _result) = (value, null);
    } = new("scenario", Plate.Mm300, []);

    /// <summary>Where the readings come from, if the scenario does not list them.</summary>
    public BookTest? Book { get; set; }

    public TestResult Result => _result ??= Evaluation.Of(Record);
}
