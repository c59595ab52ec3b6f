using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>How a document is drawn, and whose letterhead it carries.</summary>
internal sealed record ReportOptions(Language Language = Language.English, string? Laboratory = null, Logo? Logo = null)
{
    public static ReportOptions Default { get; } = new();
}
