namespace PlateLoadSim.Rig;

/// <summary>Watches a line, for traces and monitors. It is called under the rig's lock, so it must be quick.</summary>
internal interface ILineObserver
{
    void Saw(Direction direction, ReadOnlySpan<byte> bytes);
}

internal enum Direction
{
    ToDevice,
    ToHost,
}
