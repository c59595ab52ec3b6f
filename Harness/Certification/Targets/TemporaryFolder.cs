namespace PlateLoadSim.Certification;

/// <summary>For the files and links that a target is given.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("plateload-").FullName;

    public string this[string name] => Path.Combine(_root, name);

    public void Dispose()
    {
        try
        {
            Directory.Delete(_root, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The target has removed or locked it, which is no reason to lose its verdict.
        }
    }
}
