using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>Makes a driver dependable: it tries again, reopens a lost port, and believes a value only once it has been repeated.</summary>
internal sealed class InstrumentLink(DriverKind kind, Func<LineSettings, IConnection> connect, DriverOptions options) : IDisposable
{
    private const int MostFailuresInARow = 8;
    private const int MostSamples = 12;

    private readonly Driver _driver = kind.Create(options);
    private (IConnection Connection, Conversation Device)? _open;
    private bool _isPrepared;
    private string _place = "";

    /// <summary>As in "The gauge (mitutoyo on COM3)".</summary>
    public string Name => $"The {KebabCase.Of(kind.Role).Replace('-', ' ')} ({kind.Name}{_place})";

    /// <summary>A damaged digit passes for a value where there is no checksum, but hardly the same one three times running.</summary>
    private int Repeats => kind.HasChecksum ? 2 : 3;

    /// <summary>Wider than a sound sensor's noise, and far inside the errors that clauses 5.5 and 5.6 allow. In mm, bar or kN.</summary>
    private double Agreement => kind.Role switch { InstrumentRole.Gauge => 0.0105, InstrumentRole.Pressure => 0.25, _ => 0.05 };

    /// <returns>The value, or <see langword="null"/> while it is moving.</returns>
    /// <exception cref="InstrumentException">The instrument gives no usable reply.</exception>
    public double? TryRead()
    {
        var run = new List<double>(MostSamples);
        for (var i = 0; i < MostSamples; i++)
        {
            var sample = Attempt((driver, device) => driver.Read(device));
            run.Add(sample.Value);
            if (!sample.IsStable)
            {
                run.Clear();
            }
            else if (run.Count >= Repeats && run[^Repeats..].Order().ToArray() is var last && last[^1] - last[0] <= Agreement)
            {
                return last[Repeats / 2];
            }
        }

        return null;
    }

    /// <exception cref="InstrumentException">The instrument gives no usable reply, or no steady one.</exception>
    public double Read() => TryRead() ?? throw Unsteady();

    public InstrumentException Unsteady() =>
        new($"{Name} gives no steady value. Shield the rig from wind and vibration, and check the cable for interference.");

    /// <summary>Does something with the device, several times over if need be.</summary>
    public T Attempt<T>(Func<Driver, Conversation, T> work)
    {
        for (var failures = 1; ; failures++)
        {
            try
            {
                return work(_driver, Ready());
            }
            catch (Exception e) when (e is BadReplyException or IOException)
            {
                _isPrepared = false;
                if (failures == MostFailuresInARow)
                {
                    throw GiveUp(e);
                }

                Recover(e);
            }
        }
    }

    public void Dispose()
    {
        _open?.Connection.Dispose();
        _open = null;
    }

    private Conversation Ready()
    {
        if (_open is null)
        {
            var connection = connect(options.Line ?? kind.Line);
            (_open, _place) = ((connection, new Conversation(connection, options.Timeout)), $" on {connection.Name}");
        }

        var device = _open.Value.Device;
        if (!_isPrepared)
        {
            _driver.Prepare(device);
            _isPrepared = true;
        }

        return device;
    }

    private void Recover(Exception failure)
    {
        try
        {
            if (failure is BadReplyException)
            {
                _open?.Device.WaitForQuiet();
                return;
            }
        }
        catch (IOException)
        {
            // The port went as well.
        }

        Dispose();
        Thread.Sleep(options.Timeout / 2);
    }

    private InstrumentException GiveUp(Exception last) => new(
        last is BadReplyException
            ? $"{Name} {last.Message}, in the last of {MostFailuresInARow} attempts. "
                + $"Check its power, its cable, and that it speaks {kind.Name} at {options.Line ?? kind.Line}."
            : $"{Name} cannot be reached. {last.Message}",
        last);
}
