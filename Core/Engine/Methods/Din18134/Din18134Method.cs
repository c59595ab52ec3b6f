namespace PlateLoadSim.Engine;

/// <summary>An edition of DIN 18134. Only the text of 2001 is at hand, so both follow it.</summary>
internal sealed class Din18134Method : TestMethod
{
    private readonly int _year;

    private Din18134Method(int year) => _year = year;

    public static Din18134Method Of2001 { get; } = new(2001);

    public static Din18134Method Of2012 { get; } = new(2012);

    public override string Name => IsAtHand ? "din-18134-2001" : "din-18134-2012";

    public override string Title => IsAtHand ? "DIN 18134:2001-09" : "DIN 18134:2012";

    public override Phrase Basis => IsAtHand
        ? new Phrase("Evaluated and audited by the text of DIN 18134:2001-09.", "Ausgewertet und geprüft nach DIN 18134:2001-09.")
        : new Phrase(
            "Evaluated and audited by the rules of DIN 18134:2001-09 and the publisher's notice of the changes in 2012. "
            + "The text of 2012 is not at hand, so no conformance to it is claimed.",
            "Ausgewertet und geprüft nach den Regeln von DIN 18134:2001-09 und dem Änderungsvermerk des Herausgebers zu 2012. "
            + "Der Text von 2012 liegt nicht vor; Übereinstimmung mit ihm wird nicht beansprucht.");

    public override IReadOnlyList<Plate> Plates => Plate.Standard;

    internal override string ShortTitle => IsAtHand ? "DIN 18134" : Title;

    internal override Phrase? Caveat => null;

    private bool IsAtHand => _year == 2001;

    /// <summary>The notice of changes says at least 1.50 m, where clause 5.6 of 2001 allows 5 mm less.</summary>
    private Length NearestSupport => IsAtHand ? ApparatusLimits.NearestSupport : ApparatusLimits.NominalReach;

    internal override Plate UsualPlate(TestKind kind) => kind == TestKind.SubgradeReaction ? Plate.Mm762 : Plate.Mm300;

    internal override Stress? PeakOn(Plate plate, TestKind kind) =>
        PlateLimits.For(kind == TestKind.SubgradeReaction ? Plate.Mm762 : plate)?.MaximumStress;

    internal override string ClauseFor(string dinClause) => dinClause;

    internal override string Purpose(TestKind kind) =>
        kind == TestKind.SubgradeReaction ? "modulus of subgrade reaction" : "strain modulus";

    internal override bool IsNamedIn(MethodWords words) => words.Contain("DIN 18134") && words.Contain("18134 2012") != IsAtHand;

    internal override string? ObjectionTo(MethodOptions options, Plate plate) => options.UnusedBy(this);

    internal override string? ObjectionTo(TestPlan plan) => ObjectionToPlateOrKind(plan);

    internal override StageSequence StagesFor(TestPlan plan) => plan.Kind == TestKind.SubgradeReaction
        ? new SubgradeStages(PlateLimits.Of(plan.Plate))
        : new StrainModulusStages(PlateLimits.Of(plan.Plate), plan);

    internal override TestResult Evaluate(TestRecord record, Reading[] readings, List<LoadCycle> cycles)
    {
        var result = DinResults.Of(record, readings, cycles);
        var course = new TestCourse(record, readings, cycles);
        var sheet = new AuditSheet();
        if (!IsAtHand)
        {
            sheet.Say(TestRules.Edition, Severity.Note, Basis);
        }

        ApparatusAudit.OfTest(sheet, record, course.Scale.Highest);
        GaugeAudit.Run(sheet, record, cycles);
        SiteAudit.Run(sheet, record, NearestSupport);
        ProcedureAudit.Run(sheet, course, result);
        ReportAudit.Run(sheet, record);
        return sheet.AddTo(result);
    }

    internal override ReportSection SectionOf(TestResult result) =>
        result.Subgrade is { } subgrade ? SubgradeReport.Of(result, subgrade) : StrainModulusReport.Of(result);
}
