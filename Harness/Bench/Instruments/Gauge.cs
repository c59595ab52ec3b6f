using PlateLoadSim.Engine;

namespace PlateLoadSim.Bench;

/// <summary>A dial gauge or displacement transducer, real or emulated. Its port is opened at the first reading.</summary>
public sealed class Gauge : IDisposable
{
    /// <param name="protocol">Such as <c>mitutoyo</c>, or the path of an instrument file.</param>
    /// <param name="port">A serial port's name, <c>HOST:PORT</c> or <c>rfc2217://HOST:PORT</c>.</param>
    /// <param name="options">Whatever differs from the factory's settings.</param>
    /// <exception cref="Files.InputException">There is no such driver or address, or the file cannot be used.</exception>
    public Gauge(string protocol, string port, DriverOptions? options = null)
        : this(InstrumentLink.To(protocol, InstrumentRole.Gauge, port, options))
    {
    }

    internal Gauge(InstrumentLink link) => Link = link;

    internal InstrumentLink Link { get; }

    /// <summary>A steady value that the instrument has repeated.</summary>
    /// <exception cref="InstrumentException">There is none to be had.</exception>
    public Length Read() => Length.FromMillimetres(Link.Read());

    /// <summary>Closes the port.</summary>
    public void Dispose() => Link.Dispose();
}
