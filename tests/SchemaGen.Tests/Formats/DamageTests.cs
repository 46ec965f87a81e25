using System.Text;
using CsCheck;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class DamageTests
{
    private const string Neighbours = "#2=NOTE('b');\n#3=SHELF('s',(#2),$);";

    [Theory]
    [InlineData("#1=NOTE('open);", "DamagedRecord")]
    [InlineData("#1=NOTE(closed');", "DamagedRecord")]
    [InlineData("#1=NOTE('it's');", "DamagedRecord")]
    [InlineData("#1=NOTE('a';", "DamagedRecord")]
    [InlineData("#1=NOTE('a'));", "DamagedRecord")]
    [InlineData("#1=NOTE('a' /* open);", "DamagedRecord")]
    [InlineData("#1=SHELF('s' (#2),$);", "DamagedRecord")]
    [InlineData("#1=;", "DamagedRecord")]
    [InlineData("#1=SHELF('s',,(#2),$);", "InvalidValue")]
    [InlineData("#1=SHELF('s',(#2,),$);", "InvalidValue")]
    [InlineData("#1=SHELF('s',(#2 #2),$);", "InvalidValue")]
    [InlineData("#1=SHELF('s',(#2));", "AttributeCount")]
    [InlineData("#1=SHELF($,(#2));", "AttributeCount")]
    [InlineData("#1=SHELF('s',$,(#2),$);", "AttributeCount")]
    [InlineData("#1=NOTE();", "AttributeCount")]
    [InlineData("#1=CHAIR('c',(#2),  1.0);", "UnknownEntity")]
    [InlineData("#1=(CHAIR()PART('p'));", "UnknownEntity")]
    [InlineData("#1=PART('p');", "AbstractEntity")]
    [InlineData("#1=(PAINTED('red')TURNED(1.));", "ComplexParts")]
    [InlineData("#1=(PAINTED('red')PART('a')PART('b')TURNED(1.));", "ComplexParts")]
    [InlineData("#1=(PAINTED()PART('a')TURNED(1.));", "AttributeCount")]
    [InlineData("#0=NOTE('a');", "InvalidName")]
    [InlineData("#99999999999999999999=NOTE('a');", "StrayText")]
    [InlineData("NOTE('a');", "StrayText")]
    [InlineData("#1=NOTE(*);", "note.text")]
    [InlineData("#1=NOTE(1);", "note.text")]
    [InlineData("#1=NOTE(LABEL('a'));", "note.text")]
    [InlineData("#1=STANDARD_PART($,1);", "standard_part.name")]
    [InlineData("#1=STANDARD_PART('a',1);", "standard_part.name")]
    [InlineData("#1=SHELF('s',(#2,#77),$);", "shelf.items")]
    [InlineData("#1=SHELF('s',(#2,$),$);", "shelf.items")]
    [InlineData("#1=SHELF('s',#2,$);", "shelf.items")]
    [InlineData("#1=SHELF('s',(#2),#2);", "shelf.place")]
    [InlineData("#1=TAG('a',$);", "tag.first")]
    [InlineData("#1=TAG(COLOUR('a'),$);", "tag.first")]
    [InlineData("#1=TAG(WOOD(.ELM.),$);", "tag.first")]
    [InlineData("#1=SAMPLE(1.,$,$,$,$,$,$,$,$);", "sample.count")]
    [InlineData("#1=SAMPLE(9223372036854775808,$,$,$,$,$,$,$,$);", "sample.count")]
    [InlineData("#1=SAMPLE($,$,$,.U.,$,$,$,$,$);", "sample.dry")]
    public void A_faulty_record_is_one_error_and_is_written_back(string record, string rule)
    {
        var model = Load($"{record}\n{Neighbours}");
        Assert.Equal($"error {rule}@8", model.Summary());
        Assert.Equal($"{record}\n{Neighbours}", model.Records());
        Assert.Equal(model[2], model[3].GetValue("items")[0].AsEntity());
        Assert.Equal($"error {rule}@8", LoadFile(File($"{record}{Neighbours.Replace("\n", "")}")).Summary());
    }

    [Theory]
    [InlineData("#1=SHELF('s',(#2,#77),$);", "items refers to #77, which is not in the file.")]
    [InlineData("#1=SHELF('s',(#2),#2);", "place takes point, not #2 note.")]
    [InlineData("#1=SHELF(*,(#2),$);", "name takes label (STRING), not *, which stands for a derived value.")]
    [InlineData("#1=STANDARD_PART($,1);", "name is derived in standard_part, so it is written *, not $.")]
    [InlineData("#1=TAG(WOOD(.ELM.),$);", "first needs wood inside its value, not .ELM. Its items are OAK, PINE.")]
    [InlineData("#1=SHELF('s');", "shelf takes 3 values (name, items, place), but the record has 1.")]
    [InlineData("#2=POINT((0.));#9=NOTE('');", "#2 is already the name of the point on line 8, which references lead to.")]
    public void A_finding_says_what_belongs_there(string record, string message) => Assert.Equal(message, Load($"{record}\n#2=NOTE('b');").Faults().Single().Message);

    [Theory]
    [InlineData("#1=NOTE('a')\n#2=NOTE('b');", "error MissingSemicolon@8")]
    [InlineData("#1=NOTE('a');\n#2=NOTE('b')", "error MissingSemicolon@9")]
    [InlineData("#1=NOTE('a');;\n#2=NOTE('b');", "error StrayText@8")]
    [InlineData("#1 NOTE('a');\n#2=NOTE('b');", "error InvalidName@8")]
    public void A_slip_between_records_loses_nothing(string records, string findings) =>
        Assert.Equal(("#1=NOTE('a');\n#2=NOTE('b');", findings), (Load(records).Records(), Load(records).Summary()));

    [Theory]
    [InlineData("#1=CHAIR();", "UnknownEntity")]
    [InlineData("#1=NOTE('open);", "DamagedRecord")]
    [InlineData("#1=NOTE('a','b');", "AttributeCount")]
    public void References_to_a_faulty_record_resolve(string record, string rule)
    {
        var model = Load($"{record}\n#2=SHELF('s',(#1),$);\n#3=TAG(#1,$);");
        Assert.Equal($"error {rule}@8", model.Summary());
        Assert.Equal(model[1], model[2].GetValue("items")[0].AsEntity());
    }

    [Fact]
    public void Parts_out_of_order_are_read_and_put_in_order()
    {
        var model = Load("#1=(TURNED(1.)PART('p')PAINTED('red'));\n#2=TAG(#1,$);");
        Assert.Equal(("#1=(PAINTED('red')PART('p')TURNED(1.));\n#2=TAG(#1,$);", "warning PartOrder@8"), (model.Records(), model.Summary()));
    }

    [Fact]
    public void Under_a_partial_schema_a_type_that_it_lacks_is_unchecked()
    {
        const string Record = "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCOTHERMEASURE(1.0),$);";
        var model = Model.Load(Structural.Ifc4.Schema, new MemoryStream(Encoding.UTF8.GetBytes(File(Record))));
        Assert.Equal((Record, "", ValueKind.Unreadable), (model.Records(), model.Summary(), model[1].GetValue("NominalValue").Kind));
        Assert.Equal("the type IFCOTHERMEASURE is outside the partial schema", model.Validate().UncheckedRules.Single().Reason);
    }

    [Fact]
    public void Kept_text_keeps_its_bytes()
    {
        var bytes = Encoding.Latin1.GetBytes(File("#1=CHAIR('Träger');"));
        Assert.Equal(bytes, LoadFile(bytes).ToBytes());
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_never_looks_whole()
    {
        var text = File(Everything).TrimEnd();
        for (var length = 0; length < text.Length; length++)
        {
            if (TryLoad(Encoding.UTF8.GetBytes(text[..length])) is { } model)
                Assert.Contains(model.Faults(), finding => finding.Rule is "CutOff" or "MissingSemicolon");
        }

        Assert.Equal("error CutOff@9", LoadFile($"{Head}#1=NOTE('a');\n#2=SHELF('s").Summary());
    }

    [Theory]
    [InlineData(ModelFormat.Part21)]
    [InlineData(ModelFormat.IfcZip)]
    public void Changing_any_bytes_gives_a_model_or_a_refusal(ModelFormat format)
    {
        var original = Load(Everything).ToBytes(format);
        var replacement = Gen.OneOf(Gen.Byte, Gen.Char["'\"\\();,=#$*./ \n0E-"].Select(mark => (byte)mark));
        Gen.Select(Gen.Int[0, original.Length - 1], replacement).Array[1, 3].Check(
            4000,
            changes =>
            {
                var bytes = original.ToArray();
                foreach (var (place, value) in changes)
                    bytes[place] = value;
                if (TryLoad(bytes) is not { } model)
                    return;
                if (format == ModelFormat.IfcZip && model.ReadingFindings.Count == 0)
                    Assert.Equal(Everything, model.Records());
                Assert.Equal(model.Instances.Select(instance => instance.InstanceId), LoadFile(model.ToBytes()).Instances.Select(instance => instance.InstanceId));
                if (changes[0].Item1 % 8 == 0)
                    Assert.DoesNotContain(model.Faults(), finding => finding.Kind == FindingKind.Evaluation);
            });
    }

    private static Model? TryLoad(byte[] bytes)
    {
        try
        {
            Header.Read(new MemoryStream(bytes));
            return LoadFile(bytes);
        }
        catch (ModelFormatException)
        {
            return null;
        }
    }
}
