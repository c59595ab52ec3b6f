using System.Collections;
using System.Runtime.InteropServices;

namespace PlateLoadSim.Rig;

/// <summary>One line of an instrument's manual.</summary>
/// <param name="Name">As it is sent. From the first small letter on it stands for an argument: <c>COFn</c>.</param>
/// <param name="Purpose">What it does.</param>
internal readonly record struct CommandHelp(string Name, string Purpose)
{
    /// <summary>What comes before the argument, or null if the command takes none.</summary>
    public string? Stem => Name.AsSpan().IndexOfAnyInRange('a', 'z') is >= 0 and var length ? Name[..length] : null;
}

/// <summary>A text protocol's commands, which can be held against the manual. Finding one allocates nothing.</summary>
internal sealed class CommandTable<TDevice>(StringComparison comparison = StringComparison.Ordinal) : IEnumerable<CommandHelp>
    where TDevice : TextInstrument
{
    private readonly List<CommandHelp> _help = [];
    private readonly List<(string Name, Action<TDevice> Run)> _plain = [];
    private readonly List<(string Stem, Action<TDevice, ReadOnlySpan<char>> Run)> _withArgument = [];

    public void Add(string name, string purpose, Action<TDevice> run)
    {
        _help.Add(new CommandHelp(name, purpose));
        _plain.Add((name, run));
    }

    public void Add(string name, string purpose, Func<TDevice, string> reply) => Add(name, purpose, device => device.Reply(reply(device)));

    public void Add(string name, string purpose, Action<TDevice, ReadOnlySpan<char>> run)
    {
        _help.Add(new CommandHelp(name, purpose));
        _withArgument.Add((name[..name.AsSpan().IndexOfAnyInRange('a', 'z')], run));
    }

    /// <returns>Whether the request is a command. An argument never starts with a letter, which would make another word of it.</returns>
    public bool TryRun(TDevice device, ReadOnlySpan<char> request)
    {
        foreach (var (name, run) in CollectionsMarshal.AsSpan(_plain))
        {
            if (request.Equals(name, comparison))
            {
                run(device);
                return true;
            }
        }

        foreach (var (stem, run) in CollectionsMarshal.AsSpan(_withArgument))
        {
            if (request.StartsWith(stem, comparison) && request[stem.Length..] is [var first, ..] argument && !char.IsAsciiLetter(first))
            {
                run(device, argument);
                return true;
            }
        }

        device.Explain(Reason.UnknownCommand);
        return false;
    }

    public IEnumerator<CommandHelp> GetEnumerator() => _help.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
