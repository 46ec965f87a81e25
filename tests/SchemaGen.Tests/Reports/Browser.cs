using Microsoft.Playwright;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.ReportFormats;

/// <summary>The Chromium on PATH, started once for a class of tests.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string? Executable = Processes.Find("chromium", "chromium-browser", "google-chrome");

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        if (Executable is null)
            return;
        _playwright = await Playwright.CreateAsync();

        // A machine with no graphics card draws WebGL in software.
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable, Args = ["--enable-unsafe-swiftshader", "--disable-quic"] });
    }

    /// <summary>Opens a page. Its errors, dialogs and requests for anything else go to <paramref name="complaints"/>.</summary>
    public async Task<IPage> OpenAsync(string path, List<string> complaints, ColorScheme scheme)
    {
        Skip.If(_browser is null, "Chromium is not on PATH.");
        var address = new Uri(path).AbsoluteUri;
        var page = await _browser.NewPageAsync(new() { ViewportSize = new() { Width = 1100, Height = 700 }, ColorScheme = scheme, Offline = true });
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => complaints.Add(error);
        page.Dialog += (_, dialog) => complaints.Add(dialog.Message);
        page.Console += (_, message) => complaints.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) => complaints.AddRange(request.Url == address ? [] : [request.Url]);
        await page.GotoAsync(address);
        return page;
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        _playwright?.Dispose();
    }
}
