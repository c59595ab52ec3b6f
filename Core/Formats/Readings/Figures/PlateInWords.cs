namespace PlateLoadSim.Formats;

/// <summary>A plate's size without digits, as in "six hundred millimetre plate" or "large plate". It only ever raises a doubt.</summary>
internal static class PlateInWords
{
    private const double SmallestLargePlateMm = 600;

    private static readonly double[] Diameters = [300, 450, 600, 762];
    private static readonly string[][] Names =
        [Vocabulary.Of("plate-300"), Vocabulary.Of("plate-450"), Vocabulary.Of("plate-600"), Vocabulary.Of("plate-762")];

    private static readonly string[] Large = Vocabulary.Of("large-plate");
    private static readonly string[] OtherThings = [.. Terms.Other, .. Terms.Jack, .. Vocabulary.Of("compactor")];

    public static StatedPlate? In(Statement statement)
    {
        var text = statement.Heading;
        var hint = Array.FindIndex(Names, names => NamesSize(text, names)) is >= 0 and var size
            ? new StatedPlate(statement, null) { Hint = Diameters[size] }
            : text.Says(Large) && text.Says(Terms.Plate)
                ? new StatedPlate(statement, null) { Hint = SmallestLargePlateMm, MayBeLarger = true }
                : null;
        return hint is null || text.Says(OtherThings) ? null : hint;
    }

    /// <summary>A bare number in words may be the value of a label in another cell.</summary>
    private static bool NamesSize(Heading text, string[] names) => text.Says(Terms.Plate) || text.Says(Terms.Diameter)
        ? text.Says(names)
        : text.Words.Length <= 2 && text.SaysAt(0, names) && text.UnitAmong(Unit.OfLength) is null;
}
