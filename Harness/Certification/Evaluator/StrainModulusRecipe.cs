using PlateLoadSim.Engine;

namespace PlateLoadSim.Certification;

/// <summary>The traits of a strain modulus test. As it is made, it describes the plainest one.</summary>
internal sealed record StrainModulusRecipe
{
    public Plate Plate { get; init; } = Plate.Mm300;

    public GroundStiffness Ground { get; init; }

    public int Stages { get; init; } = ProcedureLimits.FewestStages;

    /// <summary>Whether the curves bend towards the settlement axis, as on clay.</summary>
    public bool Softens { get; init; }

    /// <summary>Whether the settlement lags behind the load, so that it turns round one reading after the load does.</summary>
    public bool Creeps { get; init; }

    /// <summary>Whether the first loading compacts the ground so much that Ev2 is over five times Ev1.</summary>
    public bool IsLoose { get; init; }

    public bool ZeroAtPreload { get; init; }

    /// <summary>Whether the readings have 0.0001 MN/m² and 0.001 mm.</summary>
    public bool HasFineDigits { get; init; }

    public OvershotStage Overshoot { get; init; }

    public StagePattern Pattern { get; init; }

    public TestEnding Ending { get; init; }

    /// <summary>Recipes in which every trait meets every other.</summary>
    public static IEnumerable<StrainModulusRecipe> InPairs(bool withThirdCycle, Dice dice)
    {
        var traits = Traits(withThirdCycle);
        return Pairwise.Cover([.. traits.Select(levels => levels.Length)], dice).Select(chosen =>
            traits.Select((levels, i) => levels[chosen[i]]).Aggregate(new StrainModulusRecipe(), (recipe, set) => set(recipe)));
    }

    /// <summary>Each makes one trait the plainest.</summary>
    public static IEnumerable<Func<StrainModulusRecipe, StrainModulusRecipe>> Simplifications =>
        Traits(withThirdCycle: true).Select(levels => levels[0]);

    public EvaluatorCase Draw(Dice dice) => StrainModulusMaker.Draw(this, dice);

    /// <summary>For each trait, the ways to set it, the plainest first.</summary>
    private static Func<StrainModulusRecipe, StrainModulusRecipe>[][] Traits(bool withThirdCycle) =>
    [
        Levels(Enum.GetValues<GroundStiffness>(), (recipe, ground) => recipe with { Ground = ground }),
        Levels(Enum.GetValues<OvershotStage>(), (recipe, overshoot) => recipe with { Overshoot = overshoot }),
        Levels(Enum.GetValues<StagePattern>(), (recipe, pattern) => recipe with { Pattern = pattern }),
        Levels([6, 7, 10, 16], (recipe, stages) => recipe with { Stages = stages }),
        Levels([.. Plate.Standard], (recipe, plate) => recipe with { Plate = plate }),
        Levels(withThirdCycle ? Enum.GetValues<TestEnding>() : [TestEnding.SecondPeak], (recipe, end) => recipe with { Ending = end }),
        Levels([false, true], (recipe, softens) => recipe with { Softens = softens }),
        Levels([false, true], (recipe, creeps) => recipe with { Creeps = creeps }),
        Levels([false, true], (recipe, atPreload) => recipe with { ZeroAtPreload = atPreload }),
        Levels([false, true], (recipe, isFine) => recipe with { HasFineDigits = isFine }),
    ];

    private static Func<StrainModulusRecipe, StrainModulusRecipe>[] Levels<T>(
        T[] values, Func<StrainModulusRecipe, T, StrainModulusRecipe> set) =>
        [.. values.Select(value => (Func<StrainModulusRecipe, StrainModulusRecipe>)(recipe => set(recipe, value)))];
}

internal enum GroundStiffness
{
    Medium,
    Stiff,

    /// <summary>Ev2 is nearly 600 MN/m².</summary>
    VeryStiff,

    /// <summary>So stiff and elastic that the gauge reads below zero after the unloading.</summary>
    Rebounding,

    /// <summary>The loading ends exactly on the settlement limit.</summary>
    Soft,

    /// <summary>Ev1 is little more than 5 MN/m². The loading ends exactly on the settlement limit.</summary>
    VerySoft,

    /// <summary>The last stage passes the settlement limit.</summary>
    SoftBeyondLimit,
}

internal enum OvershotStage
{
    None,
    Middle,
    Peak,
    SecondPeak,
}

internal enum StagePattern
{
    Equal,

    /// <summary>As by hand: no load is met exactly, nor met twice.</summary>
    Uneven,

    /// <summary>The second loading has more or fewer stages than the first.</summary>
    OwnReloading,

    /// <summary>The unloading also stops at 75 %.</summary>
    LongerUnloading,
}

internal enum TestEnding
{
    SecondPeak,
    SecondUnloading,
    ThirdCycle,
}
