namespace PlateLoadSim.Engine;

/// <summary>A modulus c · D · Δσ/Δs between two stresses of one loading.</summary>
/// <param name="Id">See <see cref="ResultFigure.Id"/>.</param>
/// <param name="Symbol">See <see cref="ResultFigure.Symbol"/>.</param>
/// <param name="Factor">c.</param>
/// <param name="From">The lower stress in MN/m², or its share of the first peak.</param>
/// <param name="To">The higher one.</param>
/// <param name="IsShareOfPeak">Whether the two are shares of the first loading's highest stress.</param>
internal sealed record SecantRule(string Id, string Symbol, double Factor, double From, double To, bool IsShareOfPeak)
    : FigureRule(Id, Symbol)
{
    public override string Unit => ResultFigure.StressUnit;

    public override int Decimals => 1;

    public override Phrase Meaning => Cycle == 1
        ? new Phrase("Secant modulus, first loading", "Sekantenmodul, Erstbelastung")
        : new Phrase("Secant modulus, second loading", "Sekantenmodul, Zweitbelastung");

    public override FigureRole Role =>
        Id is ResultFigure.Ev1Id or ResultFigure.Ev2Id ? FigureRole.StrainModulus : FigureRole.ElasticModulus;

    public (Stress From, Stress To) Interval(Stress firstPeak) =>
        IsShareOfPeak ? (firstPeak * From, firstPeak * To) : (Stress.FromMegapascals(From), Stress.FromMegapascals(To));

    public override WorkedFigure WorkOut(StagedRecord test, IReadOnlyList<WorkedFigure> earlier)
    {
        if (test.CurveOf(Cycle) is not { } curve)
        {
            return WithoutLoading();
        }

        var peak = test.CurveOf(1)!.Points[^1].Stress;
        var (from, to) = Interval(peak);
        var slack = peak * ProjectChoices.HeldWithin;
        var start = from == Stress.Zero ? Unloaded(curve, peak) : curve.PointAt(from, slack);
        var interval = Phrase.Of(
            $"{from.Megapascals:0.####} to {to.Megapascals:0.####} MN/m²", $"{from.Megapascals:0.####} bis {to.Megapascals:0.####} MN/m²");
        if (start is not { } low || curve.PointAt(to, slack) is not { } high)
        {
            return Missing(Phrase.Of($"the readings do not span {interval}", $"die Messwerte überdecken nicht {interval}"));
        }

        var (stress, settlement) = ((high.Stress - low.Stress).Megapascals, (high.Settlement - low.Settlement).Millimetres);
        if (Compare.AtMost(settlement, 0))
        {
            return Missing(Phrase.Of($"the settlement does not grow from {interval}", $"die Setzung wächst nicht von {interval}"));
        }

        return new WorkedFigure(this, Factor * test.Record.Plate.Diameter.Millimetres * stress / settlement)
        {
            Doubt = DoubtOn(settlement),
            Steps =
            [
                new(Phrase.Of($"Δσ, {interval}"), Unit, 4, stress),
                new(Phrase.Of($"Δs, with {Symbol} = {Factor} D Δσ/Δs", $"Δs, mit {Symbol} = {Factor} D Δσ/Δs"), "mm", 3, settlement),
            ],
            Construction = [new ConstructionLine(new Phrase("Secant", "Sekante"), low, high, [low, high])],
        };
    }

    /// <summary>A gauge that sticks gives a huge modulus.</summary>
    private static Phrase? DoubtOn(double millimetres) => Compare.AtMost(millimetres, ApparatusLimits.GaugeError.Millimetres)
        ? Phrase.Of(
            $"the plate settles only {millimetres:0.000} mm over the interval, which is within a gauge's error",
            $"die Platte setzt sich im Intervall nur um {millimetres:0.000} mm, also innerhalb der Fehlergrenze einer Messuhr")
        : null;

    /// <summary>Records list the start of a loading at no stress or at a small seating stress, and mean the same by both.</summary>
    private static CurvePoint? Unloaded(LoadingCurve curve, Stress peak) =>
        Compare.AtMost(curve.Points[0].Stress, peak * ProjectChoices.StageWithin)
            ? new CurvePoint(Stress.Zero, curve.Points[0].Settlement)
            : null;
}
