using System.Runtime.InteropServices;

namespace PlateLoadSim.Ports;

/// <summary>A terminal's settings, in the kernel's layout, which is the same under every C library.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Termios
{
    private const uint Get = 0x5401;
    private const uint Set = 0x5402;
    private const uint SpeedBits = 0x100F_100F;
    private const uint HighSpeeds = 0x1000;
    private const uint TwoStopBits = 0x40;
    private const uint IgnoreCarrier = 0x800;

    private uint _input;
    private uint _output;
    private uint _control;
    private uint _local;
    private fixed byte _disciplineAndCharacters[20];

    /// <summary>0 for a rate that has no constant.</summary>
    public int BaudRate
    {
        readonly get => Rates[(int)(_control & 0xF) + ((_control & HighSpeeds) == 0 ? 0 : 16)];
        set => _control = (_control & ~SpeedBits) | (uint)Rates[..16].IndexOf(value);
    }

    public readonly int StopBits => (_control & TwoStopBits) == 0 ? 1 : 2;

    private static ReadOnlySpan<int> Rates =>
    [
        0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400,
        0, 57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600,
        1_000_000, 1_152_000, 1_500_000, 2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000,
    ];

    public static Termios Of(int terminal)
    {
        Termios settings = default;
        _ = Libc.Ioctl(terminal, Get, &settings);
        return settings;
    }

    /// <summary>No echo, no line editing, and no byte changed on its way.</summary>
    public void MakeRaw() => (_input, _output, _local, _control) = (0, 0, 0, _control | IgnoreCarrier);

    public readonly void ApplyTo(int terminal)
    {
        var settings = this;
        _ = Libc.Ioctl(terminal, Set, &settings);
    }
}
