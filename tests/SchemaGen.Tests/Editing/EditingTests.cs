using SchemaGen.Tests.Formats;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Editing;

public class EditingTests
{
    [Fact]
    public void A_model_is_built_and_changed_through_its_classes()
    {
        var model = new Model(Schema);
        var counts = Workshop.Compiled.Run(
            """
            var (first, second) = (new Note { Text = "a" }, new Note { Text = "b" });
            var shelf = model.Add(new Shelf { Name = "top", Items = [first] });
            var before = first.Shelves.Count;
            shelf.Items = [second];
            shelf.Place = new Point { Coordinates = [1.5] };
            return (before, first.Shelves.Count, second.Shelves.Count, model.All<Note>().Count);
            """,
            model);
        Assert.Equal((1, 0, 1, 2), counts);
        Assert.Equal("#1=SHELF('top',(#3),#4);\n#2=NOTE('a');\n#3=NOTE('b');\n#4=POINT((1.5));", model.Records());
        Assert.Equal("", LoadFile(model.ToBytes()).Summary());
    }

    [Fact]
    public void An_instance_of_another_model_is_refused()
    {
        var (model, other) = (Load("#1=TAG(LABEL('x'),$);"), Load("#1=NOTE('a');"));
        Assert.Throws<ArgumentException>(() => model[1].SetValue("first", other[1]));
        Assert.Equal("#1=TAG(LABEL('x'),$);", model.Records());
    }

    [Fact]
    public void A_new_instance_does_not_take_the_name_of_a_dangling_reference() =>
        Assert.Equal(78, Load("#1=CHAIR(#77);").Add(Schema.FindEntity("note")!.CreateInstance()).InstanceId);

    [Fact]
    public void Setting_a_misfit_mends_it_and_frees_what_it_named()
    {
        var model = Load("#1=NOTE('a');\n#2=NOTE('b');\n#3=SHELF('s',(#1,#9),$);");
        Assert.Single(model.ReferrersOf(model[1]));
        model[3].SetValue("items", new[] { model[2] });
        model.Remove(model[1]);
        Assert.Equal(("#2=NOTE('b');\n#3=SHELF('s',(#2),$);", ""), (model.Records(), model.Summary()));
    }

    [Theory]
    [InlineData("#2=SHELF('s',(#1),$,'extra',5);", "#2=SHELF('t',(#1),$,'extra',5);")]
    [InlineData("#2=SHELF('s',(#1));", "#2=SHELF('t',(#1),$);")]
    [InlineData("#2=SHELF('s',(#1),7);", "#2=SHELF('t',(#1),7);")]
    public void An_edit_keeps_the_rest_of_a_faulty_record(string before, string after)
    {
        var model = Load($"#1=NOTE('a');\n{before}");
        model[2].SetValue("name", "t");
        Assert.Equal($"#1=NOTE('a');\n{after}", model.Records());
    }

    [Fact]
    public void Many_threads_may_build_the_same_indexes()
    {
        var model = Load(string.Concat(Enumerable.Range(1, 2000).Select(id => $"#{id}=NOTE('');#{id + 5000}=SHELF('s',(#{id}),$);")));
        Parallel.For(1, 2001, id => Assert.Equal(model[id + 5000], model[id].GetValue("shelves")[0].AsEntity()));
    }
}
