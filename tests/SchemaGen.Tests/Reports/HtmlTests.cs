using Microsoft.Playwright;
using SchemaGen.Tests.Analysis;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.ReportFormats;

public sealed class HtmlTests(Browser browser) : IClassFixture<Browser>, IAsyncLifetime, IDisposable
{
    private readonly Workbench _bench = new();
    private readonly List<string> _complaints = [];
    private IPage? _page;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_page is not null)
            await _page.CloseAsync();
        Assert.Empty(_complaints);
    }

    public void Dispose() => _bench.Dispose();

    [SkippableFact]
    public async Task Choosing_a_finding_highlights_its_item_and_the_reverse()
    {
        await OpenAsync([Workbench.FaultyFrame]);
        Assert.Equal("Failed", await Text("#verdict-text"));
        Assert.Equal((false, true, true, true), (await Shows("selected"), await Shows("error"), await Shows("load"), (await Text("#concept-rows")).Contains("Material Name")));

        await Finding("Right column").ClickAsync();
        Assert.Equal("80", await Selected());
        var column = await PixelOf("selected");

        await Finding("HEB 200").ClickAsync();
        Assert.Equal("70 80", await Selected());

        await _page.ClickAsync("#canvas", new() { Position = new() { X = column[0], Y = column[1] } });
        Assert.Equal("80", await Selected());
        Assert.Contains("Right column", await Text(".finding[aria-pressed=true]"));
        Assert.Equal(0, await Finding("Wind on the left wall").CountAsync());
    }

    [SkippableFact]
    public async Task It_works_by_keyboard_and_in_the_dark()
    {
        await OpenAsync([Workbench.FaultyFrame], ColorScheme.Dark);
        Assert.Equal("rgb(14, 18, 24)", await _page.EvaluateAsync<string>("getComputedStyle(document.body).backgroundColor"));

        await _page.Locator("#search").PressSequentiallyAsync("#80");
        Assert.Equal(1, await _page.Locator(".finding").CountAsync());
        await _page.FocusAsync(".rule summary");
        await Press("ArrowDown", "Enter");
        Assert.Equal("80", await Selected());

        var before = await PixelOf("selected");
        await _page.FocusAsync("#canvas");
        await Press("-");
        Assert.NotEqual(before, await PixelOf("selected"));
        await Press("f");
        Assert.Equal(before, await PixelOf("selected"));
        await Press("ArrowLeft", "ArrowLeft");
        Assert.NotEqual(before, await PixelOf("selected"));
        await Press("Escape");
        Assert.False(await Shows("selected"));
        await Press("n");
        Assert.Equal("80", await Selected());
    }

    [SkippableFact]
    public async Task A_name_stays_text()
    {
        const string Name = "</script><img src=x onerror=alert(1)><!--";
        await OpenAsync([_bench.Edited(_bench.Edited(Workbench.FaultyFrame, "Right column", Name), "'Dead'", $"'{Name}'")]);

        await Finding(Name).ClickAsync();

        Assert.Equal(Name, await Text("#selection h3"));
        Assert.Equal(0, await _page.Locator("img").CountAsync());
    }

    [SkippableFact]
    public async Task Each_of_several_files_has_its_own_verdict_and_only_a_structure_has_the_view()
    {
        await OpenAsync([Plain(), _bench.Write("empty.ifc", ""), Workbench.Frame]);

        foreach (var (index, verdict, hasView) in new[] { (0, "Passed", false), (2, "Passed", true), (1, "Could not be checked", false) })
        {
            await _page.Locator("#file-rows button").Nth(index).ClickAsync();
            Assert.Equal((verdict, hasView), (await Text("#verdict-text"), await _page.IsVisibleAsync("#view")));
        }
    }

    [SkippableFact]
    public async Task A_model_of_5000_items_lists_its_findings_a_page_at_a_time()
    {
        var sketch = new Sketch();
        for (var index = 0; index < 2500; index++)
            sketch.Cantilever((index % 50 * 2, index / 50, 0), (index % 50 * 2 + 1, index / 50, 0));
        var last = sketch.Items[^2];
        await OpenAsync([_bench.Write("large.ifc", sketch.ToText())]);
        Assert.InRange(await _page.Locator(".finding").CountAsync(), 1, 50);

        await _page.FillAsync("#search", last);
        await _page.Locator(".finding").First.ClickAsync();

        Assert.Equal(last[1..], await Selected());
        Assert.True(await Shows("selected"));
    }

    [Fact]
    public void The_library_and_its_licence_come_only_with_a_structure()
    {
        Assert.Contains("Permission is hereby granted", _bench.Run("check", Workbench.Frame, "--format", "html").Exits(0).Output);
        Assert.InRange(_bench.Run("check", Plain(), "--format", "html").Exits(0).Output.Length, 10_000, 50_000);
    }

    private string Plain() => _bench.Model("plain.ifc", "IFC4", "#1=IFCCARTESIANPOINT((0.,0.,0.));");

    private async Task OpenAsync(string[] paths, ColorScheme scheme = ColorScheme.Light)
    {
        _bench.Run(["check", .. paths, "--output", _bench.File("report.html")]);
        _page = await browser.OpenAsync(_bench.File("report.html"), _complaints, scheme);
    }

    private ILocator Finding(string name) => _page.Locator(".finding", new() { Has = _page.Locator("b", new() { HasTextString = name }) });

    private Task<string> Text(string selector) => _page.InnerTextAsync(selector);

    private Task<string> Selected() => _page.GetAttributeAsync("#view", "data-selected");

    private async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await _page.Keyboard.PressAsync(key);
    }

    private async Task<bool> Shows(string colour) => (await PixelOf(colour)).Length > 0;

    /// <summary>The middle one of the canvas's pixels that have a colour of the style sheet; empty where none has.</summary>
    private Task<int[]> PixelOf(string colour) => _page.EvaluateAsync<int[]>(
        """
        async colour => {
          await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
          const canvas = document.getElementById('canvas');
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
          copy.drawImage(canvas, 0, 0);
          const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
          const wanted = getComputedStyle(canvas).getPropertyValue(`--${colour}`).match(/\w\w/g).map(pair => parseInt(pair, 16));
          const found = [];
          for (let pixel = 0; pixel < data.length / 4; pixel++) {
            if (wanted.every((channel, index) => Math.abs(data[4 * pixel + index] - channel) < 4)) found.push([pixel % canvas.width, Math.floor(pixel / canvas.width)]);
          }
          return found[found.length >> 1] ?? [];
        }
        """,
        colour);
}
