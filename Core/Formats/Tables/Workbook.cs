using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>Reads the visible sheets of an xlsx file. A formula gives the value that was saved with it; an error is blank.</summary>
internal static class Workbook
{
    public const int MostUnpackedMegabytes = 30;
    public const int MostSheets = 200;

    /// <summary>From A1 to each sheet's last cell that has a value or a format.</summary>
    public const int MostCellsSpanned = 5_000_000;

    private static readonly TimeSpan HalfSecond = TimeSpan.FromSeconds(0.5);

    public static List<Sheet> Read(byte[] bytes, string path)
    {
        try
        {
            RefuseIfTooLarge(bytes, path);

            // ExcelDataReader asks for Windows-1252 even when it has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            return reader.ResultsCount <= MostSheets
                ? VisibleSheets(reader, path)
                : throw new InputException(path, null, $"the workbook has more than the limit of {MostSheets} sheets. Split it.");
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook surfaces as whatever the zip, XML or cell parser trips over.
            throw new InputException(path, null, $"this is no xlsx workbook, or a damaged one. Save it again as xlsx or CSV. ({e.Message})", e);
        }
    }

    /// <summary>The declared sizes can be trusted, as no entry is unpacked beyond its own.</summary>
    private static void RefuseIfTooLarge(byte[] bytes, string path)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > MostUnpackedMegabytes * InputFile.Megabyte)
        {
            throw new InputException(
                path, null, $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB. Save the readings on their own.");
        }
    }

    private static List<Sheet> VisibleSheets(IExcelDataReader reader, string path)
    {
        var (sheets, spanned) = (new List<Sheet>(), 0L);
        do
        {
            if (reader.VisibleState is null or "visible")
            {
                var sheet = new Sheet(reader.ResultsCount > 1 ? $"{path}, sheet {reader.Name}" : path) { Name = reader.Name };
                spanned += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                sheets.Add(spanned <= MostCellsSpanned ? Fill(sheet, reader) : throw new InputException(
                    sheet.Place, null, $"the sheets span more than the limit of {MostCellsSpanned} cells. Delete unused rows and columns."));
            }
        }
        while (reader.NextResult());

        return sheets;
    }

    private static Sheet Fill(Sheet sheet, IExcelDataReader reader)
    {
        var cells = new List<Cell>();
        for (var line = 1; reader.Read(); line++)
        {
            var (width, blank) = (reader.FieldCount, new Cell(line, ""));
            while (width > 0 && reader.IsDBNull(width - 1))
            {
                width--;
            }

            cells.Clear();
            for (var column = 0; column < width; column++)
            {
                cells.Add(reader.GetValue(column) is { } value ? CellOf(line, value) : blank);
            }

            sheet.Add(line, width <= Sheet.MostColumns ? cells : throw sheet.PastLimit(line, $"{Sheet.MostColumns} columns"));
        }

        return sheet;
    }

    /// <summary>Times are saved as fractions of a day, and come back a hair short: they are rounded to the second.</summary>
    private static Cell CellOf(int line, object value) => value switch
    {
        double number when double.IsFinite(number) => new(line, number.ToString(CultureInfo.InvariantCulture), number),
        DateTime time => new(line, (time + HalfSecond).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)),
        TimeSpan span => new(line, FormattableString.Invariant($"{(long)(span + HalfSecond).TotalHours}:{span + HalfSecond:mm\\:ss}")),
        _ => new(line, Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };
}
