using System.CommandLine;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Cli;

/// <summary><c>--location</c>, which picks one borehole or pit.</summary>
internal sealed class LocationOption : Option<string>
{
    public LocationOption(string description)
        : base("--location") => (Description, HelpName) = (description, "ID");

    public static string[] LocationsIn(Investigation investigation) =>
        [.. investigation.Places.Select(place => place.Location).OfType<string>().Distinct()];

    /// <returns>Everything, if the option is not given.</returns>
    public Investigation Choose(ParseResult line, Investigation investigation)
    {
        if (line.GetValue(this) is not { } typed)
        {
            return investigation;
        }

        var known = LocationsIn(investigation);
        var location = Array.Find(known, name => name == typed)
            ?? Array.Find(known, name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                Name, null, $"there is no oedometer, pressuremeter or permeability test at \"{typed}\". {Choices(known)}");
        return investigation.At(location);
    }

    public static string Choices(string[] known) =>
        known.Length == 0
            ? "No test names its location."
            : $"Use one of: {string.Join(", ", known.Take(50))}{(known.Length > 50 ? ", ..." : ".")}";
}
