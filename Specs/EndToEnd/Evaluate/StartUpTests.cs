using PlateLoadSim.Cli;

namespace PlateLoadSim.Specs.EndToEnd.Evaluate;

public sealed class StartUpTests
{
    [Test]
    public void A_command_is_built_alone_under_its_own_name()
    {
        string[] names = [.. Commands.For([]).Subcommands.Select(command => command.Name)];
        Assert.That(names.Select(name => Commands.For([name]).Subcommands.Single().Name), Is.EqualTo(names).And.Contain("evaluate"));
    }
}
