using SchemaGen.Tests.Formats;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Editing;

public class RemovalTests
{
    private const string Furnished = """
        #1=NOTE('a');
        #2=NOTE('b');
        #3=POINT((0.));
        #4=SHELF('both',(#1,#2),#3);
        #5=SHELF('one',(#1),#3);
        #6=RACK(#5);
        #7=TAG(NOTES((#1,#2)),(#1));
        """;

    [Fact]
    public void A_removed_instance_leaves_every_index()
    {
        var model = Load(Furnished);
        var shelf = model[4];
        Assert.Equal(2, model[1].GetValue("shelves").Count);
        Assert.Equal([shelf], model.Remove(shelf));
        Assert.Equal([1, 2, 3, 5, 6, 7], model.Instances.Select(instance => instance.InstanceId));
        Assert.Equal([model[5]], model.All("shelf"));
        Assert.Equal([model[5]], model[1].GetValue("shelves").Members.Select(member => member.AsEntity()));
        Assert.Null(model.Find(4));
        Assert.Null(shelf.OwningModel);
        Assert.Throws<ArgumentException>(() => model.Remove(shelf));
    }

    [Fact]
    public void An_instance_that_is_referred_to_is_refused_and_nothing_changes()
    {
        var model = Load(Furnished);
        var refusal = Assert.Throws<InvalidOperationException>(() => model.Remove([model[6], model[3]]));
        Assert.StartsWith("#3 point is still referred to by place of #4 shelf, place of #5 shelf.", refusal.Message);
        Assert.Equal(Furnished, model.Records());
        Assert.Equal([4, 5, 7], model.ReferrersOf(model[1]).Select(referrer => referrer.InstanceId));
    }

    [Fact]
    public void Instances_that_go_together_may_refer_to_each_other()
    {
        var model = Load(Furnished);
        model.Remove([model[5], model[6]]);
        Assert.DoesNotContain(model.EntityTypes, type => type.Name == "rack");
        Assert.Equal("", model.Summary());
    }

    [Fact]
    public void Clearing_shortens_aggregates_and_unsets_the_rest()
    {
        var model = Load(Furnished);
        model.Remove([model[1], model[3]], RemovalMode.ClearReferences);
        Assert.Equal("#2=NOTE('b');\n#4=SHELF('both',(#2),$);\n#5=SHELF('one',(),$);\n#6=RACK(#5);\n#7=TAG(NOTES((#2)),$);", model.Records());
        Assert.Equal("error shelf.items@12", model.Summary());
    }

    [Theory]
    [InlineData("#1,#2,#3", "#1,#3")]
    [InlineData("#2,#1", "#1")]
    [InlineData("#2,#1,#2,#3,#2", "#1,#3")]
    public void Clearing_takes_out_every_occurrence(string before, string after)
    {
        var model = Load($"#1=NOTE('');#2=NOTE('');#3=NOTE('');#4=SHELF('s',({before}),$);");
        model.Remove(model[2], RemovalMode.ClearReferences);
        Assert.EndsWith($"#4=SHELF('s',({after}),$);", model.Records());
    }

    [Fact]
    public void A_cascade_takes_the_referrers_that_would_be_invalid()
    {
        var model = Load(Furnished);
        Assert.Equal(["note", "shelf", "rack"], model.Remove(model[1], RemovalMode.Cascade).Select(instance => instance.EntityType.Name));
        Assert.Equal("#2=NOTE('b');\n#3=POINT((0.));\n#4=SHELF('both',(#2),#3);\n#7=TAG(NOTES((#2)),$);", model.Records());
        Assert.Equal(("", 1), (model.Summary(), model[3].GetValue("shelves").Count));
    }

    [Theory]
    [InlineData("#2=CHAIR(#1);")]
    [InlineData("#2=SHELF('s',(#1,#9),$);")]
    [InlineData("#2=NOTE('b',#1);")]
    public void A_reference_in_kept_text_cannot_be_cleared(string keeper)
    {
        var model = Load($"#1=NOTE('a');\n{keeper}");
        Assert.Contains("text that was kept", Assert.Throws<InvalidOperationException>(() => model.Remove(model[1], RemovalMode.Cascade)).Message);
        var removed = model.Remove(model[2]).Single();
        Assert.Throws<ArgumentException>(() => model.Add(removed));
        model.Remove(model[1]);
        Assert.Equal((0, ""), (model.Instances.Count, model.Summary()));
    }

    [Fact]
    public void A_complex_instance_is_removed_through_any_part()
    {
        var model = Load("#1=(PAINTED('red')PART('leg')TURNED(0.25));\n#2=TAG(LABEL('x'),(#1,LABEL('y')));");
        model.Remove(model[2].GetValue("others")[0].AsEntity()!, RemovalMode.ClearReferences);
        Assert.Equal("#2=TAG(LABEL('x'),(LABEL('y')));", model.Records());
    }

    [Fact]
    public void A_removed_instance_comes_back_under_a_new_name()
    {
        var model = Load(Furnished);
        model.Add(model.Remove(model[4]).Single());
        Assert.Equal([1, 2, 3, 5, 6, 7, 8], model.Instances.Select(instance => instance.InstanceId));
        Assert.Equal([model[8]], model[2].GetValue("shelves").Members.Select(member => member.AsEntity()));
    }

    [Fact]
    public void A_repeated_name_passes_to_the_next_instance()
    {
        var model = Load("#1=NOTE('a');#1=NOTE('b');");
        model.Remove(model[1]);
        Assert.Equal("b", model[1].GetValue("text").AsString());
    }

    // Allocation stands for time here: a copy of a list for each removal would come to gigabytes.
    [Fact]
    public void Removing_many_one_by_one_takes_linear_work()
    {
        const int Count = 30_000;
        var model = Load("#1=NOTE('a');#2=POINT((0.));" + string.Concat(Enumerable.Range(3, Count).Select(id => $"#{id}=SHELF('s',(#1),#2);")));
        Assert.Equal(Count, model[2].GetValue("shelves").Count);
        var before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var instance in model.Instances)
        {
            if (instance.InstanceId > 2 && instance.InstanceId % 100 != 0)
                model.Remove(instance);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Count * 4000L);
        Parallel.For(0, 4, _ => Assert.Equal(model.All("shelf"), model[2].GetValue("shelves").Members.Select(member => member.AsEntity())));
        Assert.Equal(302, model.Instances.Count);
    }
}
