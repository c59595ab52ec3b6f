using System.Globalization;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Turns companion tests that were reduced from readings into AGS4 rows, as a laboratory would report them.</summary>
/// <param name="builder">The file.</param>
/// <param name="remark">What every test's row says of itself.</param>
internal sealed class CompanionWriter(AgsBuilder builder, string remark)
{
    private const string Undisturbed = "U";
    private const string ConstantHead = "CONSTANT HEAD";
    private const string FallingHead = "FALLING HEAD";

    private static readonly (string Heading, string Type)[] FinerThanTheDictionary =
    [
        ("CONS_IVR", "5DP"), ("CONS_INCE", "5DP"), ("CONG_IVR", "5DP"), ("CONS_INMV", "3SF"), ("CONS_CVRT", "3SF"), ("CONS_CVLG", "3SF"),
        ("PMTD_TPC", "2DP"), ("PMTD_SAME", "4DP"), ("PMTD_ARM1", "4DP"), ("PMTL_GAA", "3SF"), ("PMTL_PRSA", "1DP"), ("PTST_K", "2SCI"),
    ];

    public void Add(Investigation investigation)
    {
        Array.ForEach(FinerThanTheDictionary, entry => builder.Declare(entry.Heading, entry.Type));
        builder.Define("SAMP_TYPE", Undisturbed, "Undisturbed sample");
        builder.Define("PTST_TYPE", ConstantHead, "Constant head");
        builder.Define("PTST_TYPE", FallingHead, "Falling head");
        AgsRecord[] records =
        [
            .. investigation.Strata.Select(stratum =>
                new Geol { Location = stratum.Location, TopM = stratum.TopM, BaseM = stratum.BaseM, Description = stratum.Description }),
            .. investigation.Oedometers.SelectMany(
                test => Oedometer(test, [.. investigation.Consolidations.Where(result => result.Readings.Place == test.Place)])),
            .. investigation.Pressuremeters.SelectMany(Pressuremeter),
            .. investigation.Permeabilities.Select(Permeability),
        ];
        Array.ForEach(records, builder.Add);
    }

    private IEnumerable<AgsRecord> Oedometer(OedometerTest test, List<ConsolidationResult> curves)
    {
        var (location, depth) = (test.Place.Location, test.Place.DepthM);
        yield return new Cong
        {
            Location = location,
            SampleTopM = depth,
            SampleType = Undisturbed,
            SpecimenDepthM = depth,
            HeightMm = test.Height?.Millimetres,
            BulkDensityMgM3 = test.BulkDensity,
            InitialVoidRatio = test.Increments[0].VoidRatioAtStart?.Value,
            Remarks = remark,
        };
        foreach (var increment in test.Increments)
        {
            var curve = curves.Find(result => result.Readings.Increment == increment.Name);
            yield return new Cons
            {
                Location = location,
                SampleTopM = depth,
                SampleType = Undisturbed,
                SpecimenDepthM = depth,
                Increment = increment.Name,
                VoidRatioAtStart = increment.VoidRatioAtStart?.Value,
                StressAtEndKPa = increment.To.Kilopascals,
                VoidRatioAtEnd = increment.VoidRatioAtEnd?.Value,
                CompressibilityM2MN = increment.Mv,
                SecondaryCompression = curve?.SecondaryCompression is { } strain ? Math.Max(0, strain) : null,
                CvByRootTimeM2Year = curve?.CvByRootTime,
                CvByLogTimeM2Year = curve?.CvByLogTime,
                TemperatureC = curve?.Readings.Temperature?.Celsius,
            };
        }
    }

    private IEnumerable<AgsRecord> Pressuremeter(PressuremeterTest test)
    {
        var (location, depth, reference) = test.Place;
        var hasMean = builder.Version >= AgsVersion.V41;
        yield return new Pmtg
        {
            Location = location,
            DepthM = depth,
            TestReference = reference,
            ProbeDiameterMm = test.ProbeDiameter.Millimetres,
            Remarks = remark,
        };
        foreach (var (index, reading) in test.Readings.Index())
        {
            yield return new Pmtd
            {
                Location = location,
                DepthM = depth,
                TestReference = reference,
                Sequence = index + 1,
                TotalPressureKPa = reading.Pressure.Kilopascals,
                MeanDisplacementMm = hasMean ? reading.Displacement.Millimetres : null,
                Arm1Mm = hasMean ? null : reading.Displacement.Millimetres,
            };
        }

        foreach (var loop in test.Loops)
        {
            yield return new Pmtl
            {
                Location = location,
                DepthM = depth,
                TestReference = reference,
                Sequence = builder.Version <= AgsVersion.V41 ? loop.Readings.Start + 1 : null,
                Loop = loop.Number,
                ShearModulusMPa = loop.ShearModulus?.Megapascals,
                MeanStrainPercent = loop.MeanStrain * 100,
                MeanPressureKPa = loop.MeanPressure?.Kilopascals,
                StrainRangePercent = loop.StrainRange * 100,
                PressureRangeKPa = loop.PressureRange?.Kilopascals,
                AlphaMPa = loop.Alpha?.Megapascals,
                Beta = loop.Beta,
            };
        }
    }

    private Ptst Permeability(PermeabilityTest test) => new()
    {
        Location = test.Place.Location,
        SampleTopM = test.Place.DepthM,
        SampleType = Undisturbed,
        SpecimenDepthM = test.Place.DepthM,
        TestReference = test.Place.Reference,
        DiameterMm = test.Readings?.Diameter.Millimetres,
        LengthMm = test.Readings?.Length.Millimetres,
        BulkDensityMgM3 = test.BulkDensity,
        DryDensityMgM3 = test.DryDensity?.Value,
        VoidRatio = test.VoidRatio?.Value,
        PermeabilityMS = test.Permeability,
        ParticleDensity = test.ParticleDensity?.ToString(test.IsParticleDensityAssumed ? "'#'0.00" : "0.00", CultureInfo.InvariantCulture),
        TestType = test.Readings is null ? test.Method : test.Readings.Standpipe is null ? ConstantHead : FallingHead,
        Remarks = remark,
        Method = "Corrected to 20 DegC",
        TemperatureC = builder.Version >= AgsVersion.V41 ? test.Readings?.Temperature?.Celsius : null,
    };
}
