using Lab9.Input;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Lab;

/// <summary>What the three loops share: prompt, read <paramref name="count"/> numbers, turn away bad ones.</summary>
internal sealed class SentinelLoop(Terminal terminal, string prompt, int count, double sentinel)
{
    private readonly NumberReader reader = new(
        new LineReader(terminal.Input, terminal.Output.Flush), count, sentinel, terminal.Report);

    /// <summary>Prompts until it has its numbers. Returns null at the end of the input.</summary>
    public double[]? Ask()
    {
        while (true)
        {
            terminal.Output.Write(prompt);
            if (!reader.Read())
            {
                return null;
            }

            if (reader.Fault is null)
            {
                return reader.Numbers;
            }

            Reject(reader.Fault);
        }
    }

    /// <summary>Turns away the numbers that <see cref="Ask"/> last returned.</summary>
    public void Ignore(string cause) => Reject($"{cause} (got {NumberText.List(reader.Numbers)})");

    /// <summary>Prints a result with six significant digits, as C++ does by default.</summary>
    public void Answer(string name, double value)
    {
        if (double.IsFinite(value))
        {
            terminal.Output.WriteLine($"{name}: {NumberFormat.General(value)}");
        }
        else
        {
            Ignore("the result overflows");
        }
    }

    private void Reject(string cause)
    {
        terminal.Output.WriteLine("Invalid data ignored.");
        terminal.Report($"line {reader.LineNumber}: {cause}");
    }
}
