using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

internal static class TestReport
{
    public static Document Of(TestResult result) => new(new Phrase("Plate loading test", "Plattendruckversuch"), []) { Subtitle = result.Record.Id };
}
