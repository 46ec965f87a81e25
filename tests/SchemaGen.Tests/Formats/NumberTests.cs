using System.Globalization;
using CsCheck;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class NumberTests
{
    [Theory]
    [InlineData("1.5000000E+000", 1.5, "")]
    [InlineData("-0.", -0.0, "")]
    [InlineData("+1.", 1.0, "")]
    [InlineData("4.9406564584124654E-324", double.Epsilon, "")]
    [InlineData("1.7976931348623157E308", double.MaxValue, "")]
    [InlineData("9007199254740993.", 9007199254740992.0, "")]
    [InlineData("0.1000000000000000055511151231257827", 0.1, "")]
    [InlineData("18446744073709551617.", 18446744073709551616.0, "")]
    [InlineData("1.E-99999999999999999999", 0.0, "")]
    [InlineData("3", 3.0, "warning IntegerForReal@8")]
    [InlineData(".5", 0.5, "warning NumberForm@8")]
    [InlineData("-.12345678901234567890", -.12345678901234567890, "warning NumberForm@8")]
    [InlineData("1e5", 1e5, "warning NumberForm@8")]
    [InlineData("1.3E+14.", 1.3e14, "warning NumberForm@8")]
    [InlineData("1.3E+140.", 1.3e140, "warning NumberForm@8")]
    public void A_real_is_read_to_the_exact_double(string written, double expected, string findings)
    {
        var model = Load($"#1=POINT(({written}));");
        Assert.Equal(BitConverter.DoubleToInt64Bits(expected), model[1].GetValue("coordinates")[0].Bits);
        Assert.Equal(findings, model.Summary());
    }

    [Theory]
    [InlineData("-nan(ind)", "error InvalidValue@8")]
    [InlineData("nan(ind)", "error InvalidValue@8")]
    [InlineData("1.#INF", "error InvalidValue@8")]
    [InlineData("-1.#IND", "error InvalidValue@8")]
    [InlineData("NaN", "error InvalidValue@8")]
    [InlineData("", "error InvalidValue@8")]
    [InlineData("1.E999", "error sample.mass@8")]
    public void What_is_no_number_costs_only_its_value(string written, string findings)
    {
        var record = $"#1=SAMPLE(1,{written},$,.T.,$,$,$,$,$);";
        var model = Load(record);
        Assert.Equal(findings, model.Summary());
        Assert.Equal(ValueKind.Unreadable, model[1].GetValue("mass").Kind);
        Assert.True(model[1].GetValue("dry").AsBoolean());
        Assert.Equal(record, model.Records());
    }

    [Theory]
    [InlineData("#1=SAMPLE(1,2,5,$,$,$,$,$,$,$);")]
    [InlineData("#1=TAG(SIZE(2,5),$);")]
    [InlineData("#1=POINT((1,5,0.,0.));")]
    public void A_decimal_comma_is_one_error(string record) => Assert.Single(Load(record).Faults(), finding => finding.Severity == Severity.Error);

    [Theory]
    [InlineData("4")]
    [InlineData("4.")]
    [InlineData("9007199254740993")]
    public void A_NUMBER_keeps_its_form(string written)
    {
        var record = $"#1=SAMPLE($,$,{written},$,$,$,$,$,$);";
        Assert.Equal((record, ""), (Load(record).Records(), Load(record).Summary()));
    }

    [Fact]
    public void Any_finite_double_survives_saving_and_loading()
    {
        var anyBits = Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite);
        var decimals = Gen.Select(Gen.Long[-999_999_999_999_999, 999_999_999_999_999], Gen.Int[0, 18], (digits, places) => digits / Math.Pow(10, places));
        Gen.OneOf(anyBits, decimals).Array[2000].Check(
            20,
            numbers =>
            {
                var model = Load("#1=POINT((0.));");
                model[1].SetValue("coordinates", numbers);
                var again = LoadFile(model.ToBytes());
                Assert.Equal(numbers.Select(BitConverter.DoubleToInt64Bits), again[1].GetValue("coordinates").Members.Select(member => member.Bits));
                Assert.Empty(again.ReadingFindings);
            });
    }

    [Fact]
    public void Any_decimal_is_rounded_as_the_base_library_rounds_it() =>
        Gen.Select(Gen.ULong, Gen.Int[0, 63], Gen.UInt, Gen.Int[-30, 30], (whole, shift, part, power) => $"{whole >> shift}.{part >> (shift / 2)}E{power}").Array[2000].Check(
            10,
            texts => Assert.Equal(
                texts.Select(text => (double?)double.Parse(text, CultureInfo.InvariantCulture)),
                Load($"#1=POINT(({string.Join(',', texts)}));")[1].GetValue("coordinates").Members.Select(member => member.AsReal())));
}
