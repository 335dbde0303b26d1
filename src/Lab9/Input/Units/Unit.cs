namespace Lab9.Input.Units;

/// <summary>A unit: SI = (value − Zero) · Times / Per. The ratio stays whole so that 45 µm is exactly 4.5e-5.</summary>
/// <param name="Spellings">Parted by spaces; the first is the one shown.</param>
/// <param name="Times">The numerator.</param>
/// <param name="Per">The denominator.</param>
/// <param name="Zero">Its reading at the SI zero.</param>
internal sealed record Unit(string Spellings, double Times = 1, double Per = 1, double Zero = 0)
{
    public string Name { get; } = Spellings.Split(' ')[0];

    public double ToSi(double value) => (value - Zero) * Times / Per;

    public double FromSi(double value) => value * Per / Times + Zero;
}
