namespace PlateLoadSim.Formats.Ags;

/// <summary>An edition of the AGS4 dictionary.</summary>
public enum AgsVersion
{
    /// <summary>4.0.3.</summary>
    V403,

    /// <summary>4.0.4.</summary>
    V404,

    /// <summary>4.1.</summary>
    V41,

    /// <summary>4.1.1, which is written unless another is asked for.</summary>
    V411,

    /// <summary>4.2.</summary>
    V42,
}

internal static class AgsVersions
{
    public const AgsVersion Default = AgsVersion.V411;

    /// <summary>As TRAN_AGS has them, in the order of <see cref="AgsVersion"/>.</summary>
    public static string[] Names { get; } = ["4.0.3", "4.0.4", "4.1", "4.1.1", "4.2"];

    public static string Name(this AgsVersion version) => Names[(int)version];

    /// <summary>Files of the first edition often say 4.0.</summary>
    public static AgsVersion? Parse(string text) =>
        text == "4.0" ? AgsVersion.V403 : Array.IndexOf(Names, text) is >= 0 and var index ? (AgsVersion)index : null;
}
