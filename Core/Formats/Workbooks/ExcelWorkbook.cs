using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace PlateLoadSim.Formats;

/// <summary>Reads xlsx and xls.</summary>
internal sealed class ExcelWorkbook
{
    /// <summary>A time without a date comes back on the first day of the workbook's calendar, which is one of these two.</summary>
    private static readonly DateTime FirstDayOnWindows = new(1899, 12, 31), FirstDayOnMac = new(1904, 1, 1);

    private readonly IExcelDataReader _reader;
    private readonly Dictionary<string, ExcelFormatCode> _formats = [];

    private ExcelWorkbook(IExcelDataReader reader) => _reader = reader;

    public static List<Sheet> Read(byte[] bytes, string path)
    {
        if (HasImpossibleSizes(bytes))
        {
            throw new InvalidDataException("Its header states sizes that the file cannot have.");
        }

        // ExcelDataReader asks for Windows-1252 even when it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            return new ExcelWorkbook(reader).VisibleSheets(path);
        }
        catch (InvalidPasswordException)
        {
            throw Workbook.Locked(path);
        }
    }

    /// <summary>ExcelDataReader takes memory by the sizes in the header of an xls file, so one wrong byte could cost gigabytes.</summary>
    private static bool HasImpossibleSizes(byte[] bytes)
    {
        const int SmallestSector = 512, SectorShiftAt = 0x1E, MiniSectorShiftAt = 0x20;
        int[] sectorCountsAt = [0x2C, 0x40, 0x48];
        return bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] and { Length: >= SmallestSector }
            && (bytes[SectorShiftAt] > 12 || bytes[MiniSectorShiftAt] > 12
                || sectorCountsAt.Any(at => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(at)) > bytes.Length / SmallestSector));
    }

    private List<Sheet> VisibleSheets(string path)
    {
        var limits = new WorkbookLimits(path);
        limits.CheckSheetCount(_reader.ResultsCount);
        var sheets = new List<Sheet>();
        do
        {
            if (_reader.VisibleState is null or "visible")
            {
                var sheet = new Sheet(_reader.ResultsCount > 1 ? $"{path}, sheet {_reader.Name}" : path) { Name = _reader.Name };
                limits.CountCells(sheet, _reader.RowCount, _reader.FieldCount);
                Fill(sheet);
                sheets.Add(sheet);
            }
        }
        while (_reader.NextResult());

        return sheets;
    }

    private void Fill(Sheet sheet)
    {
        var cells = new List<Cell>();
        for (var line = 1; _reader.Read(); line++)
        {
            var width = UsedWidth();
            if (width > Sheet.MostColumns)
            {
                throw sheet.PastLimit(line, $"{Sheet.MostColumns} columns");
            }

            var blank = new Cell(line, "");
            cells.Clear();
            for (var column = 0; column < width; column++)
            {
                cells.Add(CellAt(line, column) ?? blank);
            }

            sheet.Add(line, cells);
        }

        foreach (var range in _reader.MergeCells ?? [])
        {
            sheet.Merge(new MergedRange(range.FromRow + 1, range.ToRow + 1, range.FromColumn, range.ToColumn));
        }
    }

    private int UsedWidth()
    {
        var width = _reader.FieldCount;
        while (width > 0 && _reader.IsDBNull(width - 1))
        {
            width--;
        }

        return width;
    }

    private Cell? CellAt(int line, int column) => _reader.GetValue(column) switch
    {
        null => null,
        double number when double.IsFinite(number) => WorkbookCells.Number(line, number, FormatAt(column).Decimals),
        int number => WorkbookCells.Number(line, number, FormatAt(column).Decimals),
        DateTime { Year: < 1904 } time => WorkbookCells.Time(line, time - FirstDayOnWindows, FormatAt(column).TimeDisplay),
        DateTime { Year: 1904 } time => WorkbookCells.Time(line, time - FirstDayOnMac, FormatAt(column).TimeDisplay),
        DateTime date => WorkbookCells.Date(line, date),
        TimeSpan time => WorkbookCells.Time(line, time, FormatAt(column).TimeDisplay),
        var other => new Cell(line, Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };

    private ExcelFormatCode FormatAt(int column)
    {
        var code = _reader.GetNumberFormatString(column) ?? "";
        if (!_formats.TryGetValue(code, out var format))
        {
            _formats[code] = format = ExcelFormatCode.Parse(code);
        }

        return format;
    }
}
