using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

/// <summary>One thread serves all ports, and none of them can spoil it for the others.</summary>
[TestFixture(Transport.Pty)]
[TestFixture(Transport.Tcp)]
[TestFixture(Transport.Rfc2217)]
internal sealed class SharedThreadTests(Transport transport)
{
    [Test]
    public void A_device_that_throws_stops_neither_its_port_nor_another()
    {
        using var broken = TestDevice.On(transport);
        using var sound = TestDevice.On(transport);
        using var first = broken.Port.Connect();
        using var second = sound.Port.Connect();
        broken.Habit = _ =>
        {
            broken.Habit = null;
            throw new InvalidOperationException("A bug in a device.");
        };

        first.Write("!"u8);
        Talk.Until(() => broken.Habit is null);

        Assert.That((first.Ask("one"), second.Ask("two")), Is.EqualTo(("one", "two")));
    }

    [Test]
    public async Task A_flood_on_one_port_leaves_another_answering()
    {
        using var flooded = TestDevice.On(transport);
        using var sound = TestDevice.On(transport);
        using var flooder = flooded.Port.Connect();
        using var client = sound.Port.Connect();
        using var enough = new CancellationTokenSource();
        var heard = 0L;
        flooded.Habit = bytes => Interlocked.Add(ref heard, bytes.Length);
        var flood = Task.Factory.StartNew(
            () =>
            {
                var noise = new byte[16 * 1024];
                while (!enough.IsCancellationRequested)
                {
                    flooder.Write(noise);
                }
            },
            TaskCreationOptions.LongRunning);
        Talk.Until(() => Interlocked.Read(ref heard) > 100_000);

        var replies = Enumerable.Range(0, 20).Select(_ => client.Ask("ping")).ToList();
        await enough.CancelAsync();
        await flood;

        Assert.That(replies, Is.All.EqualTo("ping"));
    }
}
