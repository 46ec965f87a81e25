using CsCheck;
using SchemaGen.Tests.Formats;

namespace SchemaGen.Tests.Editing;

public class GlobalIdTests
{
    [Theory]
    [InlineData("00000000-0000-0000-0000-000000000000", "0000000000000000000000")]
    [InlineData("ffffffff-ffff-ffff-ffff-ffffffffffff", "3$$$$$$$$$$$$$$$$$$$$$")]
    [InlineData("00000000-0000-0000-0000-000000000fbf", "00000000000000000000_$")]
    [InlineData("4a000000-0000-0000-0000-000000000024", "1A0000000000000000000a")]
    public void The_digits_follow_the_guid_as_it_is_written(string id, string globalId) =>
        Assert.Equal((globalId, new Guid(id)), (GlobalId.FromGuid(new Guid(id)), GlobalId.ToGuid(globalId)));

    [Fact]
    public void Any_guid_survives() => Gen.Guid.Check(200, id => Assert.Equal(id, GlobalId.ToGuid(GlobalId.FromGuid(id))));

    [Fact]
    public void New_ids_differ() => Assert.NotEqual(GlobalId.ToGuid(GlobalId.New()), GlobalId.ToGuid(GlobalId.New()));

    [Theory]
    [InlineData("")]
    [InlineData("4000000000000000000000")]
    [InlineData("000000000000000000000-")]
    [InlineData("00000000000000000000000")]
    public void Other_text_is_refused(string text)
    {
        Assert.False(GlobalId.TryToGuid(text, out _));
        Assert.Throws<FormatException>(() => GlobalId.ToGuid(text));
    }
}
