namespace PlateLoadSim.Engine;

/// <summary>Marks a record as simulated, with what it takes to repeat it.</summary>
/// <param name="Seed">The seed of all noise.</param>
/// <param name="Ground">The ground's name.</param>
public sealed record Simulation(long Seed, string Ground);
