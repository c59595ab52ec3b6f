using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Cli;

/// <summary>Puts reports, and the data behind them, into a command's folder: as one set, when <see cref="Save"/> is called.</summary>
internal sealed class ReportWriter(OutputFolder folder, ReportOptions options)
{
    private readonly HashSet<string> _warned = [];
    private readonly PendingFiles _pending = new(folder);

    public OutputFolder Folder => folder;

    public ReportOptions Options => options;

    public AgsVersion AgsVersion { get; set; } = AgsVersions.Default;

    /// <summary>The file of which <see cref="WriteProjectCopy"/> makes a copy.</summary>
    public AgsFile? Project { get; set; }

    /// <summary>record.json and readings.csv, which need no result: also for a test that broke off.</summary>
    public void WriteRecord(TestRecord record) => WriteRecord(record, "", options.Number);

    /// <summary>From here on the files are those of a test or a calibration that is under way, and cannot be had again.</summary>
    /// <param name="laterFiles">What it writes at its end beside the report. Those of an earlier test go with the first save.</param>
    public void BeginMeasuring(params string[] laterFiles) => _pending.BeginMeasuring([.. ReportFiles.Names("report"), .. laterFiles]);

    /// <summary>All of a test's files, the data first.</summary>
    public void WriteTest(TestResult result) => WriteTest(result, "", requirement: null, options.Number);

    /// <summary>The same for one of several tests, with its number from <see cref="NumbersFor"/>.</summary>
    public void WriteTest(TestResult result, string subfolder, Requirement? requirement, string? number)
    {
        WriteRecord(result.Record, subfolder, number);
        WriteReport(TestReport.Of(result, requirement), Path.Combine(subfolder, "report"), options with { Number = number });
        WriteAgs(Path.Combine(subfolder, "test.ags"), [result]);
    }

    public string?[] NumbersFor(IEnumerable<TestResult> results) =>
        ReportNumbers.Stated(results.Select(result => result.Record), options.Number);

    public void WriteAgs(string name, IReadOnlyList<TestResult> results, AgsFile? project = null)
    {
        var date = results.Max(result => result.Record.Site.Date) ?? DateOnly.FromDateTime(DateTime.UtcNow);
        var content = AgsPlateTests.ToBytes(
            results, new AgsOptions(date) { Version = AgsVersion, Laboratory = options.Laboratory, Project = project }, WarnOnce);
        _pending.Add([new ReportFile(name, content)]);
    }

    /// <summary>The project file with the tests added, under a name that no other file here has. Does nothing without a project.</summary>
    public void WriteProjectCopy(IReadOnlyList<TestResult> results)
    {
        if (Project is not null)
        {
            WriteAgs($"{Path.GetFileNameWithoutExtension(Project.Place)}-with-plate-tests.ags", results, Project);
        }
    }

    public void WriteReport(Document document, string stem) => WriteReport(document, stem, options);

    public void Write(string name, string text) => Write(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    public void Write(string name, Action<Stream> write) => _pending.Add([new ReportFile(name, Drafts.ContentOf(write))]);

    /// <inheritdoc cref="PendingFiles.Supersede" />
    public void Supersede(IEnumerable<string> names) => _pending.Supersede(names);

    /// <inheritdoc cref="PendingFiles.Save" />
    public void Save() => _pending.Save();

    /// <inheritdoc cref="PendingFiles.SaveProgress" />
    public void SaveProgress() => _pending.SaveProgress();

    /// <summary>Saves what is still to be saved, and tells the user where the files are.</summary>
    public void SaveAndAnnounce()
    {
        _pending.Save();
        _pending.Announce();
    }

    /// <summary>The record keeps the number, so that it gives the same report again.</summary>
    private void WriteRecord(TestRecord record, string subfolder, string? number)
    {
        var numbered = number is null ? record : record with { Site = record.Site with { ReportNumber = number } };
        Write(Path.Combine(subfolder, "record.json"), stream => RecordJson.Write(stream, numbered));
        Write(Path.Combine(subfolder, "readings.csv"), ReadingsCsv.Write(record));
    }

    private void WriteReport(Document document, string stem, ReportOptions numbered)
    {
        _pending.Add(ReportFiles.Of(document, stem, numbered, WarnOnce));
        _pending.Supersede(ReportFiles.Names(stem));
    }

    private void WarnOnce(string message)
    {
        if (_warned.Add(message))
        {
            Terminal.Warn(message);
        }
    }
}
