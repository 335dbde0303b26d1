using System.Diagnostics;
using System.Numerics;
using Lab9.Benchmarks;

// "stopwatch" times the span call just as peers/clamond.py times numba, and works in a native build too.
if (args is ["stopwatch", ..])
{
    foreach (int points in new[] { 100_000, 1_000_000 })
    {
        var work = new ColebrookBenchmarks(points);
        double[] times = [.. Enumerable.Range(0, 200_000_000 / points).Select(_ => Time(work.Span)).Order()];
        Console.WriteLine($"lab9, {64 * Vector<double>.Count}-bit vectors, {points} points: {times[times.Length / 2] / points:F2} ns a point");
    }

    return;
}

#if !NATIVE
BenchmarkDotNet.Running.BenchmarkRunner.Run<ColebrookBenchmarks>(args: ["--inProcess", .. args]);
#endif

static double Time(Action work)
{
    long start = Stopwatch.GetTimestamp();
    work();
    return Stopwatch.GetElapsedTime(start).TotalNanoseconds;
}
