namespace PlateLoadSim.Engine;

/// <summary>One requirement, held against what was measured.</summary>
/// <param name="Id">A name that stays the same in every release, such as <c>force-loading</c>.</param>
/// <param name="Clause">The clause of DIN 18134, or <c>contract</c> for a value that the user requires.</param>
/// <param name="Verdict">The outcome.</param>
/// <param name="Message">Names the limit and the value seen.</param>
public sealed record Check(string Id, string Clause, Verdict Verdict, Phrase Message);
