namespace PlateLoadSim.Engine;

/// <summary>The languages of findings and reports.</summary>
public enum Language
{
    /// <summary>English, with a decimal point.</summary>
    English,

    /// <summary>German, with a decimal comma.</summary>
    German,
}
