using PlateLoadSim.Specs.Benchmarks;

// With no argument every benchmark runs; otherwise those whose names contain one of the arguments.
var benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Where(type => args.Length == 0 || args.Any(word => type.Name.Contains(word, StringComparison.OrdinalIgnoreCase)))
    .OrderBy(type => type.Name, StringComparer.Ordinal);

Console.WriteLine("| Figure | Measured | Target |");
Console.WriteLine("|---|---|---|");
foreach (var type in benchmarks)
{
    foreach (var figure in ((IBenchmark)Activator.CreateInstance(type)!).Measure())
    {
        Console.WriteLine($"| {figure.Name} | {figure.Measured} | {figure.Target} |");
    }
}
