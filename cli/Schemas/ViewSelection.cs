using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Schemas;

/// <summary>What the values of <c>--view</c> ask for: mvdXML files, the structural view, or none.</summary>
internal sealed class ViewSelection
{
    private const string Structural = "structural";
    private const string None = "none";

    private readonly Source[] _files;

    public ViewSelection(string[] arguments)
    {
        IsUnspecified = arguments.Length == 0;
        NamesStructural = Array.IndexOf(arguments, Structural) >= 0;
        if (Array.IndexOf(arguments, None) >= 0 && Array.Exists(arguments, argument => argument != None))
            throw new ToolException("--view none cannot go with another view.");
        _files = Source.ReadAll(Array.FindAll(arguments, argument => argument is not (Structural or None)), SourceKind.View);
    }

    public bool IsUnspecified { get; }

    public bool NamesStructural { get; }

    /// <summary>The structural view and, from IFC4 on, its propositions. For another schema than the built-in one they are compiled.</summary>
    public static List<IModelCheck> StructuralChecks(LoadedSchema schema)
    {
        var family = SchemaName.IfcFamily(schema.Schema.Name) ?? throw new ToolException($"The structural view is for IFC, and the schema is {schema.Schema.Name}.");
        return schema.Choice.IsBuiltIn ? [StructuralAnalysisView.Instance, StructuralPropositions.Instance] : schema.Checks("structural", StructuralSources(family));
    }

    /// <summary>The files are compiled together, since one may hold another's templates.</summary>
    public List<IModelCheck> FileViews(LoadedSchema schema) =>
        _files.Length == 0 ? []
        : schema.Checks("view", _files) is { Count: > 0 } views ? views
        : throw new ToolException($"{string.Join(", ", _files.Select(file => file.Path))}: There is no ModelView or ConceptRoot here, so nothing would be checked.");

    private static IEnumerable<Source> StructuralSources(string family)
    {
        yield return Source.Embedded("structural-view.mvdxml", SourceKind.View);
        if (family != "IFC2X3")
            yield return Source.Embedded("structural-propositions.exp", SourceKind.Express);
    }
}
