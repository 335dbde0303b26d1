using Lab9.Grading.Running;

namespace Lab9.Grading.Compiling;

/// <summary>What it takes to build and run submissions.</summary>
internal sealed record Bench(Compiler Compiler, Workers Workers, RunLimits Limits);
