using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Specs.Unit.Sheets;

namespace PlateLoadSim.Specs.Unit.Formats;

internal sealed class WorkbookFormatTests
{
    private const string One = "office:value-type='float' office:value='1'";

    [Test]
    public void A_form_that_LibreOffice_saved_gives_the_cells_of_its_xlsx([Values("xls", "ods")] string format)
    {
        var (sheet, original) = (Shared(format), Shared("xlsx"));

        Assert.That(Cells(sheet), Is.EqualTo(Cells(original)));
        Assert.That(sheet.Merges, Is.EquivalentTo(original.Merges).And.Contains(new MergedRange(7, 13, 0, 0)));

        static Sheet Shared(string format) =>
            Workbook.Read(File.ReadAllBytes(Repository.SharedData($"forms/form-formulas.{format}")), "form").Single();

        static IEnumerable<object> Cells(Sheet sheet) => sheet.Rows.SelectMany(row => row.Cells.Index().Where(cell => !cell.Item.IsBlank)
            .Select(cell => (object)(row.Line, cell.Index, cell.Item.Number is { } number ? $"{Math.Round(number, 8)}" : cell.Item.Text)));
    }

    [TestCase("General", null)]
    [TestCase("0", 0)]
    [TestCase("#,##0.00;[Red]-0.0", 2)]
    [TestCase("[$-407]0.000\" mm, 0.1 s\"", 3)]
    [TestCase("0.0#", null)]
    [TestCase("0.0%", null)]
    public void A_format_code_gives_the_decimals_that_it_shows(string code, int? decimals) =>
        Assert.That(ExcelFormatCode.Parse(code).Decimals, Is.EqualTo(decimals));

    [TestCase("h:mm", TimeDisplay.HoursMinutes)]
    [TestCase("[$-F400]hh:mm\\ \"Std\"", TimeDisplay.HoursMinutes)]
    [TestCase("[h]:mm:ss", TimeDisplay.HoursMinutesSeconds)]
    [TestCase("mm:ss.0", TimeDisplay.MinutesSeconds)]
    public void A_format_code_gives_the_parts_of_a_time(string code, TimeDisplay display) =>
        Assert.That(ExcelFormatCode.Parse(code).TimeDisplay, Is.EqualTo(display));

    [TestCase("PT00H30M00S", "00:30", "0:30:00", TimeDisplay.HoursMinutes)]
    [TestCase("PT00H00M30S", "00:30", "0:00:30", TimeDisplay.MinutesSeconds)]
    [TestCase("PT00H02M02S", "02:02", "0:02:02", TimeDisplay.MinutesSeconds)]
    [TestCase("PT25H10M00S", "25:10:00", "25:10:00", TimeDisplay.HoursMinutesSeconds)]
    public void An_ods_time_tells_which_parts_it_shows(string value, string shown, string text, TimeDisplay display)
    {
        var cell = OnlyCell($"office:value-type='time' office:time-value='{value}'", $"<text:p>{shown}</text:p>");

        Assert.That((cell.Text, cell.TimeDisplay), Is.EqualTo((text, display)));
    }

    [TestCase("1234.5", "1.234,50 kN", 2)]
    [TestCase("2.96667", "2,97", 2)]
    [TestCase("0", "0.000", 3)]
    public void An_ods_number_keeps_its_value_and_tells_its_decimals(string value, string shown, int decimals)
    {
        var cell = OnlyCell($"office:value-type='float' office:value='{value}'", $"<text:p>{shown}</text:p>");

        Assert.That((cell.Text, cell.Decimals), Is.EqualTo((value, decimals)));
    }

    [Test]
    public void An_ods_text_keeps_its_spaces_and_lines_and_leaves_out_its_comment() => Assert.That(
        OnlyCell("", "<office:annotation><text:p>9</text:p></office:annotation><text:p>Dial<text:s/><text:span>1</text:span></text:p>"
            + "<text:p>mm</text:p>").Text,
        Is.EqualTo("Dial 1\nmm"));

    [Test]
    public void A_hidden_ods_sheet_is_left_out()
    {
        const string Hidden = "<style:style style:name='h'><style:table-properties table:display='false'/></style:style>";

        var sheets = Workbook.Read(OdsFile.Packed(Table("A", 1, 1, "table:style-name='h'") + Table("B", 3, 2), Hidden), "lot.ods");

        Assert.That(sheets.Select(sheet => (sheet.Place, sheet.Rows.Count, sheet.Rows[^1].Line)), Is.EqualTo([("lot.ods, sheet B", 3, 3)]));
    }

    [TestCase(1, 2_000_000_000, 1, "limit of 5000000 cells")]
    [TestCase(1, 1, 2_000_000_000, "columns")]
    [TestCase(201, 1, 1, "limit of 200 sheets")]
    public void An_ods_file_past_a_limit_is_refused_before_it_is_expanded(int sheets, int rows, int columns, string problem) => Assert.That(
        () => Workbook.Read(OdsFile.Packed(string.Concat(Enumerable.Repeat(Table("A", rows, columns), sheets))), "lot.ods"),
        Throws.TypeOf<InputException>().With.Message.Contains(problem));

    [Test]
    public void A_workbook_that_is_cut_short_is_refused([Values("xls", "ods")] string format) => Assert.That(
        () => Workbook.Read(File.ReadAllBytes(Repository.SharedData($"forms/form-formulas.{format}"))[..3000], "form"),
        Throws.TypeOf<InputException>().With.Message.Contains("damaged"));

    [Test]
    public void An_xls_header_with_a_huge_size_is_refused([Values(0x1E, 0x20, 0x2F, 0x43, 0x4B)] int place)
    {
        var bytes = XlsFile.Of([Grid.Caption("Load")]);
        bytes[place] = 127;

        Assert.That(() => Workbook.Read(bytes, "form.xls"), Throws.TypeOf<InputException>().With.Message.Contains("states sizes"));
    }

    private static string Table(string name, int rows, int columns, string style = "") =>
        $"<table:table table:name='{name}' {style}><table:table-row table:number-rows-repeated='{rows}'>"
        + $"<table:table-cell {One} table:number-columns-repeated='{columns}'/></table:table-row></table:table>";

    private static Cell OnlyCell(string attributes, string content)
    {
        var row = $"<table:table-row><table:table-cell {attributes}>{content}</table:table-cell></table:table-row>";
        return Workbook.Read(OdsFile.Packed($"<table:table>{row}</table:table>"), "form.ods").Single().Rows.Single().Cells.Single();
    }
}
