using System.Text.RegularExpressions;
using PlateLoadSim.Bench;

namespace PlateLoadSim.Certification;

/// <summary>A protocol whose reading is one line of text.</summary>
/// <param name="request">With its terminator.</param>
/// <param name="replyEnd">The reply's terminator.</param>
/// <param name="reading">The form of a reading, with the groups <c>decimals</c> and <c>unit</c> where it has them.</param>
/// <param name="error">The form of the replies by which it says that it cannot measure.</param>
/// <param name="sizeOf">One whole unit in mm or kN, given the unit and the number of decimals.</param>
internal sealed class TextDialect(string request, string replyEnd, string reading, string error, Func<string, int, double?> sizeOf) : Dialect
{
    public override double? Read(Conversation device)
    {
        var reply = device.Ask(request, replyEnd);
        if (Regex.IsMatch(reply, $@"\A(?:{error})\z"))
        {
            throw new NotMeasuringException($"answered \"{reply}\"");
        }

        var fields = Regex.Match(reply, $@"\A{reading}\z") is { Success: true } match
            ? match.Groups
            : throw BadReplyException.Garbled(reply + replyEnd);
        return sizeOf(fields["unit"].Value, fields["decimals"].Length) / Math.Pow(10, fields["decimals"].Length);
    }
}

/// <summary>A protocol whose frames leave nothing open, so that its driver can judge them.</summary>
internal sealed class DriverDialect(Driver driver, Func<Conversation, double?> step) : Dialect
{
    public override double? Read(Conversation device)
    {
        try
        {
            driver.Read(device);
        }
        catch (BadReplyException e) when (e.Advice is not null)
        {
            throw new NotMeasuringException(e.Message);
        }

        return step(device);
    }
}
