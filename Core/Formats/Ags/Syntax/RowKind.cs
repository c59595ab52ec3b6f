namespace PlateLoadSim.Formats.Ags;

internal enum RowKind
{
    Blank,
    Group,
    Heading,
    Unit,
    Type,
    Data,
    Unknown,
}

[Flags]
internal enum RowFaults
{
    None = 0,
    Unquoted = 1,
    BareQuote = 2,
    Unclosed = 4,
    LineBreak = 8,
    Separator = 16,
}
