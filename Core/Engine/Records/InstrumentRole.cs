namespace PlateLoadSim.Engine;

/// <summary>What an instrument does on the rig.</summary>
public enum InstrumentRole
{
    /// <summary>Measures the contact arm's movement.</summary>
    Gauge,

    /// <summary>Measures the force between piston and plate.</summary>
    LoadCell,

    /// <summary>Measures the oil pressure in the jack.</summary>
    Pressure,

    /// <summary>Works the jack.</summary>
    Pump,

    /// <summary>The force gauge against which the load cell is calibrated (Annex A.3.1).</summary>
    Reference,
}
