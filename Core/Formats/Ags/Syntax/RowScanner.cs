using System.Text;
using System.Text.Unicode;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Finds the fields of each row without copying them, and notes how the row departs from rules 5 and 6.</summary>
internal sealed class RowScanner(LineReader lines)
{
    private const byte Quote = (byte)'"';

    /// <summary>Each field's start and end in the line.</summary>
    private int[] _bounds = new int[128];
    private byte _separator = (byte)',';

    public LineReader Lines => lines;

    /// <summary>The line on which the row starts.</summary>
    public int Line { get; private set; }

    public RowKind Kind { get; private set; }

    public RowFaults Faults { get; private set; }

    /// <summary>The fields after the first, which tells the <see cref="Kind"/>.</summary>
    public int Count { get; private set; }

    /// <summary>The <see cref="Count"/> that rows should have, which decides how to take stray quotes and separators.</summary>
    public int Expected { get; set; }

    /// <summary>A field as it stands between its quotes: inner quotes are still doubled.</summary>
    public ReadOnlySpan<byte> this[int index] => lines.Text[_bounds[2 * index + 2].._bounds[2 * index + 3]];

    public static string Decode(ReadOnlySpan<byte> field) =>
        (Utf8.IsValid(field) ? Encoding.UTF8.GetString(field) : DecodeLegacy(field)).Replace("\"\"", "\"", StringComparison.Ordinal);

    public string Text(int index) => Decode(this[index]);

    public string[] Texts()
    {
        var texts = new string[Count];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] = Text(i);
        }

        return texts;
    }

    /// <param name="skipsData">Passes over whole DATA rows without looking inside them.</param>
    public bool Next(bool skipsData = false)
    {
        do
        {
            if (!lines.Next())
            {
                return false;
            }
        }
        while (skipsData && lines.Ending != LineEnding.None && lines.Text.StartsWith("\"DATA\""u8) && lines.Text[^1] == Quote);

        (Line, Faults) = (lines.Number, RowFaults.None);
        if (SplitWellFormed(lines.Text))
        {
            Kind = KindOf(this[-1]);
        }
        else
        {
            SplitFaulty();
        }

        return true;
    }

    private static string DecodeLegacy(ReadOnlySpan<byte> field) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(field);

    private static RowKind KindOf(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("DATA"u8) ? RowKind.Data
        : word.SequenceEqual("GROUP"u8) ? RowKind.Group
        : word.SequenceEqual("HEADING"u8) ? RowKind.Heading
        : word.SequenceEqual("UNIT"u8) ? RowKind.Unit
        : word.SequenceEqual("TYPE"u8) ? RowKind.Type
        : RowKind.Unknown;

    private static bool StartsRow(ReadOnlySpan<byte> head) =>
        head is [Quote, .. var rest] && rest.IndexOf(Quote) is > 0 and var length && KindOf(rest[..length]) != RowKind.Unknown;

    private static bool HasQuotedCommas(ReadOnlySpan<byte> text, int count) =>
        count > 0 && text is [Quote, .. var inner, Quote] && inner.Count("\",\""u8) == count;

    private bool SplitWellFormed(ReadOnlySpan<byte> text)
    {
        Count = -1;
        if (text.Length < 2 || text[0] != Quote)
        {
            return false;
        }

        for (int i = 1, start = 1; i < text.Length; i++)
        {
            if (text[i] != Quote)
            {
                continue;
            }

            if (i == text.Length - 1)
            {
                Add(start, i);
                return true;
            }

            if (text[i + 1] == ',' && i + 2 < text.Length && text[i + 2] == Quote)
            {
                Add(start, i);
                start = (i += 2) + 1;
            }
            else if (text[++i] != Quote)
            {
                return false;
            }
        }

        return false;
    }

    private void SplitFaulty()
    {
        if (lines.Text.Trim(" \t,;\x1A"u8).IsEmpty)
        {
            (Kind, Count, Faults) = (RowKind.Blank, 0, lines.Text.IsEmpty ? RowFaults.None : RowFaults.Unquoted);
            return;
        }

        if (lines.Text.TrimStart(Quote).StartsWith("GROUP"u8) && lines.Text.IndexOfAny(",;\t"u8) is > 0 and var at)
        {
            _separator = lines.Text[at];
        }

        Faults = SplitLoosely(lines.Text);
        if (Faults.HasFlag(RowFaults.Unclosed) && KindOf(this[-1]) != RowKind.Unknown && !HasQuotedCommas(lines.Text, Expected))
        {
            JoinBrokenField();
        }

        Kind = KindOf(this[-1].Trim(" \t"u8));
        var wanted = Kind switch { RowKind.Group => 1, RowKind.Heading => 0, _ => Expected };
        var isDoubtful = Faults.HasFlag(RowFaults.Unclosed) || (Faults.HasFlag(RowFaults.BareQuote) && Count != wanted);
        if (isDoubtful && HasQuotedCommas(lines.Text, wanted))
        {
            SplitAtQuotedCommas(lines.Text);
        }

        // A spreadsheet fills every row to the width of the widest.
        while (Count > wanted && this[Count - 1].IsEmpty && Faults.HasFlag(RowFaults.Unquoted))
        {
            Count--;
        }

        Faults |= _separator == ',' ? RowFaults.None : RowFaults.Separator;
    }

    private void JoinBrokenField()
    {
        var isOpen = true;
        while (isOpen && lines.Peek("\"HEADING\"".Length) is { IsEmpty: false } head && !StartsRow(head))
        {
            var known = lines.Text.Length;
            lines.Extend();
            isOpen = lines.Text[known..].Count(Quote) % 2 == 0;
        }

        Faults = SplitLoosely(lines.Text) | (isOpen ? RowFaults.None : RowFaults.LineBreak);
    }

    /// <summary>As a spreadsheet would: quotes are optional, and only a quote before a separator closes a field.</summary>
    private RowFaults SplitLoosely(ReadOnlySpan<byte> text)
    {
        var faults = RowFaults.None;
        Count = -1;
        for (var at = 0; at <= text.Length; at++)
        {
            var first = SkipSpaces(text, at);
            if (first == text.Length || text[first] != Quote)
            {
                var length = text[at..].IndexOf(_separator);
                Add(at, at = length < 0 ? text.Length : at + length);
                faults |= RowFaults.Unquoted;
                continue;
            }

            var close = ClosingQuote(text, first + 1, ref faults);
            var after = SkipSpaces(text, Math.Min(close + 1, text.Length));
            faults |= first > at || after > close + 1 ? RowFaults.Unquoted : RowFaults.None;
            Add(first + 1, close);
            at = after;
        }

        return faults;
    }

    private int ClosingQuote(ReadOnlySpan<byte> text, int from, ref RowFaults faults)
    {
        for (var i = from; i < text.Length; i++)
        {
            if (text[i] != Quote)
            {
                continue;
            }

            var after = SkipSpaces(text, i + 1);
            if (after == text.Length || text[after] == _separator)
            {
                return i;
            }

            if (text[i + 1] == Quote)
            {
                i++;
            }
            else
            {
                faults |= RowFaults.BareQuote;
            }
        }

        faults |= RowFaults.Unclosed;
        return text.Length;
    }

    /// <summary>For programs that never double a quote, as in 12" casing.</summary>
    private void SplitAtQuotedCommas(ReadOnlySpan<byte> text)
    {
        (Count, Faults) = (-1, RowFaults.BareQuote | (Faults & RowFaults.LineBreak));
        foreach (var field in text[1..^1].Split("\",\""u8))
        {
            Add(field.Start.Value + 1, field.End.Value + 1);
        }
    }

    private static int SkipSpaces(ReadOnlySpan<byte> text, int from) =>
        text[from..].IndexOfAnyExcept((byte)' ') is >= 0 and var offset ? from + offset : text.Length;

    private void Add(int start, int end)
    {
        var slot = 2 * ++Count;
        if (slot == _bounds.Length)
        {
            Array.Resize(ref _bounds, slot * 2);
        }

        (_bounds[slot], _bounds[slot + 1]) = (start, end);
    }
}
