namespace PlateLoadSim.Rig;

/// <summary>
/// Cuts what passes over one line into exchanges, and keeps the latest. It allocates nothing after the first.
/// Bytes are heard; then the device's turn begins, in which it may measure, explain and send; then the turn ends.
/// </summary>
/// <param name="timeline">Numbers the exchanges of the whole rig.</param>
/// <param name="client">Its wrong settings are noted with each exchange.</param>
internal sealed class ExchangeLog(Timeline timeline, ClientSettings client)
{
    private const string StillGarbled = "The device still held garbled bytes from before the line was set right. Ask again.";

    /// <summary>Bytes that were lost on the device end at such a pause. What follows is the client's next try.</summary>
    private static readonly TimeSpan NextTry = TimeSpan.FromMilliseconds(40);

    private readonly ExchangeRing _ring = new();
    private RawExchange _heard;
    private RawExchange _turn;
    private TimeSpan _lastHeard;
    private bool _isDevicesTurn;
    private bool _holdsGarbledText;

    /// <summary>Whether requests are lines of text, between which terminators and blanks mean nothing.</summary>
    public bool IsText { get; set; }

    private ref RawExchange InHand => ref _isDevicesTurn ? ref _turn : ref _heard;

    private bool HasHeardNothing => _heard.Request.IsEmpty || (IsText && _heard.Reason is null && IsBlank(_heard.Request.Span));

    public void Hear(byte value, TimeSpan now)
    {
        var isNextTry = now - _lastHeard > NextTry && (_heard.Reason is not null || (!IsText && _heard.Request.IsCut));
        _lastHeard = now;
        if (isNextTry)
        {
            GiveUpOnRequest();
        }

        if (_heard.Request.IsEmpty && IsText && value is (byte)'\r' or (byte)'\n' && EndsLastRequest(value))
        {
            _ring.Last.Request.Add(value);
            return;
        }

        if (HasHeardNothing)
        {
            _heard.Stamp = Stamp(now);
        }

        _heard.Request.Add(value);
    }

    /// <summary>The device has taken the last byte, which was garbled if the client's settings are wrong enough.</summary>
    public void Taken()
    {
        _holdsGarbledText |= IsText && client.WhyGarbled is not null;
        NoteClientSettings();
    }

    /// <summary>The device has emptied its buffer.</summary>
    public void ForgetGarbledText() => _holdsGarbledText = false;

    /// <param name="length">How many of the bytes that were heard are the request, if not all.</param>
    public void BeginAnswer(int? length)
    {
        if (length < _heard.Request.Span.Length && !_heard.Request.IsCut)
        {
            GiveUpOnAllBut(length.Value);
        }

        _turn = default;
        _turn.Stamp = _heard.Stamp;
        _turn.Request = _heard.Request;
        _heard = default;
        _isDevicesTurn = true;
    }

    public void BeginUnasked(TimeSpan now) =>
        (_turn, _isDevicesTurn) = (new RawExchange { Stamp = new ExchangeStamp(0, timeline.Mechanics.Time, now) }, true);

    /// <summary>That a request is for another address counts only if no device has anything else to say.</summary>
    public void Explain(Reason reason, string? detail = null)
    {
        if (_holdsGarbledText && reason is Reason.UnknownCommand or Reason.BadArgument or Reason.BadCrc)
        {
            (reason, detail) = (Reason.WrongSpeed, StillGarbled);
        }

        ref var exchange = ref InHand;
        if (reason != Reason.OtherAddress || exchange.Reason is null)
        {
            (exchange.Reason, exchange.Detail) = (reason, detail);
        }
    }

    /// <summary>The device did not hear the last byte, because of this fault.</summary>
    public void Missed(FaultKind fault) => (_heard.Reason, _heard.Detail, _heard.Faults) = (Reason.Fault, null, FaultKinds.Of(fault));

    public void Warn(string message) => InHand.Warning = message;

    public void Measured(double value) => _turn.Measured = value;

    public void Sent(ReadOnlySpan<byte> frame)
    {
        _turn.FirstFrameLength = _turn.Reply.IsEmpty ? frame.Length : _turn.FirstFrameLength;
        _turn.Reply.Add(frame);
    }

    public void SentBanner(ReadOnlySpan<byte> bytes, TimeSpan now)
    {
        var banner = new RawExchange { Stamp = Stamp(now), Reason = Reason.Fault, Faults = FaultKinds.Of(FaultKind.Banner) };
        banner.DamagedReply.Add(bytes);
        _ring.Add(banner);
    }

    /// <summary>A byte that leaves the line while faults are at work.</summary>
    public void Delivered(byte value) => _turn.DamagedReply.Add(value);

    /// <param name="faults">Those that were at work.</param>
    public void EndTurn(FaultKinds faults)
    {
        NoteClientSettings();
        (_isDevicesTurn, _turn.Faults) = (false, faults);
        if (_turn.Reason == Reason.OtherAddress && !_turn.Reply.IsEmpty)
        {
            (_turn.Reason, _turn.Detail) = (null, null);
        }

        var isLostToFault = !faults.IsEmpty && !_turn.Reply.IsEmpty && _turn.DamagedReply.IsEmpty;
        if (isLostToFault || (!faults.IsEmpty && _turn.Reason is null))
        {
            (_turn.Reason, _turn.Detail) = (Reason.Fault, null);
        }

        if (!_turn.Request.IsEmpty)
        {
            _turn.Reason ??= _turn.Reply.IsEmpty ? Reason.NoReplyDue : null;
            _ring.Add(_turn);
        }
        else if (!_turn.Reply.IsEmpty)
        {
            KeepUnasked();
        }
    }

    /// <summary>The bytes that were heard will never be a request.</summary>
    public void GiveUpOnRequest()
    {
        if (Unfinished() is { } lost)
        {
            _ring.Add(lost);
        }

        _heard = default;
    }

    /// <param name="withUnfinished">Whether to add the bytes for whose end the device is waiting.</param>
    /// <returns>In no order.</returns>
    public List<RawExchange> Copy(bool withUnfinished)
    {
        var exchanges = _ring.Copy();
        if (withUnfinished && Unfinished() is { } unfinished)
        {
            exchanges.Add(unfinished);
        }

        return exchanges;
    }

    public void Clear()
    {
        _ring.Clear();
        _heard = default;
    }

    private static bool IsBlank(ReadOnlySpan<byte> text)
    {
        foreach (var value in text)
        {
            if ((char)value is not ('\r' or '\n' or ';' or ' '))
            {
                return false;
            }
        }

        return true;
    }

    private void NoteClientSettings()
    {
        if (client.WhyGarbled is { } why)
        {
            Explain(Reason.WrongSpeed, why);
        }
        else if (client.Mismatch is { } mismatch)
        {
            Warn(mismatch);
        }
    }

    private void GiveUpOnAllBut(int lastBytes)
    {
        var whole = _heard.Request;
        _heard.Request = default;
        _heard.Request.Add(whole.Span[..^lastBytes]);
        GiveUpOnRequest();
        _heard.Stamp = Stamp(_lastHeard);
        _heard.Request.Add(whole.Span[^lastBytes..]);
    }

    private ExchangeStamp Stamp(TimeSpan now) => new(++timeline.ExchangeCount, timeline.Mechanics.Time, now);

    private RawExchange? Unfinished() => HasHeardNothing ? null : _heard with { Reason = _heard.Reason ?? Reason.Incomplete };

    /// <summary>Such as the line feed after a carriage return that was enough for the device.</summary>
    private bool EndsLastRequest(byte value) => !_ring.IsEmpty && _ring.Last.Request.Span is [.., var last] && last != value;

    /// <summary>A frame for which a request had to wait is that request's reply.</summary>
    private void KeepUnasked()
    {
        if (!_ring.IsEmpty && _ring.Last is { Reason: Reason.NotStable, Reply.IsEmpty: true })
        {
            _ring.Last = _turn with { Stamp = _ring.Last.Stamp, Request = _ring.Last.Request };
        }
        else
        {
            _turn.Stamp = Stamp(_turn.Stamp.LineTime);
            _ring.Add(_turn);
        }
    }
}
