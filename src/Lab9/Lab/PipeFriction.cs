namespace Lab9.Lab;

/// <summary>The handout's three calculations, with its names. Everything is in SI units.</summary>
internal static class PipeFriction
{
    /// <summary>Part I: the friction factor, by successive approximation. NaN if it never settles.</summary>
    public static double CalcFrictionFactor(double R, double D, double epsilon)
    {
        double f = 0.3164 * Math.Pow(R, -0.25); // Blasius gives the first guess

        // A real pipe needs fewer than ten passes. The limit stops nonsense from looping for ever.
        for (int pass = 0; pass < 1000; pass++)
        {
            double previous = f;
            double bracket = 2 * Math.Log10(epsilon / D / 3.7 + 2.51 / (R * Math.Sqrt(previous)));
            f = 1 / (bracket * bracket);

            if (Math.Abs(f - previous) <= 0.000001)
            {
                return f;
            }
        }

        return double.NaN;
    }

    /// <summary>Part II: the Reynolds number.</summary>
    public static double CalcReynolds(double rho, double V, double D, double mu)
    {
        return rho * V * D / mu;
    }

    /// <summary>Part IV: the pressure loss in pascals, or -1 where the friction formula is not valid.</summary>
    public static double CalcPressureLoss(double V, double L, double D, double rho, double mu, double epsilon)
    {
        double R = CalcReynolds(rho, V, D, mu);
        if (R < 3500)
        {
            return -1;
        }

        double f = CalcFrictionFactor(R, D, epsilon);
        return f * (L / D) * rho * (V * V / 2);
    }
}
