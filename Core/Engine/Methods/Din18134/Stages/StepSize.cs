namespace PlateLoadSim.Engine;

/// <summary>Into how many equal stages a first loading is cut.</summary>
/// <remarks>
/// Six equal stages must fit below the settlement limit, so their size is settled before the first is read: the way up to it
/// passes small trial loads, and the ground's answer to each decides how much larger the next may be.
/// Where that leaves a doubt, a <see cref="CloseCall"/> decides.
/// </remarks>
internal struct StepSize(PlateLimits limits, Stress zero, bool makesCloseCalls = true)
{
    private const int MostParts = 48;

    /// <summary>Ground stiffens if a trial settles, for its load, less than this share of what the first did.</summary>
    private const double Stiffening = 0.95;

    /// <summary>Room is left for this many more stages on ground that stiffens, as sand and gravel do.</summary>
    private const double StagesWhenStiffening = 6;

    /// <summary>On other ground, creep and softening can double what a trial load shows.</summary>
    private const double StagesOtherwise = 10;

    /// <summary>A trial load is at most this many times the one before.</summary>
    private const int MostGrowth = 3;

    /// <summary>A rise by less than this share of a step tells more about the gauge's noise than about the ground.</summary>
    private const double SmallestUsefulRise = 0.25;

    /// <summary>In a close call, a trial load is at most this many times the one before.</summary>
    private const double GrowthInCloseCall = 1.6;

    private CloseCall _closeCall = new(limits.MaximumSettlement, limits.MaximumStress - zero);
    private bool _isCloseCall;
    private (Stress Stress, Length Settlement) _trial = (zero, Length.Zero);
    private Length? _byFirstTrial;

    public int Parts { get; set; } = MostParts;

    public readonly Stress Step => Range / Parts;

    private readonly Stress Range => limits.MaximumStress - zero;

    public readonly Stress Stage(int number) => zero + Step * number;

    public void Learn(Stress stress, Length settlement)
    {
        var parts = (double)Parts;
        if (stress - _trial.Stress > Step * SmallestUsefulRise)
        {
            var overWholeRange = (settlement - _trial.Settlement) * (Range / (stress - _trial.Stress));
            _byFirstTrial ??= overWholeRange;
            var stiffens = overWholeRange < _byFirstTrial * Stiffening;
            var needed = overWholeRange * (stiffens ? StagesWhenStiffening : StagesOtherwise);
            var room = limits.MaximumSettlement - settlement;
            parts = room > Length.Zero ? Math.Max(Math.Ceiling(needed / room), Parts / MostGrowth) : parts;
            _trial = (stress, settlement);
            var bolder = Math.Max(CloseCall.FirstParts, Math.Round(Parts / GrowthInCloseCall));
            var isInDoubt = makesCloseCalls && parts >= CloseCall.FirstParts;
            if (isInDoubt && _closeCall.MayFitAfter(stress - zero, settlement, next: Range / bolder))
            {
                parts = Math.Min(parts, bolder);
            }
        }

        // A load that has already passed the trial cannot be taken back, so the stages grow to meet it.
        var passed = stress - zero - limits.StressResolution;
        parts = passed > Step ? Math.Min(parts, Math.Floor(Range / passed)) : parts;
        Parts = (int)Math.Clamp(parts, ProcedureLimits.FewestStages, Parts);
        _isCloseCall = makesCloseCalls && Parts == CloseCall.FirstParts;
    }

    /// <summary>Takes the reading of a stage of the first loading into account.</summary>
    public void Review(int stage, Stress stress, Length settlement) =>
        Parts = _isCloseCall ? _closeCall.PartsAfter(stage, stress - zero, settlement, Parts) : Parts;
}
