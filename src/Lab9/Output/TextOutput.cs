using System.Buffers;
using System.Globalization;
using System.Text.Unicode;

namespace Lab9.Output;

/// <summary>Buffered UTF-8 text with <c>\n</c> line ends, the same on every system.</summary>
internal sealed class TextOutput(Stream stream, int capacity = 64 * 1024) : IBufferWriter<byte>
{
    private byte[] buffer = GC.AllocateUninitializedArray<byte>(capacity);
    private int used;

    public void Write(ReadOnlySpan<char> text)
    {
        while (true)
        {
            OperationStatus status = Utf8.FromUtf16(text, buffer.AsSpan(used), out int read, out int written);
            used += written;
            if (status == OperationStatus.Done)
            {
                return;
            }

            text = text[read..];
            Flush();
        }
    }

    public void WriteLine(ReadOnlySpan<char> text)
    {
        Write(text);
        WriteLine();
    }

    public void WriteLine() => WriteAscii('\n');

    public void WriteAscii(char character)
    {
        GetSpan(1)[0] = (byte)character;
        used++;
    }

    /// <summary>Like C's <c>%*.*f</c>, except that a figure too wide for its column keeps one space before it.</summary>
    public void WriteFixed(double value, int width, int decimals)
    {
        Span<byte> room = GetSpan(width + NumberFormat.MaxFixedLength);
        used += NumberFormat.Fixed(value, width, decimals, room);
    }

    /// <summary>The fewest digits that read back as the same double.</summary>
    public void WriteExact(double value)
    {
        value.TryFormat(GetSpan(32), out int length, default, CultureInfo.InvariantCulture);
        used += length;
    }

    public void Flush()
    {
        // Emptied first, so that a write that failed is not tried again.
        int count = used;
        used = 0;
        if (count > 0)
        {
            stream.Write(buffer, 0, count);
            stream.Flush();
        }
    }

    public void Advance(int count) => used += count;

    public Memory<byte> GetMemory(int sizeHint)
    {
        MakeRoom(Math.Max(sizeHint, 1));
        return buffer.AsMemory(used);
    }

    public Span<byte> GetSpan(int sizeHint)
    {
        MakeRoom(Math.Max(sizeHint, 1));
        return buffer.AsSpan(used);
    }

    private void MakeRoom(int count)
    {
        if (buffer.Length - used < count)
        {
            Flush();
            buffer = buffer.Length < count ? new byte[count] : buffer;
        }
    }
}
