using PlateLoadSim.Files;

namespace PlateLoadSim.Training;

/// <param name="Folder">Where results are kept.</param>
/// <param name="LessonFolder">Where an instructor's lessons lie.</param>
/// <param name="Seed">Gives everyone the same site. Without it, each attempt draws its own.</param>
internal sealed record ClassroomOptions(string Folder, string LessonFolder, long? Seed = null)
{
    /// <summary>Makes the folder for the results, so that a wrong one is refused before anyone has started.</summary>
    /// <exception cref="InputException">A folder cannot be used.</exception>
    public static ClassroomOptions Checked(string folder, string? lessonFolder)
    {
        if (lessonFolder is not null && !Directory.Exists(lessonFolder))
        {
            throw new InputException(lessonFolder, null, "there is no such folder. Name the one that holds the lesson files.");
        }

        try
        {
            Directory.CreateDirectory(folder);
            return new ClassroomOptions(folder, lessonFolder ?? Path.Combine(folder, "lessons"));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(folder, null, $"results cannot be kept here. Give another folder with --out. ({e.Message})", e);
        }
    }
}
