using PlateLoadSim.Bench;

namespace PlateLoadSim.Certification;

/// <summary>
/// What a sensor can be held to: the part of its protocol that a manual or working clients confirm. The drivers will not do for this,
/// as they also refuse what is merely unusual. A breach is a <see cref="BadReplyException"/>.
/// </summary>
internal abstract class Dialect
{
    /// <summary>Requests that have to be refused, each in its own way.</summary>
    public IReadOnlyList<Refusal> Refusals { get; init; } = [];

    /// <summary>Frames that are not meant for this device, or are damaged, and get no reply.</summary>
    public IReadOnlyList<(string What, byte[] Frame)> Ignored { get; init; } = [];

    /// <summary>Whether it speaks unasked.</summary>
    public bool Streams { get; init; }

    /// <summary>What ends a request, where it is text.</summary>
    public string? RequestEnd { get; init; }

    /// <summary>Ends a stream, or whatever else would keep it from answering.</summary>
    public Action<Conversation> Wake { get; init; } = _ => { };

    /// <returns>The step of the reading's last digit in mm or kN, where the reply shows one.</returns>
    public abstract double? Read(Conversation device);
}

/// <param name="What">The request, in words.</param>
/// <param name="Expected">The refusal, in words.</param>
/// <param name="Ask">Gives the reply in the same words.</param>
internal sealed record Refusal(string What, string Expected, Func<Conversation, string> Ask);

/// <summary>The device says, in due form, that it cannot measure. That is no mistake of its firmware.</summary>
internal sealed class NotMeasuringException(string message) : Exception(message);
