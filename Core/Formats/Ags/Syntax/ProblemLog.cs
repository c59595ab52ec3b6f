namespace PlateLoadSim.Formats.Ags;

/// <summary>Collects problems. Past a limit for each rule it only counts them, so that a wholly wrong file fills no memory.</summary>
internal sealed class ProblemLog
{
    public const int ListedForEachRule = 1000;

    private readonly Dictionary<string, int> _errorsByRule = [];
    private int _warningCount;

    public List<AgsProblem> Errors { get; } = [];

    public List<AgsProblem> Warnings { get; } = [];

    public int ErrorsNotListed { get; private set; }

    public int WarningsNotListed => Math.Max(0, _warningCount - ListedForEachRule);

    public void Error(string rule, int? line, string? group, string message)
    {
        _errorsByRule.TryGetValue(rule, out var count);
        if (count == ListedForEachRule)
        {
            ErrorsNotListed++;
            return;
        }

        _errorsByRule[rule] = count + 1;
        Errors.Add(new AgsProblem(rule, line, group, message));
    }

    public void Warning(string rule, int? line, string? group, string message)
    {
        if (++_warningCount <= ListedForEachRule)
        {
            Warnings.Add(new AgsProblem(rule, line, group, message));
        }
    }
}
