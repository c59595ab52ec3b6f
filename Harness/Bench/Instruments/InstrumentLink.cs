using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Bench;

/// <summary>Makes a driver dependable: it tries again, reopens a lost port, and believes a value only once it has been repeated.</summary>
internal sealed class InstrumentLink(DriverKind kind, Func<LineSettings, IConnection> connect, DriverOptions options) : IDisposable
{
    private const int MostFailuresInARow = 8;
    private const int MostFailures = 24;
    private const int MostSamples = 16;
    private const int TimeoutsToSettle = 3;
    private const int TimeoutsToDrain = 8;

    private readonly Driver _driver = kind.Create(options);
    private readonly Consensus _consensus = new(kind);
    private (IConnection Connection, Conversation Device)? _open;
    private bool _isPrepared;
    private string _place = "";
    private (int InARow, int InAll) _failures;

    /// <summary>As in "The gauge (mitutoyo on COM3)".</summary>
    public string Name => $"The {KebabCase.Of(kind.Role).Replace('-', ' ')} ({kind.Name}{_place})";

    public static InstrumentLink To(string protocol, InstrumentRole role, string port, DriverOptions? options) =>
        new(DriverKind.Named(protocol, role), line => Connection.Open(port, line), options ?? new());

    /// <returns>The value, or <see langword="null"/> while it is moving.</returns>
    /// <exception cref="InstrumentException">The instrument gives no usable reply.</exception>
    public double? TryRead()
    {
        _failures = default;
        _consensus.Begin();

        // Samples that a failure has spoilt are no sign that the value moves.
        for (var samples = 0; samples < MostSamples + _failures.InAll * 4 + _consensus.Backlog; samples++)
        {
            Sample sample = default;
            Insist(device => sample = _driver.Read(device));
            if (_consensus.Add(sample) is not { } value)
            {
                continue;
            }

            if (Try(_driver.Confirm) && (_consensus.Backlog == 0 || Try(Drain)))
            {
                return value;
            }

            _consensus.Forget();
        }

        return null;
    }

    /// <summary>Gives a moving value a moment to come to rest.</summary>
    /// <exception cref="InstrumentException">The instrument gives no usable reply, or no steady one.</exception>
    public double Read()
    {
        var started = options.Wall.GetTimestamp();
        while (true)
        {
            if (TryRead() is { } value)
            {
                return value;
            }

            options.Sleep(options.Wall.GetElapsedTime(started) < options.Timeout * TimeoutsToSettle ? options.Timeout / 10 : throw Unsteady());
        }
    }

    public InstrumentException Unsteady() =>
        new($"{Name} gives no steady value. Shield the rig from wind and vibration, and check the cable for interference.");

    /// <summary>Does something with the device, several times over if need be.</summary>
    public void Command(Action<Conversation> work)
    {
        _failures = default;
        Insist(work);
    }

    public void Dispose()
    {
        _open?.Connection.Dispose();
        (_open, _isPrepared) = (null, false);
    }

    private void Drain(Conversation device)
    {
        device.WaitForQuiet(quiet: options.Timeout, atMost: options.Timeout * TimeoutsToDrain);
        _consensus.ClearBacklog();
    }

    private void Insist(Action<Conversation> work)
    {
        while (!Try(work))
        {
            // Try gives up by throwing.
        }
    }

    private bool Try(Action<Conversation> work)
    {
        try
        {
            work(Ready());
            _failures.InARow = 0;
            return true;
        }
        catch (Exception e) when (e is BadReplyException or IOException)
        {
            _failures = (_failures.InARow + 1, _failures.InAll + 1);
            _consensus.AddFailure(isTimeout: e is BadReplyException { IsTimeout: true });

            // One bad frame is the line's doing. Two may be the device's state.
            _isPrepared &= _failures.InAll % 2 == 1;
            if (_failures.InARow == MostFailuresInARow || _failures.InAll == MostFailures)
            {
                throw GiveUp(e);
            }

            Recover(e);
            return false;
        }
    }

    private Conversation Ready()
    {
        if (_open is null)
        {
            var connection = connect(options.Line ?? kind.Line);
            (_open, _place) = ((connection, new Conversation(connection, options.Timeout, options.Wall)), $" on {connection.Name}");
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
        options.Sleep(options.Timeout / 2);
    }

    private InstrumentException GiveUp(Exception last) => new(
        last is BadReplyException { Advice: var advice }
            ? $"{Name} {last.Message}, in the last of {_failures.InAll} failed attempts. "
                + (advice ?? $"Check its power and its cable, and that it is set to this protocol at {options.Line ?? kind.Line}.")
            : $"{Name} cannot be reached. {last.Message}",
        last);
}
