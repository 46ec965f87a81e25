using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.Packages;

/// <summary>A new project outside the checkout that references one package and treats warnings as errors.</summary>
internal sealed class Consumer : IDisposable
{
    private readonly TemporaryDirectory _folder = new();

    public Consumer(LocalFeed feed, string package, string program, string framework = "net10.0", string more = "")
    {
        _folder.Write("Program.cs", program);
        _folder.Write("Consumer.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>{framework}</TargetFramework>
                <RollForward>Major</RollForward>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{feed.Path}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="{package}" Version="{feed.Version}" />
              </ItemGroup>
              {more}
            </Project>
            """);
    }

    public string Write(string name, string text) => _folder.Write(name, text);

    public void Copy(string path) => File.Copy(path, _folder.File(Path.GetFileName(path)));

    /// <summary>Runs <c>dotnet build</c> or <c>dotnet publish</c>, which must give no warning.</summary>
    public void Make(string verb) => Assert.DoesNotMatch(@"warning [A-Z]+\d+", Processes.Run("dotnet", _folder.Path, [verb, "--output", "bin/out"]).Exits(0).Output);

    public string[] Run(params string[] arguments) => Lines(Processes.Run("dotnet", _folder.Path, ["bin/out/Consumer.dll", .. arguments]));

    public string[] RunNative(params string[] arguments)
    {
        Assert.False(File.Exists(_folder.File("bin/out/Consumer.dll")));
        return Lines(Processes.Run(_folder.File("bin/out/Consumer"), _folder.Path, arguments));
    }

    public void Dispose() => _folder.Dispose();

    private static string[] Lines(Outcome outcome) => outcome.Exits(0).Output.TrimEnd().Split('\n');
}
