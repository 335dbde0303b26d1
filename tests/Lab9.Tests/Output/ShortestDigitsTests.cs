using System.Globalization;
using System.Text;
using CsCheck;
using Lab9.Input;
using Lab9.Output;

namespace Lab9.Tests.Output;

/// <summary>The fast paths give just what .NET gives.</summary>
public class ShortestDigitsTests
{
    private static readonly Gen<double> AnyBits = Gen.Long[BitConverter.DoubleToInt64Bits(1e-13), BitConverter.DoubleToInt64Bits(1e17)].Select(BitConverter.Int64BitsToDouble);
    private static readonly Gen<double> FewDigits = Gen.Select(Gen.Int[0, 99999], Gen.Int[-16, 12], (digits, power) => double.Parse($"{digits}e{power}", CultureInfo.InvariantCulture));
    private static readonly Gen<double> FewBits = Gen.Select(Gen.Long[1, 1L << 53], Gen.Int[0, 52], Gen.Int[-70, 0], (bits, dropped, power) => Math.ScaleB(bits >> dropped, power));

    [Fact]
    public void WritingMatchesDotNet() => Gen.OneOf(AnyBits, FewDigits, FewDigits.Select(Math.BitDecrement), FewBits, Gen.Double).ForAll(
        value =>
        {
            byte[] room = new byte[ShortestDigits.MaxLength];
            Assert.Equal(value.ToString(CultureInfo.InvariantCulture), Encoding.ASCII.GetString(room, 0, ShortestDigits.Write(value, room)));
        },
        samples: 300_000);

    [Fact]
    public void ReadingMatchesDotNet() => Gen.Char["01234567890123456789."].Array[0, 18].Select(characters => new string(characters)).ForAll(
        text => Assert.Equal(
            (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected), expected),
            (NumberText.TryParse(text, out double actual), actual)),
        samples: 50_000);
}
