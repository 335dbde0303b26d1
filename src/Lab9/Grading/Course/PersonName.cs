using System.Globalization;
using System.Text;

namespace Lab9.Grading.Course;

/// <summary>Compares names as sites and people write them: in any order, letter case and punctuation, with or without accents.</summary>
internal static class PersonName
{
    // The runtime is built without the tables that would take an accent off a letter.
    private const string Accented = "àáâãäåāăąçćčďèéêëēėęěğìíîïīłñńňòóôõöøōőřśşšţťùúûüūůűýÿźżž";
    private const string Plain = "aaaaaaaaacccdeeeeeeeegiiiiilnnnoooooooorsssttuuuuuuuyyzzz";

    /// <summary>The same for "Lee, Zoë" and "zoe lee". It is empty for a name with no letter or digit.</summary>
    public static string Key(string name) => string.Join(' ', Words(name).Order(StringComparer.Ordinal));

    public static bool ShareAWord(string one, string other) => Words(one).Intersect(Words(other)).Any();

    private static string[] Words(string name)
    {
        var letters = new StringBuilder();
        foreach (char character in name.ToLowerInvariant())
        {
            bool isDropped = character is '\'' or '’' || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;
            bool isInAWord = char.IsLetterOrDigit(character) || char.IsSurrogate(character);
            int accented = Accented.IndexOf(character);
            if (!isDropped)
            {
                letters.Append(accented >= 0 ? Plain[accented] : isInAWord ? character : ' ');
            }
        }

        return letters.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
