using PlateLoadSim.Engine;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Certification;

/// <summary>A logger under test: how it is wired to the rig, and how one test of it is started.</summary>
internal interface ILoggerTarget
{
    IDevicePort OpenPort(InstrumentRole role, LineSettings settings, IPortListener instrument, TemporaryFolder folder);

    /// <param name="settings">By names such as <c>GAUGE_PORT</c>.</param>
    ILoggerConsole Start(IReadOnlyDictionary<string, string> settings);
}

/// <summary>The operator's side of a logger: words go in, and lines of JSON come out.</summary>
internal interface ILoggerConsole : IDisposable
{
    Capture Output { get; }

    /// <summary>The end of what it has printed.</summary>
    string Printed { get; }

    void Tell(string line);

    /// <summary>Why its output has closed before the test was over.</summary>
    Outcome Breakdown();
}
