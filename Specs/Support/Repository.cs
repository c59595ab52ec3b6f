namespace PlateLoadSim.Specs.Support;

/// <summary>Finds the checkout's files from a test's output folder.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string Fixture(string name) => File(Path.Combine("fixtures", name));

    /// <summary>A third-party file, which lies beside the checkout and not in it.</summary>
    public static string SharedData(string relativePath)
    {
        var path = File(Path.Combine("..", "shared", "data", relativePath));
        Prerequisite.Require(Path.Exists(path), $"the reference data ../shared/data/{relativePath}");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Path.Exists(Path.Combine(folder.FullName, "PlateLoadSim.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a checkout.");
        }

        return folder.FullName;
    }
}
