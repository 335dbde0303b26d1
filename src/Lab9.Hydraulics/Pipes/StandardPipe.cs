namespace Lab9.Hydraulics;

/// <summary>A steel pipe of ASME B36.10, from NPS 1/8 to 24.</summary>
public sealed class StandardPipe
{
    // In inches: nominal size, outside diameter, and the walls of schedules 40 and 80.
    private static readonly (double Nominal, double Outside, double Wall40, double Wall80)[] Sizes =
    [
        (0.125, 0.405, 0.068, 0.095),
        (0.25, 0.540, 0.088, 0.119),
        (0.375, 0.675, 0.091, 0.126),
        (0.5, 0.840, 0.109, 0.147),
        (0.75, 1.050, 0.113, 0.154),
        (1, 1.315, 0.133, 0.179),
        (1.25, 1.660, 0.140, 0.191),
        (1.5, 1.900, 0.145, 0.200),
        (2, 2.375, 0.154, 0.218),
        (2.5, 2.875, 0.203, 0.276),
        (3, 3.500, 0.216, 0.300),
        (3.5, 4.000, 0.226, 0.318),
        (4, 4.500, 0.237, 0.337),
        (5, 5.563, 0.258, 0.375),
        (6, 6.625, 0.280, 0.432),
        (8, 8.625, 0.322, 0.500),
        (10, 10.750, 0.365, 0.594),
        (12, 12.750, 0.406, 0.688),
        (14, 14.000, 0.438, 0.750),
        (16, 16.000, 0.500, 0.844),
        (18, 18.000, 0.562, 0.938),
        (20, 20.000, 0.594, 1.031),
        (24, 24.000, 0.688, 1.219),
    ];

    private static readonly IReadOnlyList<StandardPipe> Schedule40 = [.. Sizes.Select(size => new StandardPipe(size.Nominal, size.Outside - 2 * size.Wall40))];
    private static readonly IReadOnlyList<StandardPipe> Schedule80 = [.. Sizes.Select(size => new StandardPipe(size.Nominal, size.Outside - 2 * size.Wall80))];

    private StandardPipe(double nominalSize, double insideInches) => (NominalSize, InsideDiameter) = (nominalSize, Math.Round(insideInches * 1000) * 254 / 1e7);

    /// <summary>The nominal pipe size (NPS): a name, not a measurement.</summary>
    public double NominalSize { get; }

    /// <summary>In metres. NPS 2 of schedule 40 has 0.0525018.</summary>
    public double InsideDiameter { get; }

    /// <summary>The pipes of schedule 40 or 80, smallest first.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is another schedule.</exception>
    public static IReadOnlyList<StandardPipe> OfSchedule(int schedule) => schedule switch
    {
        40 => Schedule40,
        80 => Schedule80,
        _ => throw new ArgumentOutOfRangeException(nameof(schedule), schedule, "Must be 40 or 80."),
    };
}
