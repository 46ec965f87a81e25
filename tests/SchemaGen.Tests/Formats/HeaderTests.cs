using System.Text;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class HeaderTests
{
    private static readonly string Plain = File("#1=NOTE('a');");

    [Fact]
    public void Every_field_survives_saving_and_is_read_without_the_model()
    {
        var model = LoadFile(Plain);
        var header = model.Header;
        (header.Description, header.Name, header.TimeStamp, header.Authors, header.Organizations) = (["a", "b"], "Träger's", "2026-02-03T04:05:06", ["c"], ["d", "e"]);
        (header.PreprocessorVersion, header.OriginatingSystem, header.Authorization, header.Schemas) = ("f", "g", "h", ["TEST { 1 0 }"]);
        foreach (var format in new[] { ModelFormat.Part21, ModelFormat.IfcZip })
        {
            var stream = new MemoryStream(model.ToBytes(format));
            Assert.Equivalent(header, Header.Read(stream), strict: true);
            Assert.Equal(0, stream.Position);
        }
    }

    [Theory]
    [InlineData("('A test')", "$", "warning HeaderFieldUnset@3")]
    [InlineData("(''),('')", "(),()", "warning HeaderFieldUnset@4")]
    [InlineData("('A test')", "'A test'", "error HeaderFieldType@3")]
    [InlineData("'test'", "12", "error HeaderFieldType@4")]
    [InlineData("(''),('')", "(1),('')", "error HeaderFieldType@4")]
    [InlineData("'test',", "", "error HeaderFieldCount@4")]
    [InlineData("'','',''", "'','','',''", "error HeaderFieldCount@4")]
    [InlineData(",'2;1'", "", "error HeaderFieldCount@3")]
    [InlineData("'2;1'", "'9'", "warning ImplementationLevel@3")]
    [InlineData("'test'", "'test", "error DamagedRecord@4")]
    [InlineData("ENDSEC;\nDATA", "FILE_INFO('x');\nENDSEC;\nDATA", "error HeaderEntity@6")]
    [InlineData("ENDSEC;\nDATA", "FILE_SCHEMA(('OTHER'));\nENDSEC;\nDATA", "error HeaderEntity@6")]
    [InlineData("ENDSEC;\nDATA", "!MINE(1);\nSECTION_LANGUAGE($,'ger');\nENDSEC;\nDATA", "")]
    public void An_odd_entity_is_judged_and_written_back(string plain, string odd, string findings)
    {
        var text = Plain.Replace(plain, odd);
        var model = LoadFile(text);
        Assert.Equal((findings, text), (model.Summary(), model.ToText()));
        Assert.Equal(["TEST"], Header.Read(new MemoryStream(Encoding.UTF8.GetBytes(text))).Schemas);
    }

    [Theory]
    [InlineData("ISO-10303-21;\nHEADER", "HEADER", "error Sections@1")]
    [InlineData("ISO-10303-21;\nHEADER", "It's a note\nISO-10303-21;\nHEADER", "error StrayText@1")]
    [InlineData("HEADER;\n", "", "error Sections@2")]
    [InlineData("HEADER;", "HEADER", "error MissingSemicolon@2")]
    [InlineData("'2;1');", "'2;1')", "error MissingSemicolon@3")]
    [InlineData("ENDSEC;\nDATA", "DATA", "error Sections@6")]
    [InlineData("DATA;\n", "", "error Sections@7")]
    [InlineData("DATA;", "DATA", "error MissingSemicolon@7")]
    [InlineData("ENDSEC;\nEND", "END", "error Sections@9")]
    public void A_slip_in_the_frame_is_one_error(string plain, string odd, string findings)
    {
        var model = LoadFile(Plain.Replace(plain, odd));
        Assert.Equal((findings, Plain), (model.Summary(), model.ToText()));
    }

    [Fact]
    public void A_missing_schema_is_an_error_and_is_filled_in_on_saving()
    {
        var model = LoadFile(Plain.Replace("FILE_SCHEMA(('TEST'));\n", ""));
        Assert.Empty(model.Header.Schemas);
        Assert.Equal(("error HeaderEntity@5", Plain), (model.Summary(), model.ToText()));
    }

    [Fact]
    public void An_edit_replaces_a_faulty_entity()
    {
        var model = LoadFile(Plain.Replace("('A test')", "$"));
        model.Header.Description = ["A test"];
        Assert.Equal(Plain, model.ToText());
    }
}
