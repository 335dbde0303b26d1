using Lab9.Input.Units;
using Lab9.Pipes.Inputs;
using Lab9.Text;
using UnitsNet;
using UnitsNet.Units;

namespace Lab9.Tests.Input;

public class UnitTests
{
    // Each of our units, in order, as UnitsNet knows it.
    private static readonly Dictionary<Dimension, Enum[]> Peers = new()
    {
        [Dimension.Length] = [LengthUnit.Meter, LengthUnit.Millimeter, LengthUnit.Centimeter, LengthUnit.Kilometer, LengthUnit.Micrometer, LengthUnit.Inch, LengthUnit.Foot, LengthUnit.Yard, LengthUnit.Mile],
        [Dimension.Velocity] = [SpeedUnit.MeterPerSecond, SpeedUnit.CentimeterPerSecond, SpeedUnit.MillimeterPerSecond, SpeedUnit.KilometerPerHour, SpeedUnit.FootPerSecond, SpeedUnit.FootPerMinute, SpeedUnit.MilePerHour],
        [Dimension.Flow] =
        [
            VolumeFlowUnit.CubicMeterPerSecond, VolumeFlowUnit.CubicMeterPerMinute, VolumeFlowUnit.CubicMeterPerHour, VolumeFlowUnit.CubicMeterPerDay, VolumeFlowUnit.LiterPerSecond,
            VolumeFlowUnit.LiterPerMinute, VolumeFlowUnit.LiterPerHour, VolumeFlowUnit.MilliliterPerSecond, VolumeFlowUnit.MilliliterPerMinute, VolumeFlowUnit.UsGallonPerSecond, VolumeFlowUnit.UsGallonPerMinute,
            VolumeFlowUnit.UsGallonPerHour, VolumeFlowUnit.MillionUsGallonPerDay, VolumeFlowUnit.CubicFootPerSecond, VolumeFlowUnit.CubicFootPerMinute,
            VolumeFlowUnit.OilBarrelPerHour, VolumeFlowUnit.OilBarrelPerDay,
        ],
        [Dimension.MassFlow] =
        [
            MassFlowUnit.KilogramPerSecond, MassFlowUnit.KilogramPerMinute, MassFlowUnit.KilogramPerHour, MassFlowUnit.GramPerSecond, MassFlowUnit.TonnePerHour,
            MassFlowUnit.PoundPerSecond, MassFlowUnit.PoundPerMinute, MassFlowUnit.PoundPerHour,
        ],
        [Dimension.Pressure] =
        [
            PressureUnit.Pascal, PressureUnit.Hectopascal, PressureUnit.Kilopascal, PressureUnit.Megapascal, PressureUnit.Bar, PressureUnit.Millibar, PressureUnit.Atmosphere,
            PressureUnit.PoundForcePerSquareInch, PressureUnit.PoundForcePerSquareFoot,
            PressureUnit.MillimeterOfWaterColumn, PressureUnit.MeterOfWaterColumn, PressureUnit.InchOfWaterColumn, PressureUnit.MillimeterOfMercury,
        ],
        [Dimension.Density] = [DensityUnit.KilogramPerCubicMeter, DensityUnit.GramPerCubicCentimeter, DensityUnit.PoundPerCubicFoot, DensityUnit.SlugPerCubicFoot],
        [Dimension.Viscosity] = [DynamicViscosityUnit.PascalSecond, DynamicViscosityUnit.Centipoise, DynamicViscosityUnit.Poise, DynamicViscosityUnit.PoundPerFootSecond, DynamicViscosityUnit.PoundForceSecondPerSquareFoot],
        [Dimension.KinematicViscosity] = [KinematicViscosityUnit.SquareMeterPerSecond, KinematicViscosityUnit.Centistokes, KinematicViscosityUnit.Stokes, KinematicViscosityUnit.SquareFootPerSecond],
        [Dimension.Temperature] = [TemperatureUnit.DegreeCelsius, TemperatureUnit.DegreeFahrenheit, TemperatureUnit.Kelvin],
        [Dimension.Acceleration] = [AccelerationUnit.MeterPerSecondSquared, AccelerationUnit.FootPerSecondSquared],
        [Dimension.Power] = [PowerUnit.Watt, PowerUnit.MechanicalHorsepower],
    };

    // UnitsNet rounds some factors: the pound a minute to six digits, and the horsepower to five.
    [Fact]
    public void EveryFactorMatchesUnitsNet() => Assert.All(Dimension.All.Except([Dimension.HeadGradient, Dimension.PressureGradient]), dimension =>
    {
        Enum[] peers = Peers[dimension];
        Unit[] ours = [.. dimension.Units.Where(unit => unit.Name != "ftH2O")];
        Assert.Equal(peers.Length, ours.Length);
        Assert.All(ours.Zip(peers), pair =>
        {
            Close.To(Quantity.From(70, pair.Second).As(peers[0]), pair.First.ToSi(70), pair.First.Name is "lb/min" or "hp" ? 2e-5 : 1e-6);
            Close.To(70, pair.First.FromSi(pair.First.ToSi(70)), 1e-14);
        });
    });

    [Fact]
    public void AGradientIsItsLossOverItsLength() => Assert.All([(Dimension.HeadGradient, Dimension.Length), (Dimension.PressureGradient, Dimension.Pressure)], kinds =>
        Assert.All(kinds.Item1.Units, unit =>
        {
            string[] parts = unit.Name.Split('/');
            (double count, Unit length) = Dimension.Length.Split(char.IsDigit(parts[1][0]) ? parts[1] : $"1{parts[1]}");
            Close.To(kinds.Item2[parts[0]].ToSi(1) / length.ToSi(count), unit.ToSi(1), 1e-14);
        }));

    // The foot of water is NIST's conventional one, which UnitsNet lacks.
    [Theory]
    [InlineData("pressure-drop", "1ftH2O", 2989.06692)]
    [InlineData("diameter", "50mm", 0.05)]
    [InlineData("diameter", "2 Inches", 0.0508)]
    [InlineData("diameter", "2\"", 0.0508)]
    [InlineData("diameter", "5e1 MM", 0.05)]
    [InlineData("roughness", "45 µm", 4.5e-5)]
    [InlineData("length", " 100 ft ", 30.48)]
    [InlineData("flow", "3l/sec", 0.003)]
    [InlineData("flow", "36 m³/hr", 0.01)]
    [InlineData("flow", "36m^3/h", 0.01)]
    [InlineData("flow", "36 m3 h-1", 0.01)]
    [InlineData("density", "870 kg·m⁻³", 870)]
    [InlineData("flow", "120GPM", 0.007570823568)]
    [InlineData("pressure-drop", "9psi", 62052.81563851525)]
    [InlineData("pressure-drop", "1.5 mpa", 1.5e6)]
    [InlineData("viscosity", "1.1 mPa·s", 0.0011)]
    [InlineData("viscosity", "2 Pa s", 2)]
    [InlineData("kinematic-viscosity", "2.7cSt", 2.7e-6)]
    [InlineData("temperature", "212 °F", 100)]
    [InlineData("temperature", "373.15K", 100)]
    [InlineData("diameter", "5/8in", 0.015875)]
    [InlineData("diameter", "1-1/4in", 0.03175)]
    [InlineData("diameter", "1½\"", 0.0381)]
    [InlineData("efficiency", "70 %", 0.7)]
    [InlineData("material", "DI", 0.00012)]
    [InlineData("material", "ci", 0.00026)]
    [InlineData("nps", "DN80", 3)]
    [InlineData("nps", "dn 550", 22)]
    [InlineData("fittings", "2 Exits + 3 x 0.5 + 1e+1", 13.5)]
    [InlineData("nps", "1-1/4", 1.25)]
    [InlineData("nps", "3/4\"", 0.75)]
    [InlineData("material", "Cast Iron", 0.00026)]
    public void UsualSpellings(string input, string text, double si) => Close.To(si, Input(input).Parse(text), 1e-15);

    [Theory]
    [InlineData("diameter", "2psi", "a unit of pressure, not of length. Use one of: m, mm")]
    [InlineData("diameter", "2cubits", "not a known unit")]
    [InlineData("diameter", "2Mm", "not a known unit")]
    [InlineData("diameter", "1/2", "a fraction with no unit")]
    [InlineData("diameter", "11/4in", "not a known unit")]
    [InlineData("diameter", "1/0in", "not a known unit")]
    [InlineData("efficiency", "70", "write 70% or 0.7")]
    [InlineData("nps", "DN70", "not a nominal pipe size")]
    [InlineData("schedule", "50", "Choose from: 5S")]
    [InlineData("fittings", "elbow", "Did you mean elbow-90 or elbow-45")]
    [InlineData("fittings", "exit +", "is empty")]
    [InlineData("fittings", "1.5 exit", "a whole number")]
    [InlineData("fittings", "-1", "zero or more")]
    [InlineData("fittings", "1 200", "not a number")]
    [InlineData("diameter", "1.2.3mm", "not a number")]
    [InlineData("diameter", "mm", "not a number")]
    [InlineData("diameter", "50,5mm", "comma")]
    [InlineData("diameter", "0", "above zero")]
    [InlineData("length", "1e308km", "too large")]
    [InlineData("pressure-drop", "5mPa", "not a known unit")]
    [InlineData("flow", "5ML/min", "not a known unit")]
    [InlineData("temperature", "-300", "above absolute zero")]
    [InlineData("minor-loss", "2m", "plain number")]
    [InlineData("nps", "7", "not a nominal pipe size")]
    public void Refusals(string input, string text, string cause) => Assert.Contains(cause, Assert.Throws<UsageException>(() => Input(input).Parse(text)).Message);

    private static PipeInput Input(string name) => PipeInputs.All.Single(input => input.Name == name);
}
