namespace Lab9;

/// <summary>Bad usage or unreadable input. The message is for the user, and names the cause.</summary>
internal sealed class UsageException(string message) : Exception(message);
