using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using PlateLoadSim.Formats;
using PlateLoadSim.Specs.Unit.Formats;
using PlateLoadSim.Specs.Unit.Sheets;
using static PlateLoadSim.Specs.Unit.Fuzz.Fuzzer;

namespace PlateLoadSim.Specs.Unit.Fuzz;

[Category("Fuzz")]
internal sealed class SheetFuzzTests
{
    [Test]
    public void Readings_as_text() => new Fuzzer(
        ".csv",
        Fixture("din-9.1-strain-modulus.csv"),
        Fixture("readings/field-form.csv"),
        Fixture("readings/readings-format-1.csv"),
        Example.Text("Uhrzeit\tcycle\tload_kN\tgauge 1 (mm)\tgauge 2 (mm)",
            p => $"10:{2 * p.Stage:00}:00\t{1 + (p.Stage / 10)}\t{p.Kilonewtons}\t{p.Mm}\t{p.Mm}"))
        .Run(60, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void Readings_as_a_workbook() =>
        new Fuzzer(".xlsx", Workbook()) { Spoil = SpoilWorkbook }.Run(40, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void Laboratories_layouts() =>
        new Fuzzer(".csv", "") { Spoil = (random, _) => random.Mutate(AsBytes(CsvFile.Text(Generated(random)[0]))) }
            .Run(20, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void OpenDocument_workbooks() =>
        new Fuzzer(".ods", "") { Spoil = (random, _) => SpoilWorkbook(random, Encoding.Latin1.GetString(OdsFile.Of(Generated(random)))) }
            .Run(15, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void Old_Excel_workbooks() =>
        new Fuzzer(".xls", "") { Spoil = (random, _) => random.Overwrite(Encoding.Latin1.GetString(XlsFile.Of(Generated(random)))) }
            .Run(15, path => Downstream.Report(TestFile.Read(path)));

    [Test]
    public void Chosen_columns()
    {
        using var folder = new ScratchFolder();
        var sheet = folder.Write(
            "sheet.csv", Example.Text("a\tb\tc\td\te", p => $"{120 * p.Stage}\t{p.Kilonewtons}\t{p.MPa}\t{p.Mm}\t{p.Mm}"));
        string[] choices = ["time=A:s,load=B:kN,reading=D+E:mm", "stress=C:MPa,settlement=D:mm,rows=2-11;stress=C:MPa,settlement=E:mm"];

        new Fuzzer(".txt", choices).Run(60, path => Downstream.Report(TestFile.Read(sheet, new() { Columns = File.ReadAllText(path) })));
    }

    /// <summary>Takes the place of a fixed sample, so that a longer run meets more layouts.</summary>
    private static List<Grid> Generated(Random random) => new GeneratedSheet(random.Next()).Worksheets;

    private static string Workbook()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Test 1");
        sheet.Cell(1, 1).InsertData(new[] { new[] { "time", "stress_MPa", "settlement_mm" } });
        sheet.Cell(2, 1).InsertData(
            Example.Points.Select(point => new object[] { TimeSpan.FromMinutes(2 * point.Stage), point.MPa, point.Mm }));
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return Encoding.Latin1.GetString(saved.ToArray());
    }

    /// <summary>Mostly inside the archive, and there mostly the sheet, as damage to the packed bytes seldom unpacks.</summary>
    private static string SpoilWorkbook(Random random, string workbook)
    {
        if (random.Next(8) == 0)
        {
            return random.Mangle(workbook);
        }

        using var packed = new MemoryStream();
        packed.Write(Encoding.Latin1.GetBytes(workbook));
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            var name = random.Pick(["worksheets/sheet1", "worksheets/sheet1", "worksheets/sheet1", "workbook", "styles", "sharedStrings"]);
            using var part = (zip.GetEntry("content.xml") ?? zip.GetEntry($"xl/{name}.xml"))!.Open();
            using var reader = new StreamReader(part, Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
            var spoilt = random.Mutate(Regex.Replace(reader.ReadToEnd(), "<(x:row|table:table-row)", "\n$0"));
            part.SetLength(0);
            part.Write(Encoding.Latin1.GetBytes(spoilt));
        }

        return Encoding.Latin1.GetString(packed.ToArray());
    }
}
