using System.IO.Compression;
using System.Text;
using static SchemaGen.Tests.Formats.Workshop;

namespace SchemaGen.Tests.Formats;

public class FileTests
{
    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \r\n", "empty")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n", "Git LFS pointer")]
    [InlineData("\n<!DOCTYPE html><html><body>ISO-10303-21;</body></html>", "HTML page")]
    [InlineData("<?xml version=\"1.0\"?><mvdXML/>", "root is <mvdXML>")]
    [InlineData("name,length\nbeam,3\n", "not a model")]
    [InlineData("/* only a comment */", "not a model")]
    [InlineData("PK\u0003\u0004 and no more", "zip that is damaged")]
    public void What_is_no_model_is_refused_with_its_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => LoadFile(text)).Message);
        Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => Header.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)))).Message);
    }

    [Fact]
    public void The_extension_decides_on_saving_and_the_content_on_loading()
    {
        using var folder = new TemporaryDirectory();
        Load(Everything).Save(folder.File("frame.IfcZip"));
        using (var zip = ZipFile.OpenRead(folder.File("frame.IfcZip")))
            Assert.Equal("frame.stp", zip.Entries.Single().FullName);
        System.IO.File.Move(folder.File("frame.IfcZip"), folder.File("frame.ifc"));
        var model = Model.Load(Schema, folder.File("frame.ifc"));
        Assert.Equal((Everything, ""), (model.Records(), model.Summary()));
    }

    [Fact]
    public void A_zip_gives_its_first_model_and_names_the_others()
    {
        var model = LoadFile(Zip(("readme.txt", "hello"), ("__MACOSX/._a.ifc", "x"), ("../a.ifc", File(Everything)), ("b.ifc", File(""))));
        Assert.Equal(Everything, model.Records());
        Assert.Equal("The zip holds 2 models. ../a.ifc was read, and not b.ifc.", model.Faults().Single().Message);
        Assert.Contains("only a.txt, b.png", Assert.Throws<ModelFormatException>(() => LoadFile(Zip(("a.txt", ""), ("b.png", "")))).Message);
    }

    [Fact]
    public void A_failed_save_leaves_the_target_and_no_draft()
    {
        using var folder = new TemporaryDirectory();
        var path = folder.Write("frame.ifcxml", "before");
        Assert.Contains("only for IFC4", Assert.Throws<ModelFormatException>(() => Load(Everything).Save(path)).Message);
        using var stop = new CancellationTokenSource();
        var options = new SaveOptions { Format = ModelFormat.Part21, MaxThreads = 1, CancellationToken = stop.Token, Progress = new Listener(_ => stop.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => LoadFile(Large(40_000)).Save(path, options));
        Assert.Equal(["before"], Directory.GetFiles(folder.Path).Select(System.IO.File.ReadAllText));
    }

    [SkippableFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Saving_follows_a_link_and_keeps_the_permissions()
    {
        Skip.If(OperatingSystem.IsWindows());
        using var folder = new TemporaryDirectory();
        var path = folder.Write("frame.ifc", "before");
        System.IO.File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        System.IO.File.CreateSymbolicLink(folder.File("link.ifc"), "frame.ifc");
        Load(Everything).Save(folder.File("link.ifc"));
        Assert.Equal((File(Everything), UnixFileMode.UserRead | UnixFileMode.UserWrite), (System.IO.File.ReadAllText(path), System.IO.File.GetUnixFileMode(path)));
    }

    [Fact]
    public void Many_blocks_give_the_same_on_any_number_of_threads_and_from_any_stream()
    {
        var bytes = Large(60_000);
        var shares = new List<double>();
        var alone = LoadFile(bytes, new LoadOptions { MaxThreads = 1 });
        var together = LoadFile(bytes, new LoadOptions { MaxThreads = 4, Progress = new Listener(shares.Add) });
        var streamed = Model.Load(Schema, new SchemaGen.Formats.PrefixedStream(bytes, Stream.Null));
        Assert.Equal(60_000, alone.Instances.Count);
        Assert.Equal(60_007, alone.Instances[^1].SourceLine);
        Assert.Equal(60, alone.ReadingFindings.Count(finding => finding.Rule == "DamagedRecord"));
        Assert.Equal(1001, alone.ReadingFindings.Count(finding => finding.Rule == "IntegerForReal"));
        Assert.Equal("18980 more of this kind, from here on, are not listed.", alone.ReadingFindings[^1].Message);
        Assert.All(new[] { together, streamed }, model => Assert.Equal(alone.ReadingFindings, model.ReadingFindings));
        Assert.All(new[] { together, streamed }, model => Assert.True(alone.ToBytes().AsSpan().SequenceEqual(model.ToBytes())));
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares.Count > 4 && shares[^1] == 1);
    }

    [Fact]
    public void A_block_may_end_anywhere_in_a_record()
    {
        const string Records = "#1=NOTE('a''b\\S\\'c' /* ; */ );#2=NOTE('open);\n#3=NOTE(';#4=NOTE(');/* #5=NOTE(''); */";
        var expected = Load(Records).Records();
        for (var inside = 0; inside <= Records.Length; inside++)
            Assert.Equal(expected, Load(new string(' ', SchemaGen.Formats.Part21.Part21Reader.BlockBytes - Head.Length - inside) + Records).Records());
    }

    [Fact]
    public void A_line_of_megabytes_is_read()
    {
        var text = new string('x', 5_000_000);
        Assert.Equal(text, Load($"#1=NOTE('{text}');")[1].GetValue("text").AsString());
    }

    [Fact]
    public void A_file_over_2_GiB_is_read()
    {
        var model = Model.Load(Schema, new PaddedFile($"{Head}#1=SHELF('s',(#2),$);", 2200, $"#2=NOTE('far');{Tail}"));
        Assert.Equal(("#1=SHELF('s',(#2),$);\n#2=NOTE('far');", 2208), (model.Records(), model[2].SourceLine));
    }

    [Fact]
    public void Loading_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var options = new LoadOptions { CancellationToken = stop.Token, Progress = new Listener(_ => stop.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => LoadFile(Large(60_000), options));
    }

    internal static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return stream.ToArray();
    }

    private static byte[] Large(int count) => Encoding.UTF8.GetBytes(File(string.Join('\n', Enumerable.Range(1, count).Select(id =>
        id % 1000 == 0 ? $"#{id}=NOTE('open);"
        : (id % 3) switch
        {
            0 => $"#{id}=POINT(({id},0.5));",
            1 => $"#{id}=NOTE('A note that fills the blocks, with ; and ''quotes'' in it');",
            _ => $"#{id}=SHELF('s',(#{count + 3 - id}),$);",
        }))));

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
