using System.Text;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Rig;
using PlateLoadSim.Training;
using PlateLoadSim.Virtual;

namespace PlateLoadSim.Specs.Unit.Fuzz;

/// <summary>Made-up files with the keys that those in fixtures/ lack. A fuzzer reaches only the keys of its samples.</summary>
internal static class FuzzSamples
{
    public const string Rig = """
        gauges = 3
        tilt_percent = 5

        [gauge]
        four_decimals = true
        unit = "mm"
        line = "4800 7E2"
        usb = { vendor_id = "0fe7", product_id = "0x4001", manufacturer = "Maker", product = "Gauge", serial_number = "17" }

        [gauge3]
        protocol = "sylvac"
        offset_mm = 0.1

        [load_cell]
        protocol = "modbus"
        fault = [
          { kind = "lag", lag_s = 2, at_s = 10, duration_s = 30 },
          { kind = "spike", size = 5, rate = 0.1 },
          { kind = "banner", text = "Ready" },
          { kind = "given-bytes", hex = "01 83 02", on_request = 3 },
        ]
        """;

    public const string Target = """
        [evaluator]
        command = ["evaluator", "--quiet"]
        no_third_cycle = true
        timeout = 5

        [logger]
        console_port = "console"
        console_baud = 19200
        gauge_port = "gauge"
        load_cell_port = "cell"
        clock = "running"
        transport = "tcp"
        plates = [300, 600]
        speed = 10

        [sensor]
        port = "sensor"
        protocol = "modbus"
        address = 1
        range = 100
        expect = 20
        """;

    public static string StrengthAndWater { get; } = """

        "GROUP","LDEN"
        "HEADING","LOCA_ID","SAMP_TOP","SPEC_DPTH","LDEN_BDEN"
        "UNIT","","m","m","Mg/m3"
        "TYPE","ID","2DP","2DP","2DP"
        "DATA","SIM1","1.30","1.30","1.95"

        "GROUP","TRIT"
        "HEADING","LOCA_ID","SAMP_TOP","SPEC_DPTH","TRIT_BDEN","TRIT_CU"
        "UNIT","","m","m","Mg/m3","kPa"
        "TYPE","ID","2DP","2DP","2DP","0DP"
        "DATA","SIM1","1.30","1.30","2.01","140"

        "GROUP","WSTG"
        "HEADING","LOCA_ID","WSTG_DPTH"
        "UNIT","","m"
        "TYPE","ID","2DP"
        "DATA","SIM1","0.80"

        """.ReplaceLineEndings("\r\n");

    public static string[] Methods() =>
    [
        Fuzzer.Fixture("method.toml"),
        .. Directory.GetFiles(Repository.File("Core/Formats/Methods/BuiltIn")).Order()
            .Select(path => File.ReadAllText(path, Encoding.Latin1)),
    ];

    public static string RecordOfOwnMethod() => Written(path =>
    {
        using var file = File.Create(path);
        RecordJson.Write(file, OnThreeGauges());
    });

    public static string AgsOfOwnMethod() =>
        Encoding.Latin1.GetString(AgsPlateTests.ToBytes([Evaluation.Of(OnThreeGauges())], Downstream.Ags));

    /// <summary>It has a kept ground, and mistakes with their effects.</summary>
    public static string AttemptOfToday()
    {
        var file = AttemptFile.Read(Repository.Fixture("training/0.1/ks-without-origin.json"));
        return Written((file with { Lesson = KeptLesson.Of(file.Lesson.Read("sample")), Debrief = file.MarkedToday("sample") }).Write);
    }

    public static string BasicsAnswers()
    {
        var answers = Quiz.QuestionsOf(BasicsStore.LessonId).Select(question => $"\"{question.Id}\": \"1\"");
        return $"{{\"format\": 1,\n\"trainee\": \"Sample\",\n\"firstAnswers\": {{\n{string.Join(",\n", answers)}\n}}}}";
    }

    private static TestRecord OnThreeGauges()
    {
        var method = TestMethods.Read(Repository.Fixture("method.toml"));
        return new VirtualBench(new RigSetup().WithGauges(3)).Run(new TestPlan(method.UsualPlate(default)) { Method = method });
    }

    private static string Written(Action<string> write)
    {
        using var folder = new ScratchFolder();
        write(folder["sample"]);
        return File.ReadAllText(folder["sample"], Encoding.Latin1);
    }
}
