namespace PlateLoadSim.Formats;

/// <summary>What a row below a table's headings is.</summary>
internal enum BodyRowKind
{
    Measurement,

    /// <summary>A damaged measurement if more of them follow, and else a remark.</summary>
    Doubtful,

    /// <summary>A line of the form that has its number and nothing else.</summary>
    Unused,
    Remark,
    NextTable,
}
