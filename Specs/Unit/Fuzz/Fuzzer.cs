using System.Text;
using PlateLoadSim.Files;

namespace PlateLoadSim.Specs.Unit.Fuzz;

/// <summary>
/// Gives mutated files to a reader, which must come to a result or to a sensible refusal,
/// in bounded time, stack and memory.
/// </summary>
/// <param name="extension">That of the files, which some readers go by.</param>
/// <param name="samples">Sound files. Each character stands for one byte.</param>
internal sealed class Fuzzer(string extension, params string[] samples)
{
    private const int LongestMessage = 1200;

    /// <summary>The main thread's on Windows, the smallest that the tool runs on.</summary>
    private const int StackBytes = 1024 * 1024;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Makes a file from a sample.</summary>
    public Func<Random, string, string> Spoil { get; init; } = Mutation.Mutate;

    public static string Fixture(string name) => File.ReadAllText(Repository.Fixture(name), Encoding.Latin1);

    /// <summary>A text in UTF-8, as a sample.</summary>
    public static string AsBytes(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// The file at work lies in artifacts/fuzz, where it outlasts a crash;
    /// the first of each kind of finding is kept beside it.
    /// </summary>
    public void Run(int usualCases, Action<string> read)
    {
        var folder = Directory.CreateDirectory(Repository.File($"artifacts/fuzz/{TestContext.CurrentContext.Test.MethodName}")).FullName;
        var path = Path.Combine(folder, $"at-work{extension}");
        var (findings, accepted, refused) = (new Dictionary<string, string>(), 0, 0);
        foreach (var seed in Fuzzing.Seeds(usualCases))
        {
            var random = new Random(seed);
            var content = Spoil(random, random.Pick(samples));
            File.WriteAllBytes(path, Encoding.Latin1.GetBytes(content));
            switch (Attempt(() => read(path), content))
            {
                case null:
                    accepted++;
                    break;
                case InputException:
                    refused++;
                    break;
                case var finding when findings.TryAdd(KindOf(finding), $"{seed}{extension} in {folder}: {Abridged(finding)}"):
                    File.Copy(path, Path.Combine(folder, $"{seed}{extension}"), overwrite: true);
                    break;
            }
        }

        TestContext.Out.WriteLine($"{accepted} accepted, {refused} refused");
        if (findings.Count > 0)
        {
            Assert.Fail(string.Join("\n\n", findings.Values));
        }

        Assert.That(Math.Min(accepted, refused), Is.Positive, "The mutations never got past the reader, or never troubled it.");
    }

    private static Exception? Attempt(Action read, string content)
    {
        Exception? outcome = null;
        var thread = new Thread(() => outcome = Judge(read, content), StackBytes) { IsBackground = true };
        thread.Start();
        Assert.That(thread.Join(Patience), "The reader hangs on the file at work.");
        return outcome;
    }

    private static Exception? Judge(Action read, string content)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Exception? outcome = null;
        try
        {
            read();
        }
        catch (Exception e)
        {
            outcome = e is InputException refusal && !IsSensible(refusal, content) ? new FormatException($"Senseless: {e.Message}", e) : e;
        }

        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return allocated > (200L * InputFile.Megabyte) + (2000L * content.Length)
            ? new InsufficientMemoryException($"{allocated} bytes were allocated for {content.Length}.")
            : outcome;
    }

    private static bool IsSensible(InputException refusal, string content) =>
        refusal is { Line: null or > 0, Place.Length: > 0, Message.Length: < LongestMessage, Problem: [_, .., '.' or '?' or ')'] }
        && !refusal.Problem.Contains("Exception", StringComparison.Ordinal)
        && (MayHoldNaN(content) || !refusal.Problem.Contains("NaN", StringComparison.Ordinal));

    /// <summary>What a zip archive holds does not show.</summary>
    private static bool MayHoldNaN(string content) => content is ['P', 'K', ..] || content.Contains("nan", StringComparison.OrdinalIgnoreCase);

    private static string KindOf(Exception finding) => $"{finding.GetType()} {OwnFrames(finding).FirstOrDefault()}";

    private static string Abridged(Exception finding) =>
        $"{finding.GetType().Name}: {finding.Message[..Math.Min(finding.Message.Length, 300)]}\n{string.Join('\n', OwnFrames(finding).Take(3))}";

    private static IEnumerable<string> OwnFrames(Exception finding) =>
        (finding.GetBaseException().StackTrace ?? "").Split('\n').Where(frame => frame.Contains(" PlateLoadSim.", StringComparison.Ordinal));
}
