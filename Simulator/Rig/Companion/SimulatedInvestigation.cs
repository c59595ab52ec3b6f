using PlateLoadSim.Engine;

namespace PlateLoadSim.Rig;

/// <summary>A borehole in a simulated ground, with each companion test in the middle of each layer.</summary>
/// <param name="Results">What the readings give, reduced as any laboratory's would be.</param>
/// <param name="Recoveries">Those results beside the ground's own values.</param>
/// <param name="Notes">What had to be assumed or left out.</param>
internal sealed record SimulatedInvestigation(Investigation Results, IReadOnlyList<Recovery> Recoveries, IReadOnlyList<string> Notes)
{
    public const string Location = "SIM1";

    /// <summary>How much of the last layer the borehole logs.</summary>
    private const double LastMetres = 2;

    public static SimulatedInvestigation On(Ground ground, long seed, bool isIdeal = false)
    {
        var (parts, top, overburden) = (new List<SimulatedInvestigation>(), 0.0, Stress.Zero);
        foreach (var (index, layer) in ground.Layers.Index())
        {
            var thickness = Math.Round(layer.Thickness?.Metres ?? LastMetres, 2);
            var weight = Stress.FromKilopascals(layer.UnitWeight * thickness);
            var place = new TestPlace(Location, Math.Round(top + Math.Floor(thickness * 50 + 1e-6) / 100, 2));
            var stratum = new Stratum(Location, top, Math.Round(top + thickness, 2), layer.Name);
            parts.Add(Test(new Specimen(layer, place, overburden + weight / 2, seed, isIdeal), stratum, index + 1));
            (top, overburden) = (stratum.BaseM, overburden + weight);
        }

        return new SimulatedInvestigation(
            Investigation.Join(parts.ConvertAll(part => part.Results)), [.. parts.SelectMany(part => part.Recoveries)],
            [.. parts.SelectMany(part => part.Notes)]);
    }

    private static SimulatedInvestigation Test(Specimen specimen, Stratum stratum, int number)
    {
        var layer = specimen.Layer;
        var (recoveries, notes) = (new List<Recovery>(), new List<string>());
        var results = new Investigation
        {
            IsSimulated = true,
            Strata = [stratum],
            Pressuremeters = [new Pressuremeter(specimen).Perform()],
            Permeabilities = [Permeability(specimen)],
        };
        if (layer.Compressibility > 0)
        {
            var oedometer = new Oedometer(specimen);
            var (test, curves) = oedometer.Perform();
            results = results with { Oedometers = [test], Consolidations = curves.ConvertAll(ConsolidationResult.Of) };
            Compare(RecoveredQuantity.Mv, test.Increments.Select((increment, i) => (oedometer.TrueMv(i), increment.Mv)));
            var cv = layer.CvPerSecond.GetValueOrDefault() * Layer.SecondsPerYear;
            Compare(RecoveredQuantity.CvByRootTime, results.Consolidations.Select(result => (cv, result.CvByRootTime)));
            Compare(RecoveredQuantity.CvByLogTime, results.Consolidations.Select(result => (cv, result.CvByLogTime)));
        }

        var (law, loops) = (ShearLaw.Of(layer), results.Pressuremeters[0].Loops);
        Compare(
            RecoveredQuantity.ShearModulus,
            loops.Select(loop => (law.ChordOver(loop.PressureRange!.Value).Megapascals, loop.ShearModulus?.Megapascals)));
        Compare(RecoveredQuantity.Beta, loops.Select(loop => (layer.LoopExponent, loop.Beta)));
        Compare(RecoveredQuantity.Permeability, [(Permeameter.TrueK(layer), results.Permeabilities[0].Permeability)]);

        Note(results.Oedometers.Count == 0, "has a Poisson's ratio of 0.5 and cannot be compressed, so it gets no oedometer test");
        Note(results is { Oedometers.Count: > 0, Consolidations.Count: 0 }, "drains too fast for its cv to be timed");
        Note(
            layer.HydraulicConductivity is not > 0,
            FormattableString.Invariant($"has no cv or permeability, so its permeameter uses {Permeameter.FreeDraining:0e0} m/s"));
        Note(loops.Count == 0, "is too weak for a pressuremeter loop at its depth");
        return new SimulatedInvestigation(results, recoveries, notes);

        void Note(bool applies, string text) => notes.AddRange(applies ? [FormattableString.Invariant($"Layer {number} {text}.")] : []);

        // Of several increments or loops, the one that comes out worst stands for them all.
        void Compare(RecoveredQuantity quantity, IEnumerable<(double Truth, double? Reduced)> pairs) => recoveries.AddRange(pairs
            .Select(pair => new Recovery(number, quantity, pair.Truth, pair.Reduced))
            .OrderByDescending(recovery => Math.Abs(recovery.Error ?? double.PositiveInfinity))
            .Take(1));
    }

    private static PermeabilityTest Permeability(Specimen specimen) => PermeabilityTest.Of(Permeameter.Perform(specimen)) with
    {
        VoidRatio = new Rounded(specimen.VoidRatio, 0),
        DryDensity = new Rounded(Specimen.ParticleDensity / (1 + specimen.VoidRatio), 0),
        ParticleDensity = Specimen.ParticleDensity,
        IsParticleDensityAssumed = true,
        BulkDensity = specimen.BulkDensity,
    };
}

internal enum RecoveredQuantity
{
    Mv,
    CvByRootTime,
    CvByLogTime,
    ShearModulus,
    Beta,
    Permeability,
}

/// <summary>What a layer has, and what reducing its simulated readings gave.</summary>
internal sealed record Recovery(int Layer, RecoveredQuantity Quantity, double Truth, double? Reduced)
{
    /// <summary>As a share of the truth; for β, as a difference.</summary>
    public double? Error => Quantity == RecoveredQuantity.Beta ? Reduced - Truth : Reduced / Truth - 1;
}
