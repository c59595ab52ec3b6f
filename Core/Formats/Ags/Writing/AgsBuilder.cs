using System.Text;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>Makes a file from typed records. It adds their LOCA and SAMP rows, and PROJ, TRAN, ABBR, TYPE and UNIT.</summary>
public sealed class AgsBuilder
{
    private const string Tool = "PlateLoadSim";

    private readonly AgsOptions _options;
    private readonly Action<string>? _warn;
    private readonly AgsDictionary _dictionary;
    private readonly OrderedDictionary<string, GroupDraft> _drafts = [];
    private readonly Dictionary<string, string> _types = [];
    private readonly Dictionary<(string, string), string> _codes = [];
    private readonly HashSet<string> _warned = [];

    /// <param name="options">The version, and the project file to add to, if any.</param>
    /// <param name="warn">Told of each text that had to be transliterated, and each heading that the version lacks.</param>
    public AgsBuilder(AgsOptions options, Action<string>? warn = null)
    {
        (_options, _warn) = (options, warn);
        Version = options.Project is null ? options.Version : options.Project.Version ?? AgsVersions.Default;
        _dictionary = AgsDictionary.BuiltIn(Version);
        foreach (var group in (string[])["PROJ", "TRAN", "ABBR", "TYPE", "UNIT", "LOCA", "SAMP"])
        {
            Draft(group);
        }
    }

    /// <summary>The version that is written.</summary>
    public AgsVersion Version { get; }

    /// <summary>PROJ_NAME, and PROJ_ID too.</summary>
    public string? ProjectName { get; set; }

    /// <summary>PROJ_CLNT.</summary>
    public string? Client { get; set; }

    /// <summary>TRAN_DESC.</summary>
    public string? Description { get; set; }

    /// <summary>Gives a heading more or fewer digits than the dictionary suggests.</summary>
    /// <param name="heading">Such as <c>PLTT_LOAD</c>.</param>
    /// <param name="type">Such as <c>3DP</c>.</param>
    public void Declare(string heading, string type) => _types[heading] = type;

    /// <summary>Says what a code means, for the ABBR group. A code that is not defined stands for itself.</summary>
    public void Define(string heading, string code, string description) => _codes[(heading, code)] = description;

    /// <summary>Adds a record that was made in code.</summary>
    /// <exception cref="ArgumentException">The record was read from a file, which <see cref="AgsOptions.Project"/> copies.</exception>
    public void Add(AgsRecord record)
    {
        if (record.Row is not null)
        {
            throw new ArgumentException("A record that was read stays in its file: give that file as the project.", nameof(record));
        }

        var values = Clean(record.GroupName, record.Given);
        Draft("LOCA").AddUnlessPresent(values);
        if (record is SpecimenRecord)
        {
            Draft("SAMP").AddUnlessPresent(values);
        }

        Draft(record.GroupName).Add(values);
    }

    /// <summary>Completes the file.</summary>
    /// <exception cref="InputException">Two rows have the same keys, or a unit of the project file does not fit.</exception>
    public AgsFile Build()
    {
        AddTransmission();
        foreach (var draft in _drafts.Values.Where(draft => draft.HasNewRows).ToList())
        {
            ListWhatIsUsed(draft.Build(_types), draft);
        }

        var built = _drafts.Values.Where(draft => draft.HasNewRows).Select(draft => (draft.Original, Group: draft.Build(_types))).ToList();
        var kept = (_options.Project?.Groups ?? []).Select(group => built.Find(pair => pair.Original == group).Group ?? group);
        return new AgsFile(
            _options.Project?.Place ?? "AGS4",
            [.. kept, .. built.Where(pair => pair.Original is null).Select(pair => pair.Group)],
            _options.Project?.Problems ?? []);
    }

    /// <summary>The file as bytes.</summary>
    /// <exception cref="InputException">Two rows have the same keys, or the project file cannot be copied whole.</exception>
    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        Build().Write(stream, Warn);
        return stream.ToArray();
    }

    /// <summary>The text as it will be written.</summary>
    internal string Plain(string heading, string text)
    {
        var plain = Transliteration.Apply(text, '~');
        if (plain != text)
        {
            Warn(Transliteration.Warning(heading, text, plain));
        }

        // The reference checker takes a last field that ends in a quote and a comma for an unclosed one.
        return plain.Trim() is var trimmed && trimmed.EndsWith("\",", StringComparison.Ordinal) ? trimmed + " " : plain.Trim();
    }

    internal void Warn(string message)
    {
        if (_warned.Add(message))
        {
            _warn?.Invoke(message);
        }
    }

    private GroupDraft Draft(string group) => _drafts.TryGetValue(group, out var draft)
        ? draft
        : _drafts[group] = new GroupDraft(_dictionary.Find(group)!, _options.Project?.Group(group));

    private Dictionary<string, object> Clean(string group, IEnumerable<KeyValuePair<string, object>> values)
    {
        var clean = new Dictionary<string, object>();
        foreach (var (heading, value) in values)
        {
            if (_dictionary.Find(group)!.Find(heading) is null)
            {
                Warn($"{heading} is left out, as AGS {Version.Name()} does not have it in {group}.");
            }
            else
            {
                clean[heading] = value is string text ? Plain(heading, text) : value;
            }
        }

        return clean;
    }

    private void Ensure(string group, params (string Heading, object? Value)[] values) => Draft(group).AddUnlessPresent(
        Clean(group, values.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Heading, pair.Value!))),
        keysOnly: false);

    private void AddTransmission()
    {
        if (_options.Project?.FirstRow("PROJ") is null)
        {
            Ensure("PROJ", ("PROJ_ID", Or(ProjectName, "Unnamed")), ("PROJ_NAME", ProjectName), ("PROJ_CLNT", Client));
        }

        if (_options.Project?.FirstRow("TRAN") is null)
        {
            Ensure(
                "TRAN",
                ("TRAN_ISNO", "1"),
                ("TRAN_DATE", _options.Date.ToDateTime(TimeOnly.MinValue)),
                ("TRAN_PROD", Or(_options.Laboratory, Tool)),
                ("TRAN_STAT", "Draft"),
                ("TRAN_DESC", Description),
                ("TRAN_AGS", Version.Name()),
                ("TRAN_RECV", Or(Client, "Not stated")),
                ("TRAN_DLIM", "|"),
                ("TRAN_RCON", "+"));
        }
    }

    private static string Or(string? text, string otherwise) =>
        string.IsNullOrWhiteSpace(Transliteration.Apply(text ?? "", '~')) ? otherwise : text!;

    private void ListWhatIsUsed(AgsGroup group, GroupDraft draft)
    {
        var concatenator = _options.Project?.FirstRow("TRAN")?["TRAN_RCON"] ?? "+";
        foreach (var column in group.Columns)
        {
            if (column.Type.Length > 0)
            {
                Ensure("TYPE", ("TYPE_TYPE", column.Type), ("TYPE_DESC", DataType.Describe(column.Type)));
            }

            if (column.Unit.Length > 0 && Ascii.IsValid(column.Unit))
            {
                Ensure("UNIT", ("UNIT_UNIT", column.Unit), ("UNIT_DESC", AgsUnits.Describe(column.Unit)));
            }

            var codes = column.Type == "PA" ? draft.NewTexts(column.Heading) : [];
            foreach (var code in codes.SelectMany(text => text.Split(concatenator, StringSplitOptions.RemoveEmptyEntries)).Distinct())
            {
                Ensure(
                    "ABBR",
                    ("ABBR_HDNG", column.Heading),
                    ("ABBR_CODE", code),
                    ("ABBR_DESC", _codes.GetValueOrDefault((column.Heading, code), code)));
            }
        }
    }
}
