using System.Globalization;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

[assembly: UsersCulture]

namespace PlateLoadSim.Specs.Support;

/// <summary><c>PLATELOAD_CULTURE=tr-TR</c> runs the tests in that culture, as a user's program runs the libraries in its own.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class UsersCultureAttribute : NUnitAttribute, IApplyToContext
{
    public static CultureInfo? Chosen { get; } =
        Environment.GetEnvironmentVariable("PLATELOAD_CULTURE") is { } name ? CultureInfo.GetCultureInfo(name, predefinedOnly: true) : null;

    public void ApplyToContext(TestExecutionContext context)
    {
        if (Chosen is not null)
        {
            context.CurrentCulture = context.CurrentUICulture = Chosen;
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = Chosen;
        }
    }
}
