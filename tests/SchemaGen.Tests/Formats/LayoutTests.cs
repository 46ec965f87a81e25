using System.Globalization;
using System.Text;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class LayoutTests
{
    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Every_kind_of_value_is_written_back_as_it_was(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var model = Load(Everything);
        Assert.Equal(File(Everything), model.ToText());
        Assert.Equal("", model.Summary());
    }

    [Fact]
    public void Values_are_read_into_typed_properties() => Assert.Equal(
        "-7 2.5 True Unknown 110000 3 red leg 0.25 standard top",
        Workshop.Compiled.Run(
            """
            var (sample, leg) = (model.All<Sample>()[0], model.All<Painted>()[0]);
            return FormattableString.Invariant($"{sample.Count} {sample.Mass} {sample.Dry} {sample.Sound} {sample.Bits} {sample.Grid![1][0]} {leg.Colour} {leg.Name} {leg.As<Turned>()!.Radius} {model.All<StandardPart>()[0].Name} {model.All<Note>()[0].Shelves[0].Name}");
            """,
            Load(Everything)));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "")]
    [InlineData(",", "\t,\n  ")]
    [InlineData(",", "/* ' ; #1=A( */,/**/")]
    [InlineData("\n", "/* it's; #1= */\n")]
    [InlineData("#5=SHELF(", "#5 /* = */ = /* ( */ SHELF /* ; */ (")]
    [InlineData("(PAINTED('red')PART", "( PAINTED ( 'red' ) /* ) */ part")]
    [InlineData("SAMPLE(-7,2.5,4,.T.,.U.,.OAK.", "sample(-7,2.5,4,.t.,.u.,.Oak.")]
    [InlineData("ENDSEC", "endsec ")]
    [InlineData("LABEL", "Label")]
    [InlineData("SAMPLE(-7,2.5,4,.T.,.U.,.OAK.", "SAM\nPLE(-\n7,2.\r\n5,4,.T\n.,.U.,.O\nAK.")]
    public void Layout_makes_no_difference(string plain, string varied)
    {
        var model = LoadFile(File(Everything).Replace(plain, varied));
        Assert.Equal(File(Everything), model.ToText());
        Assert.Equal("", model.Summary());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Instances_and_findings_have_their_lines(string lineEnd)
    {
        var model = LoadFile(File("/* two\nlines */ #1=NOTE('a\nb');#2=POINT((0.,\n1));\n\n#3=NOTE('');").Replace("\n", lineEnd));
        Assert.Equal([9, 10, 13], model.Instances.Select(instance => instance.SourceLine));
        Assert.Equal("warning IntegerForReal@11", model.Summary());
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void A_byte_order_mark_or_wide_encoding_is_one_warning(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var model = LoadFile([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(File(Everything))]);
        Assert.Equal(Everything, model.Records());
        Assert.Equal("warning Encoding@1", model.Summary());
    }

    [Fact]
    public void Huge_names_work_and_new_ones_avoid_them()
    {
        const string Records = "#9223372036854775807=NOTE('a');\n#5000000000=SHELF('s',(#9223372036854775807),$);";
        var model = Load(Records);
        Assert.Equal((Records, ""), (model.Records(), model.Summary()));
        Assert.InRange(model.Add(Schema.FindEntity("note")!.CreateInstance()).InstanceId, 5000000001, long.MaxValue - 1);
    }

    [Fact]
    public void Several_data_sections_are_one_model_and_are_written_back()
    {
        var text = File("#1=SHELF('s',(#2),$);\nENDSEC;\nDATA('second',('TEST'));\n#2=NOTE('a');");
        Assert.Equal((text, ""), (LoadFile(text).ToText(), LoadFile(text).Summary()));
    }

    [Fact]
    public void An_anchor_section_is_kept()
    {
        var text = File("#1=NOTE('a');").Replace("DATA;", "ANCHOR;\n<first>=#1;\nENDSEC;\nDATA;");
        Assert.Equal((text, "warning UnreadSection@7"), (LoadFile(text).ToText(), LoadFile(text).Summary()));
    }

    [Theory]
    [InlineData("/* signed */\n", "")]
    [InlineData("Regards, it's done", "warning TextAfterEnd@11")]
    [InlineData("\u001A", "warning TextAfterEnd@11")]
    [InlineData("#2=NOTE('lost');", "error Sections@11")]
    public void Text_after_the_end_does_not_stop_the_load(string text, string findings) => Assert.Equal(findings, LoadFile(File("#1=NOTE('a');") + text).Summary());
}
