using System.Text;
using Lab9.Text;

namespace Lab9.Grading.Judging;

/// <summary>Compares bytes, line ends aside, and shows the difference with its white space visible.</summary>
internal static class ExactDiff
{
    private const int LinesShown = 3;
    private const int LineWidth = 100;

    /// <summary>Null if they are the same.</summary>
    public static string? Describe(byte[] expected, byte[] actual)
    {
        (string[] due, string[] printed) = (LinesOf(expected), LinesOf(actual));
        int first = due.AsSpan().CommonPrefixLength(printed);
        if (first == due.Length && first == printed.Length)
        {
            return null;
        }

        int sameAtEnd = due[first..].Reverse()
            .Zip(printed[first..].Reverse())
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        int column = first < Math.Min(due.Length, printed.Length) ? due[first].AsSpan().CommonPrefixLength(printed[first]) : 0;
        int skip = column < LineWidth - 10 ? 0 : column - 20;
        return $"The output differs from line {first + 1}, column {column + 1} (- expected, + actual; · space, → tab, ¶ line end):"
            + Show('-', due[first..^sameAtEnd], skip) + Show('+', printed[first..^sameAtEnd], skip);
    }

    // Latin-1 keeps a character a byte, so that invalid UTF-8 is compared too. Each line keeps its end.
    private static string[] LinesOf(byte[] output)
    {
        string[] lines = Encoding.Latin1.GetString(output).Replace("\r\n", "\n").Replace('\r', '\n').Split('\n');
        return [.. lines[..^1].Select(line => line + "\n"), .. lines[^1..].Where(line => line.Length > 0)];
    }

    private static string Show(char sign, string[] lines, int skip)
    {
        string Shown(string line, int index) => index == 0 && skip > 0 ? "..." + Visible(line[skip..]) : Visible(line);

        IEnumerable<string> shown = lines.Take(LinesShown).Select(Shown);
        IEnumerable<string> marked = lines.Length > LinesShown ? shown.Append("...") : shown;
        return string.Concat(marked.Select(line => $"\n{sign} {line}"));
    }

    private static string Visible(string line)
    {
        string text = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(line));
        string marked = text.Replace(' ', '·').Replace('\t', '→').Replace('\n', '¶').Replace("\uFEFF", "<BOM>");
        return PlainText.Excerpt(marked, LineWidth);
    }
}
