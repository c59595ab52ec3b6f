namespace PlateLoadSim.Specs.Unit.Instruments;

/// <summary>Seals frames that no manual prints. The CRC is a third one: long division, most significant bit first.</summary>
internal static class Frames
{
    public static string Modbus(string hex) => Emulator.Bytes(hex) + new string(Crc(Emulator.Bytes(hex)));

    public static string Keller(string hex) => Emulator.Bytes(hex) + new string([.. Crc(Emulator.Bytes(hex)).Reverse()]);

    private static char[] Crc(string bytes)
    {
        var rest = bytes.SelectMany(value => Enumerable.Range(0, 8).Select(bit => value >> bit & 1))
            .Aggregate(0xFFFF, (sum, bit) => (sum << 1 ^ (sum >> 15 ^ bit) * 0x8005) & 0xFFFF);
        var mirrored = Enumerable.Range(0, 16).Sum(bit => (rest >> bit & 1) << 15 - bit);
        return [(char)(mirrored & 0xFF), (char)(mirrored >> 8)];
    }
}
