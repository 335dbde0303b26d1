using Lab9.Hydraulics;

namespace Lab9.Benchmarks;

/// <summary>The exact root at points spread over the turbulent part of the Moody chart.</summary>
public class ColebrookBenchmarks
{
    private const int UsualPoints = 100_000;

    private readonly double[] reynolds, roughness, factors;

    public ColebrookBenchmarks()
        : this(UsualPoints)
    {
    }

    internal ColebrookBenchmarks(int points)
    {
        var random = new Random(1606);
        factors = new double[points];
        reynolds = [.. factors.Select(_ => 4000 * Math.Pow(25000, random.NextDouble()))];
        roughness = [.. factors.Select(_ => 1e-6 * Math.Pow(50000, random.NextDouble()))];
    }

#if !NATIVE
    [BenchmarkDotNet.Attributes.Benchmark(OperationsPerInvoke = UsualPoints, Baseline = true)]
    public void Scalar()
    {
        for (int i = 0; i < factors.Length; i++)
        {
            factors[i] = Colebrook.FrictionFactor(reynolds[i], roughness[i]);
        }
    }

    [BenchmarkDotNet.Attributes.Benchmark(OperationsPerInvoke = UsualPoints)]
#endif
    public void Span() => Colebrook.FrictionFactors(reynolds, roughness, factors);
}
