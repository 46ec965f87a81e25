namespace SchemaGen.Tests.Analysis;

public class UnreadValueTests
{
    [Fact]
    public void An_unreadable_value_keeps_its_text_and_the_references_that_resolve()
    {
        var sketch = new Sketch();
        var point = sketch.Point(0, 0, 0);
        var line = sketch.Add($"IFCPOLYLINE(({point},#999999))");

        var model = sketch.Load();
        var unread = model[Sketch.Id(line)].GetUnreadValue("Points");

        Assert.Equal($"({point},#999999)", unread.Text);
        Assert.Equal([model[Sketch.Id(point)]], unread.References);
        Assert.Null(model[Sketch.Id(point)].GetUnreadValue("Coordinates"));
    }
}
