namespace SchemaGen.Tests.Cli;

public sealed class CacheTests : IDisposable
{
    private const string Rules = """
        SCHEMA firm; USE FROM shop;
        RULE few FOR (shelf); WHERE at_most : SIZEOF(shelf) <= 1; END_RULE;
        END_SCHEMA;
        """;

    private readonly Workbench _bench = new();
    private readonly string[] _check;

    public CacheTests() => _check = ["check", _bench.Model("a.stp", "SHOP", "#1=SHELF('a',-1.);"), "--schema", _bench.Write("shop.exp", Workbench.Shop)];

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_later_run_uses_the_entry_and_an_edited_schema_gets_another()
    {
        var first = _bench.Run(_check).Exits(1);
        var entry = Backdate("schema", TimeSpan.FromHours(1));
        Assert.Equal(first, _bench.Run(_check));
        Assert.Equal(entry.Time, File.GetLastWriteTimeUtc(entry.Path));

        _bench.Write("shop.exp", Workbench.Shop.Replace("> 0", "< 0"));
        _bench.Run(_check).Exits(0);
        Assert.Equal(2, _bench.CacheEntries("schema").Length);
    }

    [Fact]
    public void Editing_a_rule_file_does_not_compile_the_schema_again()
    {
        string[] check = [.. _check, "--rules", _bench.Write("firm.exp", Rules), "--ignore", "wide_enough"];
        _bench.Run(check).Exits(0);
        var entry = Backdate("schema", TimeSpan.FromHours(1));
        _bench.Write("firm.exp", Rules.Replace("<= 1", "<= 0"));
        Assert.Equal(["error few.at_most"], _bench.Json(check).Findings());
        Assert.Equal(entry.Time, File.GetLastWriteTimeUtc(Assert.Single(_bench.CacheEntries("schema"))));
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("cut")]
    [InlineData("flipped")]
    [InlineData("swapped")]
    public void A_damaged_entry_is_made_again(string damage)
    {
        var first = _bench.Run(_check);
        var entries = _bench.CacheEntries("*");
        var intact = Array.ConvertAll(entries, File.ReadAllBytes);
        foreach (var (index, bytes) in intact.Index())
        {
            File.WriteAllBytes(entries[index], damage switch
            {
                "empty" => [],
                "cut" => bytes[..(bytes.Length / 2)],
                "flipped" => [.. bytes[..^3], (byte)~bytes[^3], .. bytes[^2..]],
                _ => intact[(index + 1) % intact.Length],
            });
        }

        Assert.Equal(first, _bench.Run(_check));
        Assert.Equal(intact, entries.Select(File.ReadAllBytes));
    }

    [Fact]
    public async Task Runs_at_the_same_time_agree_and_leave_one_entry()
    {
        var outcomes = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(() => _bench.Run(_check), TaskCreationOptions.LongRunning)));
        Assert.Equal("", Assert.Single(outcomes.Distinct()).Exits(1).Error);
        Assert.Single(_bench.CacheEntries("schema"));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_costs_one_warning()
    {
        _bench.Write("home/cache", "a file where the folder belongs");
        Assert.Matches(@"^warning: The cache .* cannot be written.*\n$", _bench.Run(_check).Exits(1).Error);
    }

    [Fact]
    public void An_entry_unused_for_a_month_goes_when_another_is_written()
    {
        _bench.Run(_check);
        var (used, unused) = (Backdate("outline", TimeSpan.FromDays(40)), Backdate("schema", TimeSpan.FromDays(40)));
        _bench.Run("describe", "shelf", "--schema", _check[^1]).Exits(0);
        _bench.Run("describe", "shelf", "--schema", _bench.Write("other.exp", $"{Workbench.Shop}\n")).Exits(0);
        Assert.Equal((true, false), (File.Exists(used.Path), File.Exists(unused.Path)));
    }

    private (string Path, DateTime Time) Backdate(string purpose, TimeSpan age)
    {
        var path = Assert.Single(_bench.CacheEntries(purpose));
        File.SetLastWriteTimeUtc(path, DateTime.UtcNow - age);
        return (path, File.GetLastWriteTimeUtc(path));
    }
}
