using System.Text;
using CsCheck;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class StringTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("''", "'")]
    [InlineData("it''s '''' ok", "it's '' ok")]
    [InlineData(@"a\\b\\", @"a\b\")]
    [InlineData(@"\S\d", "ä")]
    [InlineData(@"a\S\'b", "a§b")]
    [InlineData(@"a\S\'", "a§")]
    [InlineData(@"a\S\',b", "a§,b")]
    [InlineData(@"a\S\''b", "a§b")]
    [InlineData(@"\S\\", "Ü")]
    [InlineData(@"\\S\\", @"\S\")]
    [InlineData(@"\PE\\S\P\PA\\S\P", "аÐ")]
    [InlineData(@"\X\E4\X\0A", "ä\n")]
    [InlineData(@"\X2\00E400F6\X0\", "äö")]
    [InlineData(@"\X2\D83DDE00\X0\", "😀")]
    [InlineData(@"\X4\0001F600\X0\", "😀")]
    [InlineData(@"\X2\00E4\X0\S\X2\00F6\X0\", "äSö")]
    [InlineData(@"\X\5CX\X\5CE4", @"\X\E4")]
    [InlineData("/* no comment */ ;#2=NOTE(", "/* no comment */ ;#2=NOTE(")]
    [InlineData("over\r\ntwo lines", "overtwo lines")]
    [InlineData("it'\n's", "it's")]
    public void A_valid_string_is_decoded_without_a_finding(string written, string expected)
    {
        var model = Load($"#1=NOTE('{written}');\n#2=NOTE('next');");
        Assert.Equal([expected, "next"], model.Instances.Select(note => note.GetValue("text").AsString()));
        Assert.Equal("", model.Summary());
    }

    [Theory]
    [InlineData(@"\X2\00e4\X0\", "ä")]
    [InlineData(@"\X\e4", "ä")]
    [InlineData("\\X2\\00\nE4\\X0\\", "ä")]
    [InlineData(@"a\X2\\X0\b", "ab")]
    [InlineData(@"a\X2\00E4", "aä")]
    [InlineData(@"a\X2\00E400\X0\b", "aä\uFFFDb")]
    [InlineData(@"a\X2\", @"a\X2\")]
    [InlineData(@"a\X\", @"a\X\")]
    [InlineData(@"\X4\FFFFFFFF\X0\", "\uFFFD")]
    [InlineData(@"C:\Temp\new\", @"C:\Temp\new\")]
    [InlineData(@"C:\S\", @"C:\S\")]
    public void A_faulty_escape_gets_its_best_reading_and_one_warning(string written, string expected)
    {
        var model = Load($"#1=NOTE('{written}');\n#2=NOTE('next');");
        Assert.Equal([expected, "next"], model.Instances.Select(note => note.GetValue("text").AsString()));
        Assert.Equal("warning StringEscape@8", model.Summary());
    }

    [Fact]
    public void A_code_page_ends_with_its_string() =>
        Assert.Equal("Ð", Load(@"#1=NOTE('\PE\\S\P');#2=NOTE('\S\P');")[2].GetValue("text").AsString());

    [Theory]
    [InlineData(65001, "2;1", "warning RawText@8")]
    [InlineData(65001, "4;1", "")]
    [InlineData(1252, "2;1", "warning RawText@8")]
    [InlineData(1252, "4;1", "warning RawText@8")]
    public void Raw_text_is_read_as_typed(int codePage, string level, string findings)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var model = LoadFile(encoding.GetBytes(File("#1=NOTE('Träger – 5 €');").Replace("2;1", level)));
        Assert.Equal("Träger – 5 €", model[1].GetValue("text").AsString());
        Assert.Equal(findings, model.Summary());
    }

    [Fact]
    public void Any_string_survives_saving_and_loading()
    {
        string[] marks = ["'", @"\", "S", @"\S\", @"\X2\", @"\X0\", ";", "\n", "#1=A(", ",", ")", "/*", "😀"];
        var pieces = Gen.OneOf(Gen.Char.Select(character => $"{character}"), Gen.Int[0, marks.Length - 1].Select(index => marks[index]));
        pieces.Array[0, 12].Select(parts => string.Concat(parts)).Array[300].Check(
            20,
            texts =>
            {
                var model = Load(string.Concat(texts.Select((_, index) => $"#{index + 1}=NOTE('');")));
                foreach (var (note, text) in model.Instances.Zip(texts))
                    note.SetValue("text", text);
                var again = LoadFile(model.ToBytes());
                Assert.Equal(texts, again.Instances.Select(note => note.GetValue("text").AsString()), StringComparer.Ordinal);
                Assert.Empty(again.ReadingFindings);
            });
    }
}
