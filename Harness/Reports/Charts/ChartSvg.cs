using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

internal static class ChartSvg
{
    public static string Of(Chart chart, Language language, bool isSmall = false, string id = "chart") => "";
}
