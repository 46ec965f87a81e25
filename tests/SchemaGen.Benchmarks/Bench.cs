namespace SchemaGen.Benchmarks;

/// <summary>A scratch folder with all that is measured: the packed product, web-ifc, and the large models.</summary>
internal sealed class Bench : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("schemagen-benchmark-").FullName;
    private readonly string _webIfc = Path.Combine(Repository, "tests", "SchemaGen.Benchmarks", "web-ifc");
    private readonly string _corpus = Path.GetFullPath(Environment.GetEnvironmentVariable("SCHEMAGEN_CORPUS") ?? "../shared/corpus", Repository);

    public Bench()
    {
        if (!Directory.Exists(_corpus))
            throw new InvalidOperationException("The benchmark needs the corpus. Set SCHEMAGEN_CORPUS to its folder.");
        Console.Error.WriteLine("Packing the product and installing web-ifc.");
        new Command(_webIfc, OperatingSystem.IsWindows() ? "npm.cmd" : "npm", "ci", "--no-audit", "--no-fund").Run();
        new Command(Repository, "dotnet", "pack", "--output", In("feed")).Run();
        Dotnet("", "tool", "install", "SchemaGen.Cli", "--tool-path", In("tool"), "--source", In("feed")).Run();
        foreach (var schema in new[] { "IFC2X3_TC1.exp", "IFC4_ADD2_TC1.exp" })
            Tool(withOfficialSchemas: true, "schemas", "add", Corpus($"express/{schema}")).Run();
    }

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public string Corpus(string file) => Path.Combine(_corpus, file);

    public string In(string path) => Path.Combine(_folder, path);

    public string Tiled(string file, int copies)
    {
        var path = In($"{copies}-{Path.GetFileName(file)}");
        if (File.Exists(path))
            return path;
        using var target = File.Create(path);
        Tiler.Write(File.ReadAllBytes(Corpus(file)), copies, target);
        return path;
    }

    public Command WebIfc(string model) => new(_webIfc, "node", "open.cjs", model);

    public Command Tool(bool withOfficialSchemas, params string[] arguments) => new(_folder, In("tool/schemagen"), arguments)
    {
        Variables = { ["SCHEMAGEN_HOME"] = In(withOfficialSchemas ? "home" : "empty-home") },
        HighestGoodExitCode = 1,
    };

    /// <summary>The .NET tool, with a package folder of its own, so that no earlier build of this version is taken from the shared one.</summary>
    public Command Dotnet(string project, params string[] arguments) => new(In(project), "dotnet", arguments) { Variables = { ["NUGET_PACKAGES"] = In("packages") } };

    /// <summary>Writes and restores a class library: an empty one, or one with a schema of the corpus.</summary>
    public string Library(string name, string? schema) => Project(name, schema, "Library");

    /// <summary>Builds the program that loads a model under a schema of the corpus, and gives the way to run it.</summary>
    public Func<string[], Command> Loader(string schema, string className)
    {
        var name = Project($"Load{className}", schema, "Exe");
        var code = File.ReadAllText(Path.Combine(Repository, "tests", "SchemaGen.Benchmarks", "Consumer", "Program.cs.txt"));
        File.WriteAllText(In($"{name}/Program.cs"), code.Replace("Ifc4", className, StringComparison.Ordinal));
        Dotnet(name, "build", "-c", "Release", "--no-restore", "-o", "out").Run();
        return arguments => new Command(_folder, In($"{name}/out/{name}"), arguments);
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    private static string FindRepository(string folder) => File.Exists(Path.Combine(folder, "SchemaGen.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);

    private string Project(string name, string? schema, string outputType)
    {
        Directory.CreateDirectory(In(name));
        if (schema is not null)
            File.Copy(Corpus($"express/{schema}"), In($"{name}/{schema}"), overwrite: true);
        File.WriteAllText(In($"{name}/{name}.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>{outputType}</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
              <ItemGroup>{(schema is null ? "" : """<PackageReference Include="SchemaGen" Version="*" />""")}</ItemGroup>
            </Project>
            """);
        Dotnet(name, "restore", "--source", In("feed")).Run();
        return name;
    }
}
