namespace PlateLoadSim.Reports;

/// <summary>The parts of a test report that depend on what the test determines.</summary>
internal interface IResultSection
{
    Headlines Headlines();

    Chart Chart();

    IEnumerable<Block> Evaluation();
}
