using CsCheck;

namespace Lab9;

internal static class Seeded
{
    /// <summary>Checks a property on the same samples in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int samples = 500)
    {
        var random = new PCG(stream: 9, seed: 1606);
        for (int i = 0; i < samples; i++)
        {
            T sample = generator.Generate(random, null, out _);
            try
            {
                property(sample);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Sample {i} failed: {Check.Print(sample)}", failure);
            }
        }
    }

    public static Gen<double> LogUniform(double low, double high) =>
        Gen.Int[0, 1_000_000_000].Select(i => low * Math.Pow(high / low, i / 1e9));
}
