using System.Globalization;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>What <c>--columns</c> says: for each table, which column has which role, as in <c>load=B:kN,reading=C+D;...</c>.</summary>
internal sealed class ColumnChoice
{
    public const string Option = "--columns";
    private const string RowsKey = "rows";
    private const int LongestLetters = 2;
    private const double SmallestFactor = 0.1, LargestFactor = 10;

    private readonly List<ChosenTable> _tables;

    private ColumnChoice(ColumnRoles roles) => _tables = [new(roles)];

    /// <param name="text">As the user wrote it.</param>
    /// <param name="roles">Those that the kind of file has.</param>
    /// <param name="refuse">Makes the error for a problem with it.</param>
    public static ColumnChoice Parse(string text, ColumnRoles roles, Func<string, InputException> refuse)
    {
        var choice = new ColumnChoice(roles);
        foreach (var (separator, entry) in Entries(text))
        {
            if (separator == ';' && choice._tables[^1].IsWhole)
            {
                choice._tables.Add(new ChosenTable(roles));
            }

            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } value])
            {
                throw refuse($"\"{entry}\" names no role and column. Write it as in \"{roles.Example}\".");
            }

            choice._tables[^1].Add(key, value, refuse);
        }

        return choice;
    }

    /// <summary>The text, if it can be parsed. A slip in it is then blamed once, and not on every file.</summary>
    public static string Checked(string text, Func<string, InputException> refuse)
    {
        Parse(text, ReadingFields.Roles, refuse);
        return text;
    }

    /// <summary>The option that reads a table by these columns, for a refusal to offer.</summary>
    public static string For(Column load, string role, params List<Column>[] tests)
    {
        var factor = load.Factor is null ? "" : $"*{CsvText.Number(load.Factor)}";
        var blocks = load.Letters.Length;
        string Letter(Column column, int block) => column.Letters[Math.Min(block, column.Letters.Length - 1)];
        string LoadEntry(int block) => $"{RoleOf(load)}={Letter(load, block)}{factor}";
        var tables = tests.SelectMany(columns => Enumerable.Range(0, Math.Max(blocks, columns[0].Letters.Length)).Select(
            block => $"{LoadEntry(block)},{role}={string.Join('+', columns.Select(column => Letter(column, block)))}"));
        return $"{Option} \"{string.Join(';', tables)}\"";
    }

    /// <summary>The option that reads a table by one load and one settlement.</summary>
    public static string For(Column load, Column settlement) => For(load, RoleOf(settlement), [settlement]);

    /// <summary>The option that names only this column, and leaves the others to the reader.</summary>
    public static string For(Column column) => $"{Option} \"{RoleOf(column)}={column.Letters[0]}\"";

    public static string RoleOf(Column column) => column.Field == ReadingFields.Stress ? "stress"
        : column.Field == ReadingFields.Load ? "load"
        : column.Field == ReadingFields.Oil ? "oil"
        : column.Field == ReadingFields.Gauge ? "reading"
        : "settlement";

    /// <summary>Finds the chosen tables on a sheet. They may share columns, so each is looked for on its own.</summary>
    public SheetSurvey Survey(Sheet sheet)
    {
        var whole = new SheetSurvey(sheet);
        foreach (var chosen in _tables)
        {
            var survey = new SheetSurvey(sheet);
            chosen.FindIn(survey);
            if (survey.Tables.Count == 0)
            {
                return new SheetSurvey(sheet) { Fault = survey.Fault };
            }

            whole.Include(survey);
        }

        return whole;
    }

    /// <summary>A comma or semicolon ends an entry only before the next role, since a heading may hold either.</summary>
    private static List<(char Separator, string Entry)> Entries(string text)
    {
        var (entries, start, separator) = (new List<(char, string)>(), 0, ',');
        text = text.TrimEnd(',', ';', ' ');
        for (var i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || (text[i] is ',' or ';' && StartsWithKey(text.AsSpan(i + 1).TrimStart())))
            {
                entries.Add((separator, text[start..i].Trim()));
                (start, separator) = (i + 1, i < text.Length ? text[i] : ',');
            }
        }

        return entries;
    }

    private static bool StartsWithKey(ReadOnlySpan<char> text) =>
        text.IndexOf('=') is > 2 and var end && !text[..end].TrimEnd().ContainsAny(" ,;([");

    private sealed class ChosenTable(ColumnRoles roles)
    {
        private readonly List<(Field Field, string Names)> _entries = [];
        private double? _loadFactor;
        private (int First, int Last) _rows = (1, int.MaxValue);

        public bool IsWhole => _entries.Exists(entry => roles.Layout.GroupOf(entry.Field) == 1);

        public void Add(string key, string value, Func<string, InputException> refuse)
        {
            if (key.Equals(RowsKey, StringComparison.OrdinalIgnoreCase))
            {
                _rows = value.Split('-') is [var from, var to] && int.TryParse(from, CultureInfo.InvariantCulture, out var first)
                    && int.TryParse(to, CultureInfo.InvariantCulture, out var last) && first <= last
                        ? (first, last)
                        : throw refuse($"\"{value}\" is no range of rows. Write it as in rows=5-20.");
            }
            else if (roles.Named(key) is not { } field)
            {
                throw refuse($"{key} is no role of a column. {Spelling.Advice(key, [.. roles.Names, RowsKey])}");
            }
            else if (_entries.Exists(entry => entry.Field == field))
            {
                throw refuse($"{key} is given twice. Join gauges with +, as in reading=C+D, and separate tests with a semicolon.");
            }
            else
            {
                _entries.Add((field, ReadingFields.IsLoad(field) ? TakeFactor(value, refuse) : value));
            }
        }

        public void FindIn(SheetSurvey survey)
        {
            foreach (var sheet in (Sheet[])[survey.Sheet, survey.Turned])
            {
                var columns = new List<Column>();
                var unknown = _entries.Find(entry => !TryAdd(columns, sheet, entry.Field, entry.Names)).Names;
                if (unknown is not null || columns.DistinctBy(column => column.Index).Count() < columns.Count)
                {
                    survey.Fault ??= new InputException(sheet.Place, null, unknown is null
                        ? $"{Option} gives one column two roles. Correct it."
                        : $"{Option} names \"{unknown}\", which is not the heading of exactly one column here. Give its letter.");
                    continue;
                }

                var tables = new TableFinder(survey, sheet.Within(_rows.First, _rows.Last), roles.Layout.With(columns), 2).Find();
                if (tables.Count > 0)
                {
                    survey.Tables.AddRange(tables);
                    survey.Fault = null;
                    return;
                }

                survey.Fault ??= new InputException(sheet.Place, null, $"the columns that {Option} names hold no table of numbers. "
                    + $"Name them as in \"{roles.Example}\", counting the columns from A at the left.");
            }
        }

        /// <summary>Keeps the 1.05 of <c>B*1.05</c>, and returns the rest.</summary>
        private string TakeFactor(string value, Func<string, InputException> refuse)
        {
            var star = value.LastIndexOf('*');
            if (star <= 0 || TypedNumber.Parse(value[(star + 1)..]) is not { } factor)
            {
                return value;
            }

            _loadFactor = factor is >= SmallestFactor and <= LargestFactor
                ? factor
                : throw refuse(FormattableString.Invariant($"the factor in \"{value}\" must be from {SmallestFactor} to {LargestFactor}."));
            return value[..star].Trim();
        }

        /// <summary>A heading may itself hold a plus or a colon, so the whole text is tried first.</summary>
        private bool TryAdd(List<Column> columns, Sheet sheet, Field field, string names, Unit? unit = null)
        {
            var colon = names.LastIndexOf(':');
            if (colon > 0 && Unit.Spelt(new Heading(names[(colon + 1)..]).Words, [.. roles.Units]) is { } named)
            {
                return TryAdd(columns, sheet, field, names[..colon].Trim(), named);
            }

            var parts = names.Split('+', StringSplitOptions.TrimEntries);
            var areLetters = parts.Length > 1 && Array.TrueForAll(parts, part => part.Length <= LongestLetters);
            if (!areLetters && ColumnAddress.Find(sheet, names) is { } index)
            {
                var factor = ReadingFields.IsLoad(field) ? _loadFactor : null;
                columns.Add(new Column(index, new Cell(1, ""), field, unit) { IsChosen = true, Factor = factor });
                return true;
            }

            return parts.Length > 1 && Array.TrueForAll(parts, part => TryAdd(columns, sheet, field, part, unit));
        }
    }
}
