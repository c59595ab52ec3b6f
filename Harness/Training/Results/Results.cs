using PlateLoadSim.Files;

namespace PlateLoadSim.Training;

internal sealed record Result(string Id, AttemptFile File);

/// <param name="All">The latest first.</param>
/// <param name="Problems">The files that could not be read.</param>
internal sealed record Results(IReadOnlyList<Result> All, IReadOnlyList<InputException> Problems)
{
    /// <summary>Names that differ only in case are one trainee's.</summary>
    public static StringComparer SameTrainee => StringComparer.OrdinalIgnoreCase;

    public IEnumerable<IGrouping<string, Result>> ByTrainee =>
        All.GroupBy(result => result.File.Trainee, SameTrainee).OrderBy(group => group.Key, SameTrainee);

    /// <summary>Every clause that anyone has broken, in the standard's order.</summary>
    public IReadOnlyList<string> Clauses => [.. All.SelectMany(ClausesOf).Distinct().Order(StringComparer.Ordinal)];

    public static int CountOf(string clause, IEnumerable<Result> results) =>
        results.Sum(result => result.File.Debrief?.Mistakes.Count(mistake => mistake.Clause == clause) ?? 0);

    /// <summary>Leaving a filter out keeps all.</summary>
    public Results Where(string? trainee = null, string? clause = null) => this with
    {
        All =
        [
            .. All.Where(result => string.IsNullOrEmpty(trainee) || SameTrainee.Equals(result.File.Trainee, trainee))
                .Where(result => string.IsNullOrEmpty(clause) || ClausesOf(result).Contains(clause)),
        ],
    };

    private static IEnumerable<string> ClausesOf(Result result) => result.File.Debrief?.Clauses ?? [];
}
