using System.Text;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Tests.Official;

public class SchemaTests
{
    [SkippableTheory]
    [InlineData(Corpus.Ifc2X3, 653, 363, 38)]
    [InlineData(Corpus.Ifc4, 776, 677, 47)]
    [InlineData(Corpus.Ifc4X3, 876, 777, 48)]
    public void Every_entity_rule_and_function_of_IFC_is_generated(string file, int entities, int rules, int functions)
    {
        var compiled = Corpus.Schema(file);
        Assert.Equal(entities, compiled.Assembly.GetExportedTypes().Count(type => type.IsSubclassOf(typeof(Entity))));
        Assert.Equal(rules, compiled.Schema.Types.Sum(type => type.WhereRules.Count));
        var methods = compiled.Assembly.GetTypes().Single(type => type.Name == "Functions").GetMethods(System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.NonPublic);
        Assert.Equal(functions, methods.Count(method => method.Name.StartsWith("Ifc", StringComparison.Ordinal)));
    }

    [SkippableTheory]
    [MemberData(nameof(Corpus.Files), "express", "*.exp", MemberType = typeof(Corpus))]
    public void A_published_schema_compiles_whole_with_no_warning_and_its_rules_survive_empty_instances(string file)
    {
        var generated = Generated.From(TestFile.Read(Corpus.File(file)));
        Assert.DoesNotContain(generated.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.DoesNotContain("run.Block(", generated.Code);

        var model = new Model(Corpus.Schema(Path.GetFileName(file)).Schema);
        foreach (var entity in model.Schema.Entities)
            model.Add(entity.CreateInstance());
        Assert.Empty(model.Validate().UncheckedRules);
    }

    [SkippableFact]
    public void A_misspelt_type_literal_is_reported_with_the_nearest_name() => Assert.Contains(
        Generated.From(TestFile.Read(Corpus.File($"express/{Corpus.Ifc4}"))).Messages,
        message => message.EndsWith("'IFC4.IFCTRANFORMERTYPE' names no type, so it never matches. Did you mean 'IFC4.IFCTRANSFORMERTYPE'?", StringComparison.Ordinal));

    [SkippableTheory]
    [InlineData(Corpus.Ifc4, "IfcBooleanClippingResult.FirstOperandType", "#1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#2,$); #2=IFCSWEPTDISKSOLID($,1.,$,$,$);", Severity.Warning)]
    [InlineData(Corpus.Ifc4X3, "IfcBooleanClippingResult.FirstOperandType", "#1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#2,$); #2=IFCSWEPTDISKSOLID($,1.,$,$,$);", Severity.Warning)]
    [InlineData(Corpus.Ifc4, "IfcBooleanClippingResult.FirstOperandType", "#1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#2,$); #2=IFCSPHERE($,1.);", Severity.Error)]
    [InlineData(Corpus.Ifc4, "IfcTransformer.CorrectTypeAssigned", "#1=IFCTRANSFORMER($,$,$,$,$,$,$,$,$); #2=IFCTRANSFORMERTYPE($,$,$,$,$,$,$,$,$,$); #3=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#2);", Severity.Warning)]
    [InlineData(Corpus.Ifc4, "IfcTransformer.CorrectTypeAssigned", "#1=IFCTRANSFORMER($,$,$,$,$,$,$,$,$); #2=IFCPUMPTYPE($,$,$,$,$,$,$,$,$,$); #3=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#2);", Severity.Error)]
    [InlineData(Corpus.Ifc2X3, "IfcNamedUnit.WR1", "#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.FARAD.);", Severity.Warning)]
    [InlineData(Corpus.Ifc2X3, "IfcNamedUnit.WR1", "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.FARAD.);", Severity.Error)]
    public void Only_a_finding_that_a_known_defect_causes_is_a_warning(string schema, string rule, string records, Severity severity)
    {
        var finding = Assert.Single(Corpus.Schema(schema).Validate(records).Findings, finding => finding.Rule == rule);
        Assert.Equal((severity, severity == Severity.Warning), (finding.Severity, finding.Message.Contains("known defect", StringComparison.Ordinal)));
    }

    [SkippableTheory]
    [InlineData(true, "$", true)]
    [InlineData(true, "'Frame'", false)]
    [InlineData(false, "$", true)]
    [InlineData(false, "'Frame'", false)]
    public void A_user_defined_analysis_model_needs_an_object_type(bool isOfficial, string objectType, bool isBroken)
    {
        var text = File.ReadAllText(Corpus.File("structural/bsi-ifc4-curve-member-revised.ifc")).Replace("$,.NOTDEFINED.,#219", $"{objectType},.USERDEFINED.,#219");
        var model = Model.Load(isOfficial ? Corpus.Schema(Corpus.Ifc4).Schema : SchemaGen.Structural.Ifc4.Schema, new MemoryStream(Encoding.UTF8.GetBytes(text)));
        Assert.Equal(isBroken, model.Validate().Errors().Contains("#216 IfcStructuralAnalysisModel.HasObjectType"));
    }

    [SkippableFact]
    public void Each_error_under_IFC4_cut_down_by_roots_is_one_under_the_whole()
    {
        var partial = Compiled.From(TestFile.Read(Corpus.File($"express/{Corpus.Ifc4}")) with { Roots = "IfcStructuralPointConnection,IfcWall,IfcDerivedUnit" }).Schema;
        Assert.InRange(partial.Entities.Count(), 10, 300);
        var errors = 0;
        foreach (var path in Directory.GetFiles(Corpus.File(""), "*-ifc4-*.ifc", SearchOption.AllDirectories))
        {
            var found = Model.Load(partial, path).Validate().Errors();
            Assert.Subset(Model.Load(Corpus.Schema(Corpus.Ifc4).Schema, path).Validate().Errors().ToHashSet(), found.ToHashSet());
            errors += found.Length;
        }

        Assert.True(errors > 0);
    }
}
