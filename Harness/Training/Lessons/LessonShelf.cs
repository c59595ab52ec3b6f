using PlateLoadSim.Files;

namespace PlateLoadSim.Training;

/// <summary>The lessons that come with the tool and those in an instructor's folder, with the files that could not be read.</summary>
internal sealed record LessonShelf(IReadOnlyList<Lesson> Lessons, IReadOnlyList<InputException> Problems)
{
    private const int MostFiles = 200;

    public static IReadOnlyList<Lesson> BuiltIn => field ??=
    [
        .. Embedded.Names.Where(name => name.StartsWith("lessons/", StringComparison.Ordinal))
            .Select(name => LessonFile.Parse(Embedded.Text(name), Path.GetFileNameWithoutExtension(name), name))
            .OrderBy(lesson => lesson.Order),
    ];

    /// <summary>A file with the name of a built-in lesson takes its place.</summary>
    public static LessonShelf Read(string folder)
    {
        var (lessons, problems) = (BuiltIn.ToDictionary(lesson => lesson.Id), new List<InputException>());
        foreach (var (index, path) in Folder.Files(folder, "*.toml").Index())
        {
            try
            {
                var id = index < MostFiles
                    ? Path.GetFileNameWithoutExtension(path)
                    : throw new InputException(path, null, $"the folder has more than the limit of {MostFiles} lessons. Move some away.");
                lessons[id] = LessonFile.Parse(InputFile.ReadText(path, mostMegabytes: 1), id, path);
            }
            catch (InputException problem)
            {
                problems.Add(problem);
            }
        }

        return new LessonShelf(
            [.. lessons.Values.OrderBy(lesson => lesson.Order).ThenBy(lesson => lesson.Id, StringComparer.Ordinal)], problems);
    }
}
