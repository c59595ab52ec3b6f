namespace PlateLoadSim.Engine;

/// <summary>How a figure appears in a finding.</summary>
internal sealed class PrintedUnit(string format)
{
    public static readonly PrintedUnit Number = new("0.###");
    public static readonly PrintedUnit Millimetres = new("0.### 'mm'");
    public static readonly PrintedUnit Metres = new("0.### 'm'");
    public static readonly PrintedUnit Kilonewtons = new("0.## 'kN'");
    public static readonly PrintedUnit Megapascals = new("0.#### 'MN/m²'");
    public static readonly PrintedUnit Resolution = new("0.###### 'MN/m²'");
    public static readonly PrintedUnit Seconds = new("0.# 's'");
    public static readonly PrintedUnit Percent = new("0.### '%'");
    public static readonly PrintedUnit Celsius = new("0.# '°C'");
    public static readonly PrintedUnit MillimetresPerMinute = new("0.### 'mm/min'");

    public Phrase Print(double value) =>
        new(value.ToString(format, Phrase.Numbers(Language.English)), value.ToString(format, Phrase.Numbers(Language.German)));
}
