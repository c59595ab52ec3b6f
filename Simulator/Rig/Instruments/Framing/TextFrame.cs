using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PlateLoadSim.Rig;

/// <summary>Lets an instrument write a reply as an interpolated string, without allocating and in no culture.</summary>
[InterpolatedStringHandler]
internal ref struct TextFrame
{
    private readonly Span<byte> _buffer;
    private int _length;

    public TextFrame(Instrument instrument) => _buffer = instrument.FrameBuffer;

    public TextFrame(int literalLength, int formattedCount, Instrument instrument)
        : this(instrument)
    {
    }

    public readonly ReadOnlySpan<byte> Bytes => _buffer[.._length];

    public void AppendLiteral(string text) => _length += Encoding.Latin1.GetBytes(text, _buffer[_length..]);

    public void AppendByte(byte value) => _buffer[_length++] = value;

    public void AppendFormatted(string text, int alignment = 0) => Align(Encoding.Latin1.GetBytes(text, _buffer[_length..]), alignment);

    public void AppendFormatted(int value, int alignment = 0, string format = "0") => AppendFormatted((double)value, alignment, format);

    public void AppendFormatted(double value, int alignment = 0, string? format = null)
    {
        var written = DigitPattern.Write(value, format, _buffer[_length..]);
        Align(written > 0 ? written : WriteAsDecimal(value, format), alignment);
    }

    /// <summary>A decimal has the fifteen digits that a pattern rounds from, and finds them several times as fast as a double.</summary>
    private readonly int WriteAsDecimal(double value, string? format)
    {
        ((decimal)value).TryFormat(_buffer[_length..], out var written, format, CultureInfo.InvariantCulture);
        return written;
    }

    private void Align(int written, int alignment)
    {
        if (written >= Math.Abs(alignment))
        {
            _length += written;
            return;
        }

        var cell = _buffer.Slice(_length, Math.Abs(alignment));
        if (alignment > 0)
        {
            cell[..written].CopyTo(cell[^written..]);
            cell[..^written].Fill((byte)' ');
        }
        else
        {
            cell[written..].Fill((byte)' ');
        }

        _length += cell.Length;
    }
}
