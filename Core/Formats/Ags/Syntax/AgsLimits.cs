using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>How large an AGS4 file may be.</summary>
internal static class AgsLimits
{
    public const int Megabytes = 500;

    /// <summary>Of the groups that are held in memory at once. Checking holds none but the supporting groups.</summary>
    public const int FieldsInMemory = 20_000_000;

    public const int HeadingsInGroup = 1000;
    public const int Groups = 10_000;

    /// <summary>Opens a file so that it can be read twice, even if it is a pipe.</summary>
    public static Stream Open(string path)
    {
        var file = InputFile.Open(path);
        if (file.CanSeek && file.Length <= (long)Megabytes * InputFile.Megabyte)
        {
            return file;
        }

        using (file)
        {
            var copy = file.CanSeek ? throw TooLarge(path) : new MemoryStream();
            CopyBounded(file, copy, path);
            copy.Position = 0;
            return copy;
        }
    }

    public static void CopyBounded(Stream source, MemoryStream target, string place)
    {
        var chunk = new byte[64 * 1024];
        while (source.Read(chunk) is > 0 and var count)
        {
            target.Write(chunk, 0, target.Length + count <= (long)Megabytes * InputFile.Megabyte ? count : throw TooLarge(place));
        }
    }

    private static InputException TooLarge(string place) =>
        new(place, null, $"the file is larger than the limit of {Megabytes} MB. Split it by location.");
}
