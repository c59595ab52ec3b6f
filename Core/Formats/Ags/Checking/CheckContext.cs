namespace PlateLoadSim.Formats.Ags;

/// <summary>What the checks of all groups share.</summary>
internal sealed class CheckContext
{
    /// <param name="supporting">The file's TRAN, DICT, ABBR, TYPE, UNIT and FILE, which may stand anywhere in it.</param>
    /// <param name="dictionary">With the file's own definitions added.</param>
    public CheckContext(AgsFile supporting, AgsDictionary dictionary)
    {
        Dictionary = dictionary;
        Lists = new ListRules(supporting, Log);
        References = new ReferenceRules(supporting.FirstRow("TRAN"), dictionary, Log);
    }

    public ProblemLog Log { get; } = new();

    public AgsDictionary Dictionary { get; }

    public ListRules Lists { get; }

    public ReferenceRules References { get; }
}
