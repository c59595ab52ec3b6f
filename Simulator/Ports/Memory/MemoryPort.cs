namespace PlateLoadSim.Ports;

/// <summary>A line within the process. The device hears a request inside the host's call to write it.</summary>
internal sealed class MemoryPort(IPortListener listener) : IDevicePort
{
    private readonly object _gate = new();
    private readonly List<HostEnd> _hosts = [];
    private readonly IPortListener _listener = listener;
    private bool _isUnplugged;

    public string Name => "memory";

    public bool HasClient => _hosts.Count > 0;

    public void Send(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            foreach (var host in _hosts)
            {
                host.Deliver(bytes);
            }
        }
    }

    public IConnection Connect()
    {
        lock (_gate)
        {
            var host = _isUnplugged ? throw Gone() : new HostEnd(this);
            _hosts.Add(host);
            return host;
        }
    }

    public void Unplug()
    {
        lock (_gate)
        {
            _isUnplugged = true;
            _hosts.Clear();
            Monitor.PulseAll(_gate);
        }
    }

    public void Replug()
    {
        lock (_gate)
        {
            _isUnplugged = false;
        }
    }

    public void Dispose() => Unplug();

    private static IOException Gone() => new("memory: the port is gone. Check the cable, and open the port again.");

    private sealed class HostEnd(MemoryPort port) : IConnection
    {
        private readonly ByteQueue _input = new();
        private int _waitingReaders;

        public string Name => port.Name;

        public void Deliver(ReadOnlySpan<byte> bytes)
        {
            _input.Add(bytes);
            if (_waitingReaders > 0)
            {
                Monitor.PulseAll(port._gate);
            }
        }

        public void Write(ReadOnlySpan<byte> bytes)
        {
            lock (port._gate)
            {
                RequireConnected();
            }

            port._listener.Received(bytes);
        }

        public int Read(Span<byte> buffer, TimeSpan timeout)
        {
            lock (port._gate)
            {
                RequireConnected();
                if (_input.Count == 0 && timeout > TimeSpan.Zero)
                {
                    WaitForInput(new Deadline(timeout));
                }

                return _input.Take(buffer);
            }
        }

        public void DiscardInput()
        {
            lock (port._gate)
            {
                _input.Clear();
            }
        }

        public void Dispose()
        {
            lock (port._gate)
            {
                port._hosts.Remove(this);
                Monitor.PulseAll(port._gate);
            }
        }

        private void WaitForInput(Deadline deadline)
        {
            while (_input.Count == 0 && !deadline.HasPassed)
            {
                _waitingReaders++;
                Monitor.Wait(port._gate, deadline.MillisecondsLeft);
                _waitingReaders--;
                RequireConnected();
            }
        }

        private void RequireConnected()
        {
            if (!port._hosts.Contains(this))
            {
                throw Gone();
            }
        }
    }
}
