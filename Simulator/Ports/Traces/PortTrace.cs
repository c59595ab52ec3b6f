namespace PlateLoadSim.Ports;

/// <summary>What passed over one port.</summary>
internal sealed record PortTrace(TracedPort Port, IReadOnlyList<TraceEntry> Entries);

/// <summary>Whose port it was. The rig and the role together name it.</summary>
internal sealed record TracedPort(string Rig, string Role, string Protocol, LineSettings Settings)
{
    public string Name => $"{Rig}/{Role}";
}

/// <summary>Bytes that went one way without a pause, timed by the first of them; or a pulled or restored cable.</summary>
internal sealed record TraceEntry(TimeSpan Time, TraceEvent Event, byte[] Bytes);

internal enum TraceEvent
{
    Request,
    Reply,
    Unplug,
    Replug,
}

/// <summary>A line of a trace cannot be read. The message gives the cause and the way out.</summary>
internal sealed class TraceFormatException(int? line, string problem) : FormatException(problem)
{
    public int? Line => line;
}
