using System.Runtime.InteropServices;

namespace PlateLoadSim.Ports;

/// <summary>
/// The two descriptors of a raw pty. The slave is held open so that the master never polls as hung up, and because
/// nobody but root could open it again to clear the exclusive flag of a client that died.
/// </summary>
internal sealed unsafe class PseudoTerminal : IDisposable
{
    private const int OpenFlags = Libc.ReadWrite | Libc.NoControllingTerminal | Libc.NonBlocking | Libc.CloseOnExec;
    private const uint ControlFlow = 0x540A;
    private const nint ResumeOutput = 1;
    private const uint Flush = 0x540B;
    private const uint ClearExclusive = 0x540D;
    private const uint PacketMode = 0x5420;
    private const uint GetNumber = 0x8004_5430;
    private const uint SetLock = 0x4004_5431;

    private const string Failure = "No pseudo-terminal can be opened (see ulimit -n and /dev/pts, or use the transport tcp)";

    /// <summary>Speeds that no client uses.</summary>
    private const int FirstParkingSpeed = 50;
    private const int SecondParkingSpeed = 75;

    private int _parkedAt = FirstParkingSpeed;

    public PseudoTerminal()
    {
        Master = OpenMaster();
        try
        {
            OpenFiles.RefuseLast(Master);
            int off = 0, on = 1, number;
            Libc.Check(Libc.Ioctl(Master, SetLock, &off), Failure);
            Libc.Check(Libc.Ioctl(Master, GetNumber, &number), Failure);
            Number = number;
            Slave = Libc.Check(Libc.Open(Path, OpenFlags), Failure);
            Libc.Check(Libc.Ioctl(Master, PacketMode, &on), Failure);
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }

        var settings = Termios.Of(Slave);
        settings.MakeRaw();
        settings.AskForLowRate(_parkedAt);
        settings.ApplyTo(Slave);
    }

    /// <summary>In packet mode: each read starts with a status byte, which is 0 before data.</summary>
    public int Master { get; private set; }

    public int Slave { get; private set; } = -1;

    public int Number { get; }

    public string Path => FormattableString.Invariant($"/dev/pts/{Number}");

    /// <summary>Takes the same number again if it is free, although the kernel always gives the lowest.</summary>
    public static PseudoTerminal Reopen(int number)
    {
        List<PseudoTerminal> lower = [];
        try
        {
            var terminal = new PseudoTerminal();
            for (; terminal.Number < number; terminal = new PseudoTerminal())
            {
                lower.Add(terminal);
            }

            return terminal;
        }
        finally
        {
            lower.ForEach(terminal => terminal.Dispose());
        }
    }

    public static bool IsClientsChoice(int baudRate) => baudRate > SecondParkingSpeed;

    /// <summary>
    /// A pty keeps neither parity nor 7 data bits, and the C library fails a call that asks for them and changes nothing else.
    /// With the speed moved away, the next call changes that. Two speeds take turns, so that a call still under way sees a change too.
    /// </summary>
    public void ParkSpeed()
    {
        var settings = Termios.Of(Slave);
        if (settings.BaudRate != _parkedAt)
        {
            _parkedAt = _parkedAt == FirstParkingSpeed ? SecondParkingSpeed : FirstParkingSpeed;
            settings.AskForLowRate(_parkedAt);
            settings.StartIgnoringBreaks();
            settings.ApplyTo(Slave);
        }
    }

    /// <summary>
    /// Some clients, such as Qt's, ask for raw mode and parity first, and for the speed in a later call. After one that died without
    /// restoring the settings, that first call would change nothing, and fail. Raw mode clears this flag, and a pty has no breaks.
    /// </summary>
    public void LeaveSomethingToChange()
    {
        var settings = Termios.Of(Slave);
        if (!settings.IgnoresBreaks)
        {
            settings.StartIgnoringBreaks();
            settings.ApplyTo(Slave);
        }
    }

    public void LetOtherUsersOpen()
    {
        const UnixFileMode Everyone = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite
            | UnixFileMode.OtherRead | UnixFileMode.OtherWrite;
        Libc.Check(Libc.ChangeMode(Slave, Everyone), $"{Path} cannot be opened to other users");
    }

    public void DiscardUnread() => _ = Libc.Ioctl(Slave, Flush, null);

    /// <summary>Does what the last close does to a real port: it ends unread bytes, exclusive use and a halt of output.</summary>
    public void ForgetClient()
    {
        DiscardUnread();
        _ = Libc.Ioctl(Slave, ClearExclusive, null);
        _ = Libc.Ioctl(Slave, ControlFlow, (void*)ResumeOutput);
    }

    /// <summary>Fails the client's calls and removes the path. The number stays ours until disposal.</summary>
    public void HangUp()
    {
        if (Master >= 0)
        {
            Libc.Close(Master);
            Master = -1;
        }
    }

    public void Dispose()
    {
        HangUp();
        if (Slave >= 0)
        {
            Libc.Close(Slave);
            Slave = -1;
        }
    }

    private static int OpenMaster()
    {
        const int NoSpace = 28;
        var master = Libc.Open("/dev/ptmx", OpenFlags);
        return master < 0 && Marshal.GetLastPInvokeError() == NoSpace
            ? throw new IOException("No further port can be opened: the system has no pseudo-terminal left. "
                + "Raise its limit with sysctl kernel.pty.max=N, serve fewer rigs, or use the transport tcp.")
            : Libc.Check(master, Failure);
    }
}
