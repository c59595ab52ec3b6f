namespace PlateLoadSim.Ports;

internal abstract class DueItem
{
    public const int Nowhere = -1;

    public long Due { get; set; }

    public int Place { get; set; } = Nowhere;
}

/// <summary>
/// A binary heap whose items know their place, since <see cref="PriorityQueue{TElement, TPriority}"/> searches to remove one.
/// </summary>
internal sealed class DueOrder<T>
    where T : DueItem
{
    private readonly List<T> _heap = [];

    public T? First => _heap.Count > 0 ? _heap[0] : null;

    public void Add(T item, long due)
    {
        item.Due = due;
        _heap.Add(item);
        Settle(item, _heap.Count - 1);
    }

    public void Remove(T item)
    {
        if (item.Place == DueItem.Nowhere)
        {
            return;
        }

        var last = _heap[^1];
        _heap.RemoveAt(_heap.Count - 1);
        if (last != item)
        {
            Settle(last, item.Place);
        }

        item.Place = DueItem.Nowhere;
    }

    private void Settle(T item, int place)
    {
        while (place > 0 && (place - 1) / 2 is var parent && _heap[parent].Due > item.Due)
        {
            Put(_heap[parent], place);
            place = parent;
        }

        while (EarlierChild(place) is { } child && _heap[child].Due < item.Due)
        {
            Put(_heap[child], place);
            place = child;
        }

        Put(item, place);
    }

    private int? EarlierChild(int place)
    {
        var (left, right) = ((2 * place) + 1, (2 * place) + 2);
        return left >= _heap.Count ? null : right < _heap.Count && _heap[right].Due < _heap[left].Due ? right : left;
    }

    private void Put(T item, int place) => (_heap[place], item.Place) = (item, place);
}
