namespace PlateLoadSim.Specs.Support;

/// <summary>Skips a test whose outside tool or data is missing. In CI, where nothing may be missing, fails it.</summary>
internal static class Prerequisite
{
    public static void Require(bool isPresent, string what)
    {
        if (isPresent)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assert.Fail($"CI needs {what}.");
        }

        Assert.Ignore($"Needs {what}.");
    }
}
