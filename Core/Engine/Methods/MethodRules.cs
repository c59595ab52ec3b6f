namespace PlateLoadSim.Engine;

/// <summary>The rules of methods whose text is not at hand, and so has no clause to cite. Their ids are promised to users.</summary>
internal static class MethodRules
{
    public const string Clause = "method";

    public static Rule Plate => new("method-plate", Clause, "Size of the plate", "Größe der Lastplatte");

    public static Rule Variant => new("method-variant", Clause, "Loading programme", "Belastungsprogramm");

    public static Rule Stages => new("method-stages", Clause, "Number of stages", "Anzahl der Laststufen");

    public static Rule HoldTime => new("method-hold-time", Clause, "Time for which the load was held", "Haltezeit der Last");

    public static Rule Rate =>
        new("method-rate", Clause, "Rate of settlement at the reading", "Setzungsgeschwindigkeit bei der Ablesung");

    public static Rule GaveWay => new("method-gave-way", Clause, "Failure of the ground", "Versagen des Bodens");

    public static Rule AddedLoad => new("method-added-load", Clause, "Seating load and dead load", "Vorlast und Eigengewicht");

    public static Rule Figure => new("method-figure", Clause, "Result", "Ergebnis");

    public static void SayMissing(AuditSheet sheet, string symbol, Phrase why) =>
        sheet.Say(Figure, Severity.Note, Phrase.Of($"There is no {symbol}: {why}.", $"{symbol} ergibt sich nicht, denn {why}."));
}
