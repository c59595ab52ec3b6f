using Microsoft.AspNetCore.Components;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Web;

/// <summary>
/// The base of every component. Razor components are public and the project's types are not, so those reach a component as
/// cascading values, and only plain ones as parameters.
/// </summary>
public abstract class Part : ComponentBase
{
    [Inject]
    private protected Visitor Visitor { get; set; } = null!;

    private protected string T(string english, string german) => Visitor.Language == Language.German ? german : english;

    private protected string T(Words words) => words.In(Visitor.Language);

    /// <summary>Escaped, and with real subscripts.</summary>
    private protected MarkupString Rich(Words words) => new(Markup.Rich(T(words)));

    private protected string Number(double? value, int decimals) => T(Words.Number(value, decimals));

    private protected static string Clock(double seconds) => Wording.Clock(TimeSpan.FromSeconds(seconds)).In(Language.English);

    private protected static string? If(bool condition, string text) => condition ? text : null;
}
