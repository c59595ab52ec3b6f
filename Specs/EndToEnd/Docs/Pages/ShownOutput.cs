using System.Text.RegularExpressions;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>Looks for a page's lines in a command's output: whole and in order, with any spacing, and anything for <c>...</c>.</summary>
internal static class ShownOutput
{
    private const string Anything = "...";

    /// <returns>The first shown line that is missing, or <see langword="null"/>.</returns>
    public static string? FirstMissing(IEnumerable<string> shown, string output)
    {
        var printed = output.Split('\n').Select(Squeezed).ToList();
        var next = 0;
        foreach (var line in shown.Where(line => Squeezed(line) is not ("" or Anything)))
        {
            var parts = Squeezed(line).Split(Anything, StringSplitOptions.TrimEntries);
            var pattern = new Regex($"^{string.Join(".*", parts.Select(Regex.Escape))}$");
            next = printed.FindIndex(next, pattern.IsMatch) + 1;
            if (next == 0)
            {
                return line;
            }
        }

        return null;
    }

    private static string Squeezed(string line) => string.Join(' ', line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries));
}
