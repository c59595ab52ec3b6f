using NUnit.Framework.Internal;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>One scenario that fails is enough to catch a mutant, but Stryker's runner would go on with all the others.</summary>
[SetUpFixture]
internal sealed class MutationRun
{
    /// <remarks>The adapter's setting of the same name hangs under the Microsoft Testing Platform.</remarks>
    [OneTimeSetUp]
    public void StopAtFirstFailure() =>
        TestExecutionContext.CurrentContext.StopOnError = Environment.GetEnvironmentVariable("MUTATION_TESTING") == "true";
}
