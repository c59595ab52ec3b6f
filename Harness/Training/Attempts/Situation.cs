using PlateLoadSim.Engine;

namespace PlateLoadSim.Training;

/// <summary>An attempt at one moment, with all that a page shows of it. It never changes, so any thread may read it.</summary>
internal sealed record Situation(Assignment Assignment, Phase Phase, int Moves, Answers Answers, QuestionForm Form, Scene Scene)
{
    public Displays? Displays { get; init; }

    public IReadOnlyList<Entry> Entries { get; init; } = [];

    /// <summary>What anyone standing by the rig would notice.</summary>
    public Phrase? Notice { get; init; }

    /// <summary>In guided mode only.</summary>
    public Advice? Advice { get; init; }

    /// <summary>A short question that has to be dealt with first.</summary>
    public AskedQuestion? Asked { get; init; }

    /// <summary>A question about an entry that cannot be right, in every mode.</summary>
    public Phrase? Query { get; init; }

    public bool CanGoBack { get; init; }
}

internal sealed record Displays(Plate Plate, DisplayValues Shown, int Seconds, int Stopwatch, bool IsClockRunning);
