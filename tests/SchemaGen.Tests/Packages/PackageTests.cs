using System.IO.Compression;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.Packages;

[Trait("Category", "Packages")]
public sealed class PackageTests(LocalFeed feed) : IClassFixture<LocalFeed>
{
    [Theory]
    [InlineData("SchemaGen")]
    [InlineData("SchemaGen.Runtime")]
    [InlineData("SchemaGen.Structural")]
    [InlineData("SchemaGen.Cli")]
    public void Each_package_has_its_readme_licence_and_notices(string id)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Path, $"{id}.{feed.Version}.nupkg"));
        using var nuspec = new StreamReader(package.GetEntry($"{id}.nuspec").Open());
        var text = nuspec.ReadToEnd();
        Assert.Contains("<license type=\"expression\">MIT</license>", text);
        Assert.Contains("<readme>README.md</readme>", text);
        Assert.Contains(package.Entries, entry => entry.Name.StartsWith("THIRD-PARTY-NOTICES", StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void The_installed_tool_checks_the_samples_with_a_rule_file_and_a_view()
    {
        using var bench = new Workbench();
        var folder = Directory.CreateDirectory(bench.Home).FullName;
        Processes.Run("dotnet", folder, ["tool", "install", "SchemaGen.Cli", "--version", feed.Version, "--source", feed.Path, "--tool-path", bench.File("tools")]).Exits(0);

        Assert.EndsWith("0 errors, 0 warnings\n", Run("check", Path.Combine(feed.Clone, "samples/portal-frame.ifc")).Exits(0).Output);
        var outcome = Run(
            "check", Workbench.Frame, "--rules", bench.Write("firm.exp", ViewsAndRulesTests.NoBeams), "--view", bench.Write("client.mvdxml", ViewsAndRulesTests.ClientView), "--format", "json");
        Assert.Equal(["error Known name #20", "error Members.NoBeams #75"], outcome.Exits(1).Findings());

        Outcome Run(params string[] arguments) => Processes.Run(bench.File("tools/schemagen"), folder, arguments, ("SCHEMAGEN_HOME", bench.Home));
    }

    [Fact]
    public void The_tool_has_a_package_for_any_platform()
    {
        var portable = Directory.GetFiles(feed.Path, "SchemaGen.Cli*.nupkg").Where(path =>
        {
            using var package = ZipFile.OpenRead(path);
            return package.GetEntry("tools/net10.0/any/schemagen.dll") is not null;
        });
        using var bench = new Workbench();
        ZipFile.ExtractToDirectory(Assert.Single(portable), bench.Home);
        Processes.Run("dotnet", bench.Home, ["tools/net10.0/any/schemagen.dll", "check", Workbench.Frame], ("SCHEMAGEN_HOME", bench.Home)).Exits(0);
        Assert.All(Directory.GetFiles(bench.Home, "*.dll", SearchOption.AllDirectories), path =>
        {
            using var image = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(path));
            Assert.True(image.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size == 0, $"{path} has native code.");
        });
    }

    [Fact]
    public void A_schema_dropped_into_a_net8_project_is_compiled_and_its_rule_fails()
    {
        using var consumer = new Consumer(feed, "SchemaGen", framework: "net8.0", program: """
            using SchemaGen.Schemas.Shop;

            var model = Shop.Create();
            model.Add(new Shelf { Label = "top", Width = -1 });
            foreach (var finding in model.Validate().Findings)
                Console.WriteLine(finding.Rule);
            """);
        consumer.Write("schemas/shop.exp", Workbench.Shop);
        consumer.Make("build");
        Assert.Equal(["shelf.wide_enough"], consumer.Run());
    }

    [Fact]
    public void Item_metadata_sets_the_namespace_the_roots_and_the_schema()
    {
        using var consumer = new Consumer(
            feed,
            "SchemaGen",
            """
            Console.WriteLine(string.Join(' ', Acme.Yard.Schema.Entities));
            var model = Acme.Yard.Create();
            model.Add(new Acme.Crane());
            Console.WriteLine(model.Validate(Firm.Checks.Limits.Instance).Findings.Single().Rule);
            """,
            more: """
            <ItemGroup>
              <AdditionalFiles Update="yard.exp" Namespace="Acme" Roots="crane; hook" />
              <AdditionalFiles Include="limits.exp" Namespace="Firm.Checks" Schema="yard" />
            </ItemGroup>
            """);
        consumer.Write("yard.exp", "SCHEMA yard; ENTITY crane; END_ENTITY; ENTITY hook; END_ENTITY; ENTITY shed; END_ENTITY; END_SCHEMA;");
        consumer.Write("limits.exp", "SCHEMA limits; USE FROM older_yard; RULE cranes FOR (crane); WHERE none : SIZEOF(crane) = 0; END_RULE; END_SCHEMA;");
        consumer.Make("build");
        Assert.Equal(["crane hook", "cranes.none"], consumer.Run());
    }

    [Fact]
    public void A_rule_file_and_a_view_bind_to_the_built_in_schema()
    {
        using var consumer = new Consumer(
            feed,
            "SchemaGen",
            """
            using SchemaGen.Structural;

            foreach (var finding in Ifc4.Load(args[0]).Validate(Firm.Instance, Client.Instance).Findings)
                Console.WriteLine(finding.Rule);
            """,
            more: $"""<ItemGroup><PackageReference Include="SchemaGen.Structural" Version="{feed.Version}" /></ItemGroup>""");
        consumer.Write("firm.exp", ViewsAndRulesTests.NoBeams);
        consumer.Write("client.mvdxml", ViewsAndRulesTests.ClientView);
        consumer.Make("build");
        Assert.Equal(["Known name", "Members.NoBeams"], consumer.Run(Workbench.Frame));
    }

    [SkippableFact]
    public void The_structural_view_is_compiled_against_a_schema_of_the_project()
    {
        var frame = Corpus.File("structural/bsi-ifc4x3-curve-member.ifc");
        using var consumer = new Consumer(
            feed,
            "SchemaGen",
            """
            using SchemaGen.Schemas.Ifc4x3Add2;

            var report = Ifc4x3Add2.Load(args[0]).Validate(StructuralAnalysisView.Instance, StructuralPropositions.Instance, SchemaGen.Structural.AnalysisChecks.Instance);
            Console.WriteLine(report.Concepts.Select(concept => concept.Name).Distinct().Count());
            Console.WriteLine(report.Findings.Count(finding => finding.Rule.EndsWith(".ItemsSharePlacement")));
            """,
            more: $"""
            <PropertyGroup><StructuralViewSchema>IFC4X3_ADD2</StructuralViewSchema></PropertyGroup>
            <ItemGroup><PackageReference Include="SchemaGen.Structural" Version="{feed.Version}" /></ItemGroup>
            """);
        consumer.Copy(Corpus.File($"express/{Corpus.Ifc4X3}"));
        consumer.Make("build");
        Assert.Equal(["56", "7"], consumer.Run(frame));
    }

    [SkippableFact]
    public void A_native_program_checks_a_structural_model_and_publishes_with_no_warning()
    {
        Skip.If(Processes.Find("clang", "gcc") is null, "NativeAOT needs clang or gcc to link.");
        using var consumer = new Consumer(feed, "SchemaGen.Structural", more: "<PropertyGroup><PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization></PropertyGroup>", program: """
            using SchemaGen.Structural;

            Ifc4.Load(args[0]).Save("copy.ifcxml");
            var model = Ifc4.Load("copy.ifcxml");
            foreach (var finding in model.Validate(StructuralAnalysisView.Instance, StructuralPropositions.Instance, AnalysisChecks.Instance).Findings)
                Console.WriteLine(finding.Rule);
            """);
        consumer.Make("publish");
        using var bench = new Workbench();
        Assert.Equal(bench.Json("check", Workbench.FaultyFrame).OnlyFile().Each("findings", "rule").Order(), consumer.RunNative(Workbench.FaultyFrame).Order());
    }

    [SkippableFact]
    public void A_project_with_the_official_ifc4_and_a_view_reads_and_checks_the_large_building()
    {
        var building = Corpus.File("structural/etabs17-ifc4-building-large.ifc");
        using var consumer = new Consumer(feed, "SchemaGen", """
            using SchemaGen.Schemas.Ifc4;

            var model = Ifc4.Load(args[0]);
            Console.WriteLine($"instances {model.Instances.Count}");
            foreach (var member in model.All<IfcStructuralCurveMember>())
                Console.WriteLine($"member {member.Name}: {member.PredefinedType}, {member.ConnectedBy.Count} joints");
            var options = new SchemaGen.ValidationOptions { Exchange = "analysis-results" };
            foreach (var finding in model.Validate(options, StructuralAnalysisView.Instance).Findings)
                Console.WriteLine($"{finding.Kind} {finding}");
            """);
        consumer.Copy(Corpus.File($"express/{Corpus.Ifc4}"));
        consumer.Copy(Repository.File("schemas/structural-view.mvdxml"));
        consumer.Make("build");
        var lines = consumer.Run(building);
        var counts = lines.CountBy(line => line.Split(' ')[0]).ToDictionary();
        Assert.Equal(("instances 31851", 640), (lines[0], counts["member"]));
        Assert.Equal((943, 57), (counts["Attribute"], counts["Inverse"]));
        Assert.StartsWith("Concept error Structural Results at #128", Assert.Single(lines, line => line.StartsWith("Concept", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void The_three_official_schemas_live_side_by_side()
    {
        string[] models = [.. new[] { "etabs17-ifc2x3-building-small", "bsi-ifc4-curve-member-revised", "bsi-ifc4x3-curve-member" }.Select(name => Corpus.File($"structural/{name}.ifc"))];
        using var consumer = new Consumer(feed, "SchemaGen", """
            Show<SchemaGen.Schemas.Ifc2x3.IfcProject>(SchemaGen.Schemas.Ifc2x3.Ifc2x3.Load(args[0]));
            Show<SchemaGen.Schemas.Ifc4.IfcProject>(SchemaGen.Schemas.Ifc4.Ifc4.Load(args[1]));
            Show<SchemaGen.Schemas.Ifc4x3Add2.IfcProject>(SchemaGen.Schemas.Ifc4x3Add2.Ifc4x3Add2.Load(args[2]));

            static void Show<T>(SchemaGen.Model model) where T : class =>
                Console.WriteLine($"{model.Schema} {model.All<T>().Count} {model.Validate().UncheckedInstances}");
            """);
        foreach (var schema in new[] { Corpus.Ifc2X3, Corpus.Ifc4, Corpus.Ifc4X3 })
            consumer.Copy(Corpus.File($"express/{schema}"));
        consumer.Make("build");
        Assert.Equal(["IFC2X3 1 0", "IFC4 1 0", "IFC4X3_ADD2 1 0"], consumer.Run(models));
    }
}
