namespace Lab9.Text;

/// <summary>Bad usage or unreadable input. The message is for the user, and names the cause.</summary>
internal class UsageException(string message) : Exception(message)
{
    /// <summary>Runs a read, and puts the option, line or column that it concerns before any error.</summary>
    public static T About<T>(string subject, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UsageException error)
        {
            throw new UsageException($"{subject}: {error.Message}");
        }
    }

    /// <summary>The same, for a check that gives no value.</summary>
    public static void About(string subject, Action check) => About(subject, () =>
    {
        check();
        return true;
    });
}
