using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

/// <summary>A serial connection begins to read as it writes a request, which must neither lose a byte nor keep a stale one.</summary>
internal sealed class EarlyReadTests
{
    [Test]
    public void A_reply_can_be_read_in_pieces()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();

        client.WriteRequest("abcde"u8);

        Assert.That((client.ReadText(2), client.ReadText(3)), Is.EqualTo(("ab", "cde")));
    }

    [Test]
    public void A_reply_longer_than_the_early_read_arrives_whole()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        byte[] request = [.. Enumerable.Range(0, 2000).Select(number => (byte)(number % 251))];

        client.WriteRequest(request);

        Assert.That(client.ReadExactly(request.Length), Is.EqualTo(request));
    }

    [Test]
    public void A_reply_that_comes_after_a_timeout_is_given_to_the_next_read()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        device.Habit = _ => { };

        client.WriteRequest("?"u8);
        var inTime = client.Read(new byte[8], TimeSpan.FromMilliseconds(5));
        device.Port.Send("late"u8);

        Assert.That((inTime, client.ReadText(4)), Is.EqualTo((0, "late")));
    }

    [Test]
    public void Discarding_drops_the_rest_of_a_reply()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        client.WriteRequest("stale"u8);
        client.ReadText(1);

        client.DiscardInput();
        client.WriteRequest("fresh"u8);

        Assert.That(client.ReadText(5), Is.EqualTo("fresh"));
    }

    [Test]
    public void A_read_that_was_given_up_takes_nothing_of_the_next_reply()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        device.Habit = request => device.Port.Send([.. request.ToArray().Where(letter => letter != '-')]);
        client.WriteRequest("-"u8);

        client.DiscardInput();
        client.WriteRequest("fresh"u8);

        Assert.That(client.ReadText(5), Is.EqualTo("fresh"));
    }

    [Test]
    public void A_cable_pulled_before_the_reply_is_an_error()
    {
        using var device = TestDevice.On(Transport.Pty);
        using var client = device.Port.Connect();
        device.Habit = _ => { };
        client.WriteRequest("?"u8);

        device.Port.Unplug();

        Assert.That(() => client.ReadText(1), Throws.TypeOf<IOException>().With.Message.Contains("the port is gone"));
    }
}
