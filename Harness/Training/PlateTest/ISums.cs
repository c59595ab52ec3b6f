using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Training;

/// <summary>The arithmetic of one kind of test, with the values that the trainee has put in.</summary>
internal interface ISums
{
    IReadOnlyList<Question> Questions { get; }

    IReadOnlyList<Fact> Facts { get; }

    IReadOnlyList<Headline> Results { get; }

    Chart Chart { get; }

    /// <summary>The result with the trainee's figures in place of the engine's; <see langword="null"/> while a value is missing.</summary>
    TestResult? Stated { get; }
}
