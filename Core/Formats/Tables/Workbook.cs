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
                path, null, $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB. Save the sheet with the readings on its own.");
        }
    }

    private static List<Sheet> VisibleSheets(IExcelDataReader reader, string path)
    {
        var sheets = new List<Sheet>();
        do
        {
            if (reader.VisibleState is null or "visible")
            {
                sheets.Add(Fill(new Sheet(reader.ResultsCount > 1 ? $"{path}, sheet {reader.Name}" : path) { Name = reader.Name }, reader));
            }
        }
        while (reader.NextResult());

        return sheets;
    }

    private static Sheet Fill(Sheet sheet, IExcelDataReader reader)
    {
        if (reader.FieldCount > Sheet.MostColumns || reader.RowCount > Sheet.MostRows)
        {
            throw sheet.PastLimit(reader.RowCount, $"{Sheet.MostRows} rows or {Sheet.MostColumns} columns");
        }

        var cells = new List<Cell>();
        for (var line = 1; reader.Read(); line++)
        {
            cells.Clear();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                cells.Add(CellOf(line, reader.GetValue(column)));
            }

            sheet.Add(line, cells);
        }

        return sheet;
    }

    private static Cell CellOf(int line, object? value) => value switch
    {
        double number when double.IsFinite(number) => new(line, number.ToString(CultureInfo.InvariantCulture), number),
        DateTime time => new(line, time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)),
        TimeSpan span => new(line, string.Create(CultureInfo.InvariantCulture, $"{(long)span.TotalHours}:{span:mm\\:ss}")),
        _ => new(line, Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };
}
