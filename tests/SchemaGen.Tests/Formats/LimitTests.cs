using System.Text;
using SchemaGen.Formats;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class LimitTests
{
    [Theory]
    [InlineData("#1=POINT(", "(")]
    [InlineData("#1=CHAIR(", "A(")]
    [InlineData("#1=TAG(", "TREE((")]
    [InlineData("#1=POINT(-", "(")]
    public void Values_nested_past_the_limit_are_refused(string start, string opening)
    {
        var refusal = Assert.Throws<ModelFormatException>(() => Load($"{start}{string.Concat(Enumerable.Repeat(opening, 100_000))};"));
        Assert.Equal("Line 8: Values are nested deeper than the limit of 100 levels.", refusal.Message);
    }

    [Fact]
    public void Values_nested_within_the_limit_are_read()
    {
        var record = $"#1=TAG({string.Concat(Enumerable.Repeat("TREE((", 49))}{new string(')', 98)},$);";
        Assert.Equal((record, ""), (Load(record).Records(), Load(record).Summary()));
    }

    [Fact]
    public void Too_many_unknown_entities_are_refused() => Assert.Contains(
        "limit of 10000 different",
        Assert.Throws<ModelFormatException>(() => Load(string.Concat(Enumerable.Range(1, 10_001).Select(id => $"#{id}=E{id}();")))).Message);

    [Theory]
    [InlineData(Head + "#1=NOTE('", "x", "limit of 256 MiB")]
    [InlineData("<ifcXML><IfcWall Name=\"", "x", "limit of 64 Mi characters")]
    [InlineData("<ifcXML>", "<IfcWall><A>", "limit of 1000 levels")]
    public void Endless_input_is_refused(string start, string repeated, string limit)
    {
        var stream = new PrefixedStream(Encoding.UTF8.GetBytes(start), new Endless(repeated));
        Assert.Contains(limit, Assert.Throws<ModelFormatException>(() => Model.Load(Schema, stream)).Message);
    }

    [Fact]
    public void A_zip_that_unpacks_too_far_is_refused()
    {
        var bomb = FileTests.Zip(("a.ifc", Head + new string(' ', 65 << 20)));
        Assert.Contains("limit of 200 times its size", Assert.Throws<ModelFormatException>(() => LoadFile(bomb)).Message);
        var small = Load(Everything).ToBytes(ModelFormat.IfcZip);
        Assert.Contains("limit of 100.", Assert.Throws<ModelFormatException>(() => LoadFile(small, new LoadOptions { MaxUnpackedBytes = 100 })).Message);
    }

    [Fact]
    public void A_zip_that_understates_its_size_is_read_no_further()
    {
        var bytes = FileTests.Zip(("a.ifc", File(Everything)));
        BitConverter.GetBytes(Head.Length).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Equal("error DamagedZip@, error CutOff@7", LoadFile(bytes).Summary());
    }

    [Fact]
    public void A_DTD_is_never_read()
    {
        using var folder = new TemporaryDirectory();
        var text = $"<!DOCTYPE ifcXML [<!ENTITY e SYSTEM \"{new Uri(folder.Write("other.txt", "other"))}\">]><ifcXML>&e;</ifcXML>";
        Assert.Contains("has a DTD", Assert.Throws<ModelFormatException>(() => LoadFile(text)).Message);
    }

    private sealed class Endless(string text) : ForwardStream
    {
        private readonly byte[] _bytes = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(text, 4096)));
        private int _position;

        public override int Read(Span<byte> buffer)
        {
            var count = Math.Min(buffer.Length, _bytes.Length - _position);
            _bytes.AsSpan(_position, count).CopyTo(buffer);
            _position = (_position + count) % _bytes.Length;
            return count;
        }
    }
}
