using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Naming;

/// <summary>Decides the public names of a bound schema: its classes and their properties. A name that is taken gains an underscore.</summary>
internal static class ApiNames
{
    public static readonly string[] ObjectMembers = ["Equals", "GetHashCode", "GetType", "ToString", "Finalize", "MemberwiseClone", "ReferenceEquals"];

    // A type cannot have the name of one of its own members.
    private static readonly string[] GeneratedEntityMembers = ["ClassType", "GetField", "SetField"];
    private static readonly string[] GeneratedStructMembers = [.. ObjectMembers, "Value", "FromValue", "ToValue", "Deconstruct", "PrintMembers", "Clone"];

    /// <summary>The public and protected members that every entity inherits.</summary>
    public static IReadOnlyList<string> EntityMembers { get; } =
    [
        .. ObjectMembers, .. GeneratedEntityMembers, "InstanceId", "SourceLine", "OwningModel", "EntityType", "As", "Is", "ToValue",
        "GetValue", "GetUnreadValue", "SetValue", "ReadAttribute", "WriteAttribute", "MissingAttribute",
    ];

    public static string OfSchema(string schemaName) => Identifiers.Pascal(schemaName, lowerCapitals: true) is var name && name is "Schema" or "Create" or "Load" or "Instance" ? name + "_" : name;

    public static void Assign(SchemaSymbol schema, string codeNamespace)
    {
        var names = new NameScope([]);
        foreach (var type in schema.Types)
        {
            var wanted = Identifiers.Pascal(type.Name);
            var members = type is EntitySymbol ? GeneratedEntityMembers : type is DefinedTypeSymbol ? GeneratedStructMembers : [];
            type.CodeName = names.Claim(members.Contains(wanted) ? wanted + "_" : wanted);
        }

        foreach (var enumeration in schema.Types.OfType<EnumerationSymbol>().Where(enumeration => enumeration.Selects.Count > 0))
            enumeration.BoxName = names.Claim(enumeration.CodeName + "Value");
        schema.Namespace = codeNamespace;
        schema.CodeName = names.Claim(schema.Types.Any(type => type.CodeName == OfSchema(schema.Name)) ? OfSchema(schema.Name) + "Schema" : OfSchema(schema.Name));
        schema.InternalNamespace = $"{codeNamespace}.{names.Claim(schema.CodeName + "Internals")}";
        foreach (var entity in schema.Entities.OrderBy(entity => entity.Lineage.Count))
            AssignProperties(entity);
    }

    private static void AssignProperties(EntitySymbol entity)
    {
        var inherited = new List<PropertySymbol>();
        for (var baseClass = entity.BaseClass; baseClass is not null; baseClass = baseClass.BaseClass)
            inherited.AddRange(baseClass.Properties);
        var names = new NameScope([.. EntityMembers, entity.CodeName, .. inherited.SelectMany(property => new[] { property.Name, property.NullableName }).OfType<string>()]);
        var attributes = entity.Attributes.Concat(entity.AllAttributes.Where(attribute => attribute.Owner != entity && entity.BaseClass?.IsSubtypeOf(attribute.Owner) != true))
            .Where(attribute => attribute.Redeclares is null || IsRenaming(attribute)).ToList();

        // All plain names are claimed first, so that an attribute called XOrNull keeps its own.
        var plainNames = attributes.ConvertAll(attribute => names.Claim(Identifiers.Pascal(attribute.Name)));
        entity.Properties =
        [
            .. attributes.Select((attribute, index) => attribute is { Kind: AttributeKind.Explicit, IsOptional: false }
                ? new PropertySymbol(attribute, plainNames[index], names.Claim(plainNames[index].TrimEnd('_') + "OrNull"), IsRequired(attribute))
                : new PropertySymbol(attribute, plainNames[index], null, false)),
        ];
        foreach (var property in entity.Properties.Where(property => property.Attribute.Owner == entity))
            (property.Attribute.CodeName, property.Attribute.NullableCodeName) = (property.Name, property.NullableName ?? property.Name);
    }

    private static bool IsRenaming(AttributeSymbol redeclaration) => !redeclaration.Name.Equals(redeclaration.Redeclares!.Name, StringComparison.OrdinalIgnoreCase);

    // C# cannot lift "required" in a subclass, which may derive the value or set it under another name.
    private static bool IsRequired(AttributeSymbol attribute) => attribute.Original.Redeclarations.All(
        other => other == attribute || !other.Owner.IsSubtypeOf(attribute.Owner) || (other.Kind == AttributeKind.Explicit && !IsRenaming(other)));
}
