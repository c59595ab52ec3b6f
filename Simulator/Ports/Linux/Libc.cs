using System.Runtime.InteropServices;

namespace PlateLoadSim.Ports;

/// <summary>Linux system calls, with the constants that x64 and Arm share.</summary>
internal static unsafe partial class Libc
{
    public const int NonBlocking = 0x800;
    public const int CloseOnExec = 0x80000;
    public const int ReadWrite = 2;
    public const int NoControllingTerminal = 0x100;

    public const string Library = "libc";

    /// <summary>Turns a failed call into an exception that gives the system's reason.</summary>
    public static int Check(int result, string what) =>
        result >= 0 ? result : throw new IOException($"{what}: {Marshal.GetLastPInvokeErrorMessage()}.");

    /// <returns>How many bytes came: 0 if none are waiting, or on any error.</returns>
    public static int Read(int descriptor, Span<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            return (int)Math.Max(0, Read(descriptor, start, buffer.Length));
        }
    }

    /// <returns>How many bytes were taken: 0 if there is no room, or on any error.</returns>
    public static int Write(int descriptor, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            return (int)Math.Max(0, Write(descriptor, start, bytes.Length));
        }
    }

    public static void Close(int descriptor) => _ = CloseDescriptor(descriptor);

    public static bool MayReadAndWrite(string path) => Access(path, mode: 6) == 0;

    /// <summary>A script's background jobs inherit SIGINT as ignored. Call this before the runtime first looks at signals.</summary>
    public static void StopIgnoringInterrupts()
    {
        const int Default = 0;
        const int Ignore = 1;

        // Room for any C library's struct sigaction, which starts with the handler.
        var action = stackalloc nint[64];
        if (SignalAction(Processes.Interrupt, null, action) == 0 && action[0] == Ignore)
        {
            action[0] = Default;
            _ = SignalAction(Processes.Interrupt, action, null);
        }
    }

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "ioctl", SetLastError = true)]
    public static partial int Ioctl(int descriptor, nuint request, void* argument);

    [LibraryImport(Library, EntryPoint = "epoll_create1", SetLastError = true)]
    public static partial int EpollCreate(int flags);

    [LibraryImport(Library, EntryPoint = "epoll_ctl", SetLastError = true)]
    public static partial int EpollControl(int epoll, int operation, int descriptor, uint* interest);

    [LibraryImport(Library, EntryPoint = "epoll_wait")]
    public static partial int EpollWait(int epoll, uint* events, int most, int timeout);

    [LibraryImport(Library, EntryPoint = "timerfd_create", SetLastError = true)]
    public static partial int TimerCreate(int clock, int flags);

    [LibraryImport(Library, EntryPoint = "timerfd_settime")]
    public static partial int TimerSet(int descriptor, int flags, nint* setting, nint* previous);

    [LibraryImport(Library, EntryPoint = "inotify_init1")]
    public static partial int InotifyCreate(int flags);

    [LibraryImport(Library, EntryPoint = "inotify_add_watch", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int InotifyAdd(int inotify, string path, uint events);

    [LibraryImport(Library, EntryPoint = "inotify_rm_watch")]
    public static partial int InotifyRemove(int inotify, int watch);

    [LibraryImport(Library, EntryPoint = "fchmod", SetLastError = true)]
    public static partial int ChangeMode(int descriptor, UnixFileMode mode);

    [LibraryImport(Library, EntryPoint = "getrlimit")]
    public static partial int GetLimit(int resource, nuint* softAndHard);

    [LibraryImport(Library, EntryPoint = "syscall", SetLastError = true)]
    public static partial nint SystemCall(nint number, nint first, nint second, nint third, nint fourth, nint fifth);

    [LibraryImport(Library, EntryPoint = "sigaction")]
    private static partial int SignalAction(int signal, nint* action, nint* previous);

    [LibraryImport(Library, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport(Library, EntryPoint = "read")]
    private static partial nint Read(int descriptor, byte* buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write")]
    private static partial nint Write(int descriptor, byte* bytes, nint count);

    [LibraryImport(Library, EntryPoint = "close")]
    private static partial int CloseDescriptor(int descriptor);
}
