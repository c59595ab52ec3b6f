using System.Text;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;
using PlateLoadSim.Training;
using PlateLoadSim.Virtual;
using static PlateLoadSim.Specs.Unit.Fuzz.Fuzzer;

namespace PlateLoadSim.Specs.Unit.Fuzz;

[Category("Fuzz")]
internal sealed class FileFuzzTests
{
    private static readonly string StrainModulus = Repository.Fixture("din-9.1-strain-modulus.csv");
    private static readonly CalibrationSetup Bare = new(new TestSetup());

    [Test]
    public void Records() => new Fuzzer(".json", Fixture("readings/record-format-1.json"), FuzzSamples.RecordOfOwnMethod())
        .Run(60, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void Methods() => new Fuzzer(".toml", FuzzSamples.Methods()).Run(40, path =>
    {
        var method = TestMethods.Read(path);
        Downstream.Report(TestFile.Read(StrainModulus, new TestSetup { Method = method }));
        Downstream.Reopen(DirectTest.Record(new RigSetup().Ground, new TestPlan(method.UsualPlate(default)) { Method = method }));
    });

    /// <summary>The file is only parsed: nothing that it names is started or opened.</summary>
    [Test]
    public void Targets() =>
        new Fuzzer(".toml", Fixture("firmware/target.toml"), Fixture("firmware/mps2-logger/target.toml"), FuzzSamples.Target)
            .Run(60, path => TargetFile.Read(path));

    [Test]
    public void Site_details() => new Fuzzer(".toml", Fixture("readings/field-form.toml"))
        .Run(60, path => Downstream.Report(TestFile.Read(StrainModulus, detailsPath: path)));

    [Test]
    public void Force_calibrations() => new Fuzzer(".csv", Fixture("calibration/force.csv"))
        .Run(40, path => Downstream.Report(CalibrationFile.JudgeForce(path, Bare, Ignore)));

    [Test]
    public void Settlement_calibrations() => new Fuzzer(".csv", Fixture("calibration/settlement.csv"))
        .Run(40, path => Downstream.Report(CalibrationFile.JudgeSettlement(path, Bare, Ignore)));

    [Test]
    public void Calibration_details() => new Fuzzer(".toml", Fixture("calibration/force.toml")).Run(40, path =>
        Downstream.Report(CalibrationFile.JudgeForce(Repository.Fixture("calibration/force.csv"), Bare.CompletedBy(path), Ignore)));

    [Test]
    public void Grounds() => new Fuzzer(".toml", Fixture("ground/base-on-clay.toml"), Fixture("ground/rolled-silt.toml")).Run(40, path =>
    {
        var ground = Ground.Load(path);
        Downstream.Reopen(DirectTest.Record(ground, new TestPlan(Plate.Mm300)));
        Require(Settings.Parse(ground.ToToml(), path, file => GroundFile.From(file, "")).Layers.Count == ground.Layers.Count);
    });

    [Test]
    public void Rigs()
    {
        var mishaps = string.Concat(MishapKey.All.Select(key => FormattableString.Invariant($"{key.Name} = {key.Size.Typical}\n")));
        string[] samples = [Fixture("rig.toml"), Fixture("calibration/worn-rig.toml"), $"[mishaps]\n{mishaps}", FuzzSamples.Rig];
        new Fuzzer(".toml", samples).Run(40, path =>
        {
            // Faults cost real time, and have tests of their own.
            var rig = RigSetup.Load(path);
            Downstream.Reopen(
                new VirtualBench(rig with { Gauge = rig.Gauge with { Faults = [] }, LoadCell = rig.LoadCell with { Faults = [] } }).Run());
        });
    }

    [Test]
    public void Ags_plate_tests()
    {
        string[] sources = ["readings/field-form.csv", "readings/record-format-1.json"];
        var written = sources.Select(name =>
            AgsPlateTests.ToBytes([TestFile.Read(Repository.Fixture(name))[0].Evaluate()], Downstream.Ags));
        new Fuzzer(".ags", [.. written.Select(Encoding.Latin1.GetString), FuzzSamples.AgsOfOwnMethod()]).Run(60, path =>
        {
            AgsChecker.Check(path);
            Downstream.Report(TestFile.Read(path));
            AgsPlateTests.ToBytes([TestFile.Read(StrainModulus)[0].Evaluate()], Downstream.Ags with { Project = AgsFile.Read(path) });
        });
    }

    [Test]
    public void Ags_investigations() => new Fuzzer(".ags", Fixture("ags/site.ags") + FuzzSamples.StrengthAndWater).Run(12, path =>
    {
        AgsChecker.Check(path);
        var site = CompanionFile.Read(path, new SpecimenSetup(), Ignore);
        Downstream.Report(site);
        if (site.Where(place => place is { Location: "SIM1", DepthM: not null }) is var located && located.Places.Any())
        {
            DerivedGround.From("SIM1", located, plateDepth: 0).ToToml();
        }
    });

    [Test]
    public void Companion_readings()
    {
        var specimen = new SpecimenSetup { HeightMm = 20, DiameterMm = 100, StandpipeMm = 5, HeadMm = 500 };
        new Fuzzer(".csv", Fixture("ags/oedometer.csv"), Fixture("ags/falling-head.csv"), Fixture("ags/constant-head.csv"))
            .Run(60, path => Downstream.Report(CompanionFile.Read(path, specimen, Ignore)));
    }

    [Test]
    public void Traces() => new Fuzzer(".trace", Fixture("session-format-1.trace")).Run(200, path =>
    {
        try
        {
            var text = Written(TraceText.Parse(InputFile.ReadText(path, TraceRecorder.MostMegabytes)));
            Require(Written(TraceText.Parse(text)) == text);
        }
        catch (TraceFormatException e)
        {
            throw new InputException(path, e.Line, $"{e.Message.TrimEnd('.')}.", e);
        }

        static string Written(IEnumerable<PortTrace> traces) => TraceText.Heading
            + string.Concat(traces.Select(trace =>
                TraceText.Line(trace.Port) + string.Concat(trace.Entries.Select(entry => TraceText.Line(trace.Port, entry)))));
    });

    [Test]
    public void Lessons() =>
        new Fuzzer(".toml", [.. LessonShelf.BuiltIn.Select(lesson => AsBytes(lesson.Source))])
            .Run(40, path =>
                new Attempt(new Assignment(LessonFile.Parse(InputFile.ReadText(path, 1), "own", path), Mode.Exam, 1, default)).Look());

    [Test]
    public void Training_results()
    {
        // One move a line, so that moves are dropped, repeated and reordered.
        string[] samples = [Fixture("training/finished.json"), Fixture("training/open.json"), FuzzSamples.AttemptOfToday()];
        new Fuzzer(".json", Array.ConvertAll(samples, text => text.Replace("},{", "},\n{", StringComparison.Ordinal))).Run(30, path =>
        {
            var file = AttemptFile.Read(path);
            Downstream.Draw(TrainingRecord.Of(file.Trainee, [new Result("1", file)]));
            file.Resume(path).Look();
        });
    }

    [Test]
    public void Answers_to_the_basics() => new Fuzzer(".json", FuzzSamples.BasicsAnswers()).Run(60, path =>
    {
        // A store reads a whole folder, and that of the file at work also holds earlier findings.
        using var folder = new ScratchFolder();
        File.Copy(path, folder["answers.json"]);
        var (results, problems) = new BasicsStore(folder.Root).ReadAll();
        Require(problems is [var problem] ? throw problem : results.Count == 1);
    });

    private static void Ignore(string warning)
    {
    }

    private static void Require(bool comesBackTheSame) =>
        _ = comesBackTheSame ? 0 : throw new InvalidDataException("It was written differently.");
}
