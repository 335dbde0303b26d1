using Lab9.Text;

namespace Lab9.Output;

internal static class Html
{
    /// <summary>Someone else's text as the content of an element. Line ends and tabs stay; other control characters are spelt out.</summary>
    public static string Escape(string text)
    {
        static string Printable(string line) => string.Join('\t', line.Split('\t').Select(PlainText.Printable));

        string printable = string.Join('\n', text.Split('\n').Select(Printable));
        return printable.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
    }
}
