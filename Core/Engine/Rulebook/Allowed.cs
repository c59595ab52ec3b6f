namespace PlateLoadSim.Engine;

/// <summary>The values that a rule allows, the limits included.</summary>
/// <param name="Lowest">Negative infinity where there is no lower limit.</param>
/// <param name="Highest">Positive infinity where there is no upper limit.</param>
/// <param name="Unit">The unit of all the figures.</param>
/// <param name="Grace">How far beyond the limits the project still lets a value pass.</param>
internal readonly record struct Allowed(double Lowest, double Highest, PrintedUnit Unit, double Grace = 0)
{
    public static Allowed LoadChange => AtMost(ProcedureLimits.LongestLoadChange.TotalSeconds, PrintedUnit.Seconds);

    public static Allowed AtLeast(double lowest, PrintedUnit unit, double grace = 0) => new(lowest, double.PositiveInfinity, unit, grace);

    public static Allowed AtMost(double highest, PrintedUnit unit, double grace = 0) => new(double.NegativeInfinity, highest, unit, grace);

    public static Allowed Around(double value, double tolerance, PrintedUnit unit) => new(value - tolerance, value + tolerance, unit);

    public static Allowed Around(Stress value, Stress tolerance) =>
        Around(value.Megapascals, tolerance.Megapascals, PrintedUnit.Megapascals);

    public static Allowed HoldOf(TimeSpan hold) => AtLeast(hold.TotalSeconds, PrintedUnit.Seconds, ProjectChoices.HoldGrace.TotalSeconds);

    public bool Includes(double value) => Compare.AtLeast(value, Lowest - Grace) && Compare.AtMost(value, Highest + Grace);

    /// <summary>With more decimals where a value outside the limits would print as the limit itself.</summary>
    public Allowed Resolving(double value) =>
        !Includes(value) && Unit.Print(value) == Unit.Print(value < Lowest ? Lowest : Highest) ? this with { Unit = Unit.Finer } : this;

    public Phrase InWords() =>
        double.IsInfinity(Highest) ? Phrase.Of($"at least {Unit.Print(Lowest)}", $"mindestens {Unit.Print(Lowest)}")
        : double.IsInfinity(Lowest) ? Phrase.Of($"at most {Unit.Print(Highest)}", $"höchstens {Unit.Print(Highest)}")
        : Phrase.Of($"{Unit.Print(Lowest)} to {Unit.Print(Highest)}", $"{Unit.Print(Lowest)} bis {Unit.Print(Highest)}");
}
