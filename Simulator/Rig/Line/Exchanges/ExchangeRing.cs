namespace PlateLoadSim.Rig;

/// <summary>The latest exchanges. Problems are kept for longer, so that a client that polls fast does not flush them out.</summary>
internal sealed class ExchangeRing
{
    public const int MostExchanges = 200;
    public const int MostEarlierProblems = 50;

    private RawExchange[]? _latest;
    private RawExchange[]? _earlierProblems;
    private long _added;
    private long _problemsMoved;

    public bool IsEmpty => _added == 0;

    public ref RawExchange Last => ref _latest![(_added - 1) % MostExchanges];

    /// <summary>The room is taken with the first, since most lines of a study or a lesson never carry a byte.</summary>
    public void Add(in RawExchange exchange)
    {
        _latest ??= NewRoom(MostExchanges);
        _earlierProblems ??= NewRoom(MostEarlierProblems);
        ref var oldest = ref _latest[_added++ % MostExchanges];
        if (oldest.IsProblem)
        {
            _earlierProblems[_problemsMoved++ % MostEarlierProblems] = oldest;
        }

        oldest = exchange;
    }

    /// <returns>In no order.</returns>
    public List<RawExchange> Copy() =>
    [
        .. _earlierProblems.AsSpan(0, (int)Math.Min(_problemsMoved, MostEarlierProblems)),
        .. _latest.AsSpan(0, (int)Math.Min(_added, MostExchanges)),
    ];

    public void Clear()
    {
        _latest.AsSpan().Clear();
        (_added, _problemsMoved) = (0, 0);
    }

    /// <summary>Pinned, since every port would stand still while the collector copied the logs of a thousand rigs.</summary>
    private static RawExchange[] NewRoom(int exchanges) => GC.AllocateArray<RawExchange>(exchanges, pinned: true);
}
