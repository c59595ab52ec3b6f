// The tests mostly wait for the tool, so several fixtures run at once. They must share no port number, file or state of the process.
[assembly: Parallelizable(ParallelScope.Fixtures)]
[assembly: LevelOfParallelism(4)]
