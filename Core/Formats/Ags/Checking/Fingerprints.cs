using System.Buffers.Binary;
using System.Numerics;

namespace PlateLoadSim.Formats.Ags;

/// <summary>
/// The keys that a group has had, each as 64 bits and the line that it first stood on. Keeping no text is what makes checking
/// fast and small; among ten million rows, two different keys share their bits in three files out of a million.
/// </summary>
internal sealed class Fingerprints
{
    public const ulong Empty = 0x243F6A8885A308D3;
    private const ulong Odd = 0x9E3779B97F4A7C15;

    private ulong[] _prints = new ulong[16];
    private int[] _lines = new int[16];
    private int _count;

    /// <summary>Adds one more field to a fingerprint.</summary>
    public static ulong Of(ReadOnlySpan<byte> field, ulong sofar = Empty)
    {
        for (; field.Length >= 8; field = field[8..])
        {
            sofar = Mix(sofar ^ BinaryPrimitives.ReadUInt64LittleEndian(field));
        }

        var tail = 1UL;
        foreach (var b in field)
        {
            tail = (tail << 8) | b;
        }

        return Mix(sofar + tail);
    }

    public bool Contains(ulong print) => _lines[SlotOf(print)] != 0;

    /// <returns>The line on which the fingerprint was first seen, or 0 if it is new.</returns>
    public int Add(ulong print, int line)
    {
        var slot = SlotOf(print);
        if (_lines[slot] != 0)
        {
            return _lines[slot];
        }

        (_prints[slot], _lines[slot]) = (print, line);
        if (++_count * 3L > _prints.Length * 2L)
        {
            Grow();
        }

        return 0;
    }

    /// <summary>Each step can be undone, so keys that differ in one short field never collide.</summary>
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 32)) * Odd;
        value = (value ^ (value >> 29)) * Odd;
        return value ^ (value >> 32);
    }

    /// <summary>By the top bits, so that growing copies the table in order.</summary>
    private int SlotOf(ulong print)
    {
        var slot = (int)(print >> (64 - BitOperations.TrailingZeroCount(_prints.Length)));
        while (_lines[slot] != 0 && _prints[slot] != print)
        {
            slot = (slot + 1) & (_prints.Length - 1);
        }

        return slot;
    }

    private void Grow()
    {
        var (prints, lines) = (_prints, _lines);
        (_prints, _lines) = (new ulong[prints.Length * 2], new int[prints.Length * 2]);
        for (var i = 0; i < prints.Length; i++)
        {
            if (lines[i] != 0)
            {
                var slot = SlotOf(prints[i]);
                (_prints[slot], _lines[slot]) = (prints[i], lines[i]);
            }
        }
    }
}
