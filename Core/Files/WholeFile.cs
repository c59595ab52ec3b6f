using System.Text;

namespace PlateLoadSim.Files;

/// <summary>Writes a file so that it appears whole or not at all, and an earlier one survives any failure.</summary>
internal static class WholeFile
{
    private const string DraftSuffix = ".plateload-draft";

    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            RemoveAbandonedDrafts(folder);
            Replace(path, Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}{DraftSuffix}"), content);
        }

        // A file size limit surfaces as an ArgumentOutOfRangeException.
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = e is ArgumentOutOfRangeException ? "File too large" : e.Message.Split(" : ")[0];
            throw new InputException(
                path, null, $"the file cannot be written. Check the folder, its permissions and the free space. ({cause})", e);
        }
    }

    /// <summary>The draft stays open, and so locked, until it has its name.</summary>
    private static void Replace(string path, string draft, MemoryStream content)
    {
        try
        {
            using var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read | FileShare.Delete, bufferSize: 0);
            content.WriteTo(file);
            file.Flush(flushToDisk: true);
            File.Move(draft, path, overwrite: true);
        }
        catch when (File.Exists(draft))
        {
            File.Delete(draft);
            throw;
        }
    }

    /// <summary>Those of a process that was killed. An empty one may be so new that its writer has yet to lock it.</summary>
    private static void RemoveAbandonedDrafts(DirectoryInfo folder)
    {
        var withoutLinks = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (var draft in folder.EnumerateFiles($".*{DraftSuffix}", withoutLinks))
        {
            try
            {
                if (draft.Length > 0 || draft.LastWriteTimeUtc < DateTime.UtcNow.AddMinutes(-1))
                {
                    new FileStream(draft.FullName, FileMode.Open, FileAccess.Read, FileShare.None, 0, FileOptions.DeleteOnClose).Dispose();
                }
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // It is being written, or is another user's.
            }
        }
    }
}
