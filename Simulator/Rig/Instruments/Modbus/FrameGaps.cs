using PlateLoadSim.Ports;

namespace PlateLoadSim.Rig;

/// <summary>
/// Finds breaches of RTU's rule that silence, and only silence, separates frames. The times at which bytes are read can be late, so it
/// draws only conclusions that lateness cannot produce. Two frames that are read together may have been sent far apart, so they are held
/// against a client only if it owed the first one the time for a reply.
/// </summary>
internal sealed class FrameGaps(Wiring wiring)
{
    private const double CharactersOfSilence = 3.5;

    /// <summary>The port is read between two looks, so the second one proves that nothing was waiting there.</summary>
    private const int LooksToEndFrame = 2;

    /// <summary>The gap above 19200 baud.</summary>
    private static readonly TimeSpan ShortestGap = TimeSpan.FromMilliseconds(1.75);

    /// <summary>Two looks outlast the 16 ms for which a USB converter holds bytes back.</summary>
    private static readonly TimeSpan ShortestLook = TimeSpan.FromMilliseconds(10);

    private int _looks;
    private bool _followsOwnRequest;

    public TimeSpan Gap { get; } = TimeSpan.Max(wiring.Setup.Protocol.Line.ByteTime * CharactersOfSilence, ShortestGap);

    public TimeSpan LookEvery => TimeSpan.Max(Gap, ShortestLook);

    /// <summary>
    /// Whether a frame began too soon after a reply. The reply left no sooner than it was due, and the byte was sent no later than it
    /// was read, so the pause that is measured here is at least as long as the one that the client kept.
    /// </summary>
    /// <param name="now">When the frame's first byte had arrived.</param>
    /// <param name="lastHeard">When the byte before it had.</param>
    public bool FollowsReplyTooSoon(TimeSpan now, TimeSpan lastHeard)
    {
        if (wiring.Socket.ReplyEnd is not { } replyEnd || replyEnd < lastHeard)
        {
            return false;
        }

        var skipsReply = _followsOwnRequest && now - lastHeard < Gap;
        var pause = now - wiring.Socket.ByteTime - replyEnd;
        return skipsReply || (pause > TimeSpan.Zero && pause < Gap);
    }

    /// <summary>The last byte ended a request for this device.</summary>
    public void NoticeOwnRequest() => _followsOwnRequest = true;

    public void NoticeByte() => (_looks, _followsOwnRequest) = (0, false);

    /// <summary>Looks at a line on which a frame is unfinished.</summary>
    /// <returns>Whether the line has certainly been silent for so long that the frame is over.</returns>
    public bool HasFrameEnded()
    {
        _looks = wiring.Socket.IsReceiving ? 0 : _looks + 1;
        return _looks >= LooksToEndFrame;
    }
}
