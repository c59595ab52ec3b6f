using System.Text;
using System.Text.Unicode;
using PlateLoadSim.Files;

namespace PlateLoadSim.Formats;

/// <summary>The one reader of tables: CSV and workbooks, as people save them.</summary>
internal static class TableFile
{
    public const int MostMegabytes = 10;

    /// <summary>How the refusal of a file without the wanted kind of table starts.</summary>
    public const string HeadingsLack = "the headings lack";
    private const int CentralEuropean = 1250;

    /// <summary>Every sheet of a file, with its tables. At least one sheet has one.</summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="path">Its name.</param>
    /// <param name="layout">The columns to look for.</param>
    /// <param name="survey">Finds the tables of a sheet, where the headings alone are not to decide.</param>
    public static List<SheetSurvey> Survey(byte[] bytes, string path, Layout layout, Func<Sheet, SheetSurvey>? survey = null)
    {
        var isWorkbook = Workbook.IsWorkbook(bytes);
        var surveys = new List<SheetSurvey>();
        foreach (var sheet in isWorkbook ? Workbook.Read(bytes, path) : Splittings(bytes, path))
        {
            surveys.Add(survey?.Invoke(sheet) ?? SurveyOf(sheet, layout, fewestRows: 2));
            if (!isWorkbook && surveys[^1].Tables.Count > 0)
            {
                return WithWarnings([surveys[^1]], layout);
            }
        }

        if (survey is null && !surveys.Exists(HasTables))
        {
            surveys = surveys.ConvertAll(tried => SurveyOf(tried.Sheet, layout, fewestRows: 1));
        }

        return surveys.Find(HasTables) is { } first
            ? WithWarnings(isWorkbook ? surveys : [first], layout)
            : throw (surveys.Find(tried => tried.Fault is not null)?.Fault ?? NoTable(surveys, path, layout));
    }

    private static bool HasTables(SheetSurvey survey) => survey.Tables.Count > 0;

    private static SheetSurvey SurveyOf(Sheet sheet, Layout layout, int fewestRows)
    {
        var survey = new SheetSurvey(sheet);
        survey.Tables.AddRange(survey.Find(layout, fewestRows));
        return survey;
    }

    private static List<SheetSurvey> WithWarnings(List<SheetSurvey> surveys, Layout layout)
    {
        var warnings = surveys.Find(HasTables)!.Tables[0].Warnings;
        foreach (var survey in surveys)
        {
            if (survey.Fault is { } fault)
            {
                warnings.Add($"{fault.Message} This table is left out.");
            }
            else if (!HasTables(survey) && survey.Sheet.Rows.Count > 0)
            {
                warnings.Add($"{survey.Sheet.Place}: left out, as it has no table with {Needs(layout.Measured)}.");
            }
        }

        return surveys;
    }

    private static IEnumerable<Sheet> Splittings(byte[] bytes, string path)
    {
        var text = InputFile.Decode(bytes);
        if (text.AsSpan().TrimEnd('\0').Contains('\0'))
        {
            throw new InputException(path, null, "this is neither text nor a workbook. Save the table as CSV or xlsx.");
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException(path, null, "the file is empty. Check that it was saved.");
        }

        var isMisread = text.Length == bytes.Length && !Utf8.IsValid(bytes) && LooksCentralEuropean(text);
        var repaired = isMisread ? CodePagesEncodingProvider.Instance.GetEncoding(CentralEuropean)!.GetString(bytes) : text;
        return DelimitedText.Splittings(repaired, path);
    }

    /// <summary>Polish and Czech letters of Windows-1250, read as Windows-1252, turn up where no western language has them.</summary>
    private static bool LooksCentralEuropean(string text)
    {
        for (var i = 0; i + 1 < text.Length; i++)
        {
            var (followsLetter, next) = (i > 0 && char.IsLetter(text[i - 1]), text[i + 1]);
            var isOutOfPlace = text[i] switch
            {
                '¹' or '³' or '¿' or 'ì' or 'ù' or 'ø' => followsLetter && char.IsLower(next),
                'œ' or 'Œ' => next is 'n' or 'r' or 'c',
                'È' => char.IsLower(next),
                _ => false,
            };
            if (isOutOfPlace)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Blames the row that comes nearest to being the headings.</summary>
    private static InputException NoTable(List<SheetSurvey> surveys, string path, Layout layout)
    {
        var (place, line, missing) = (path, 1, (Field[][]?)null);
        foreach (var sheet in surveys.Select(survey => survey.Sheet))
        {
            var headings = new HeadingFinder(new SheetSurvey(sheet), sheet, layout);
            for (var index = 0; index < Math.Min(sheet.Rows.Count, TableFinder.MostTitleRows); index++)
            {
                var lacking = layout.MissingFrom(headings.NamedColumns(index));
                if (lacking.Length < (missing?.Length ?? int.MaxValue))
                {
                    (place, line, missing) = (sheet.Place, sheet.Rows[index].Line, lacking);
                }
            }
        }

        return new InputException(place, line, missing is []
            ? "there are no numbers below these headings. Add the readings, one row each, with the same separator."
            : $"{HeadingsLack} {Needs(missing ?? layout.Measured)}. Name each column above its numbers, with its unit.{layout.Advice}");
    }

    private static string Needs(Field[][] groups) => string.Join(
        " and ",
        groups.Select(group => $"a column {string.Join(" or ", group.Where(field => !field.IsRare).Select(field => field.Name))}"));
}
