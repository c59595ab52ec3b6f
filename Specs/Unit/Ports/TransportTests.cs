using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

/// <summary>What every transport promises.</summary>
[TestFixture(Transport.Memory)]
[TestFixture(Transport.Pty)]
[TestFixture(Transport.Tcp)]
[TestFixture(Transport.Rfc2217)]
internal sealed class TransportTests(Transport transport)
{
    [Test]
    public void Every_byte_value_passes_unchanged_both_ways()
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();
        byte[] all = [.. Enumerable.Range(0, 256).Select(value => (byte)value), 255, 255, 13, 0];

        client.Write(all);

        Assert.That(client.ReadExactly(all.Length), Is.EqualTo(all));
    }

    [Test]
    public void A_client_gets_what_is_sent_the_instant_that_it_has_connected_and_nothing_from_before()
    {
        using var device = TestDevice.On(transport);
        for (var i = 0; i < 20; i++)
        {
            device.Port.Send("stale"u8);
            using var client = device.Port.Connect();
            device.Port.Send("fresh"u8);

            Assert.That(client.ReadText(5), Is.EqualTo("fresh"));
        }
    }

    [Test]
    public void A_burst_larger_than_the_systems_buffers_arrives_whole()
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();
        var burst = new byte[300_000];
        new Random(1).NextBytes(burst);

        foreach (var piece in burst.Chunk(1000))
        {
            device.Port.Send(piece);
        }

        Assert.That(client.ReadExactly(burst.Length).SequenceEqual(burst));
    }

    [Test]
    public void A_long_request_arrives_whole([Values(1023, 1024, 50_000)] int length)
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();
        var heard = 0;
        device.Habit = bytes => heard += bytes.Length;

        client.Write(new byte[length]);

        Talk.Until(() => heard == length);
    }

    [Test]
    public void A_client_that_never_reads_blocks_nothing_and_leaves_nothing_for_the_next()
    {
        using var device = TestDevice.On(transport);
        var piece = new byte[64 * 1024];
        using (device.Port.Connect())
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 500; i++)
            {
                device.Port.Send(piece);
            }

            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(4 * ByteQueue.Limit));
        }

        Talk.Until(() => !device.Port.HasClient);
        using var next = device.Port.Connect();
        Assert.That(next.Ask("hello"), Is.EqualTo("hello"));
    }

    [Test]
    public void A_read_of_a_silent_line_ends_empty()
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();

        Assert.That(client.Read(new byte[8], TimeSpan.Zero), Is.Zero);
        Assert.That(client.Read(new byte[8], TimeSpan.FromMilliseconds(20)), Is.Zero);
    }

    [Test]
    public void Discarding_drops_what_has_arrived()
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();
        device.Port.Send("old"u8);
        Assert.That(client.ReadText(1), Is.EqualTo("o"));

        client.DiscardInput();

        Assert.That(client.Ask("new"), Is.EqualTo("new"));
    }

    [Test]
    public void Unplugging_fails_the_client_until_it_opens_the_port_again()
    {
        using var device = TestDevice.On(transport);
        using (var client = device.Port.Connect())
        {
            device.Port.Unplug();

            Assert.That(() => client.Ask("anyone?"), Throws.InstanceOf<IOException>().With.Message.Contains(client.Name));
            Assert.That(device.Port.Connect, Throws.InstanceOf<IOException>());
        }

        device.Port.Replug();
        using var again = device.Port.Connect();
        Assert.That(again.Ask("back"), Is.EqualTo("back"));
    }

    [Test]
    public void A_reply_allocates_nothing_on_the_ports_thread()
    {
        using var device = TestDevice.On(transport);
        using var client = device.Port.Connect();
        var (totals, count) = (new long[200], 0);
        device.Habit = bytes =>
        {
            totals[count++] = GC.GetAllocatedBytesForCurrentThread();
            device.Port.Send(bytes);
        };
        var reply = new byte[1];

        for (var i = 0; i < totals.Length; i++)
        {
            client.Write("?"u8);
            client.Read(reply, Talk.Patience);
        }

        // The median, because other tests' ports share the thread.
        Assert.That(totals.Zip(totals.Skip(1), (before, after) => after - before).Order().ElementAt(totals.Length / 2), Is.Zero);
        Assert.That(count, Is.EqualTo(totals.Length));
    }
}
