namespace PlateLoadSim.Engine;

/// <summary>One thing that DIN 18134 asks for.</summary>
/// <param name="Id">A name that stays the same in every release, such as <c>hold-time</c>.</param>
/// <param name="Clause">The clause, such as <c>7.5.2</c>.</param>
/// <param name="Subject">What the rule is about, in a few words.</param>
public sealed record Rule(string Id, string Clause, Phrase Subject)
{
    internal Rule(string id, string clause, string english, string german)
        : this(id, clause, new Phrase(english, german))
    {
    }

    internal Phrase Compared(Phrase seen, Phrase limit) =>
        Phrase.Of($"{Subject}: {seen}; required: {limit}.", $"{Subject}: {seen}; gefordert: {limit}.");
}
