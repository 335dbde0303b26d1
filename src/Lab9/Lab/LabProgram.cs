using Lab9.Shell;
using Lab9.Text;
using static Lab9.Lab.PipeFriction;

namespace Lab9.Lab;

/// <summary>The finished lab: its table and its main loop.</summary>
internal sealed class LabProgram(Terminal terminal)
{
    public const int Rows = 15;

    private readonly TextOutput output = terminal.Output;

    /// <summary>Part VII: the handout's main.</summary>
    public void Run()
    {
        const double rho = 998.2;         // water at 20 °C, kg/m³
        const double mu = 1.002e-3;       // N·s/m²
        const double roughnessMm = 0.045; // commercial steel
        const double epsilon = roughnessMm / 1000;

        var loop = new SentinelLoop(terminal, "Enter flow velocity and distance (-1 -1 to terminate): ", 2, sentinel: -1);
        while (loop.Ask() is [double V, double L])
        {
            if (V == -1 && L == -1)
            {
                break;
            }

            if (V < 0 || L < 0)
            {
                loop.Ignore("velocity and distance must not be negative");
            }
            else if (Overflows(V, L, rho, mu, epsilon))
            {
                loop.Ignore("the pressure drop overflows");
            }
            else
            {
                PrintTable(V, L, rho, mu, epsilon);
            }
        }
    }

    /// <summary>Part VI: the pressure drop for diameters from 0.05 m to 0.75 m.</summary>
    public void PrintTable(double V, double L, double rho, double mu, double epsilon)
    {
        output.WriteLine();
        output.WriteLine("   Diameter (m)       Pressure Drop (Pa)");
        output.WriteLine("--------------------------------------------");

        for (int i = 0; i < Rows; i++)
        {
            double D = Diameter(i);
            double loss = CalcPressureLoss(V, L, D, rho, mu, epsilon);

            output.WriteFixed(D, width: 12, decimals: 2);
            if (loss == -1)
            {
                output.Write("                ********");
            }
            else
            {
                output.WriteFixed(loss, width: 24, decimals: 1);
            }

            output.WriteLine();
        }

        output.WriteLine();
    }

    public static double Diameter(int row) => (row + 1) * 0.05;

    // Asked first, so that no table is left half printed. Only enormous inputs need the trial.
    private static bool Overflows(double V, double L, double rho, double mu, double epsilon)
    {
        bool enormous = V > 1e50 || L > 1e50;
        for (int i = 0; enormous && i < Rows; i++)
        {
            if (!double.IsFinite(CalcPressureLoss(V, L, Diameter(i), rho, mu, epsilon)))
            {
                return true;
            }
        }

        return false;
    }
}
