using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using SchemaGen;
using SchemaGen.Structural;

namespace BuildModels;

/// <summary>A project with one building and one analysis model.</summary>
internal sealed partial class ModelBuilder
{
    private const string IdAlphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private const int CreationDate = 1_797_854_400;

    private readonly IfcGeometricRepresentationContext _context;
    private readonly IfcLocalPlacement _placement = new() { RelativePlacement = Geometry.Horizontal(0, 0, 0) };
    private int _idCount;

    public ModelBuilder(string fileName, string title, IfcAnalysisModelTypeEnum type)
    {
        Model.Header.Name = fileName;
        Model.Header.Description = ["ViewDefinition [StructuralAnalysisView]"];
        Model.Header.TimeStamp = $"{DateTimeOffset.FromUnixTimeSeconds(CreationDate):s}";
        Model.Header.OriginatingSystem = "SchemaGen";
        _context = new() { ContextType = "Model", CoordinateSpaceDimension = 3, Precision = 1e-5, WorldCoordinateSystem = _placement.RelativePlacement };

        var project = Model.Add(new IfcProject { GlobalId = NewId(), Name = title, RepresentationContexts = [_context], UnitsInContext = Units.SI() });
        Building = new() { GlobalId = NewId(), Name = title };
        Analysis = new() { GlobalId = NewId(), OwnerHistory = Ownership(), Name = title, PredefinedType = type, SharedPlacement = _placement };
        Model.Add(new IfcRelAggregates { GlobalId = NewId(), RelatingObject = project, RelatedObjects = [Building] });
        Model.Add(new IfcRelDeclares { GlobalId = NewId(), RelatingContext = project, RelatedDefinitions = [Analysis] });
    }

    public Model Model { get; } = new(Ifc4.Schema);

    public IfcBuilding Building { get; }

    public IfcStructuralAnalysisModel Analysis { get; }

    /// <summary>A GlobalId that is the same on every run, so that the files change only when this program does.</summary>
    public string NewId()
    {
        var bits = new BigInteger(SHA256.HashData(Encoding.UTF8.GetBytes($"{Model.Header.Name} {_idCount++}")).AsSpan(0, 16), isUnsigned: true);
        return string.Concat(Enumerable.Range(0, 22).Select(place => IdAlphabet[(int)((bits >> (6 * (21 - place))) & 63)]));
    }

    public void Group(IfcGroup group, params IEnumerable<IfcObjectDefinition> members) =>
        Model.Add(new IfcRelAssignsToGroup { GlobalId = NewId(), RelatingGroup = group, RelatedObjects = [.. members] });

    /// <summary>Puts all members and connections in the analysis model, and that in its part of the building.</summary>
    public Model Finish(IfcSpatialElement served)
    {
        Group(Analysis, Model.All<IfcStructuralItem>());
        Model.Add(new IfcRelServicesBuildings { GlobalId = NewId(), RelatingSystem = Analysis, RelatedBuildings = [served] });
        return Model;
    }

    private static IfcOwnerHistory Ownership()
    {
        var organization = new IfcOrganization { Name = "SchemaGen" };
        return new()
        {
            OwningUser = new() { ThePerson = new() { Identification = "sample" }, TheOrganization = organization },
            OwningApplication = new()
            {
                ApplicationDeveloper = organization,
                Version = "1",
                ApplicationFullName = "SchemaGen sample models",
                ApplicationIdentifier = "BuildModels",
            },
            CreationDate = CreationDate,
        };
    }
}
