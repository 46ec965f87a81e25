using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using static SchemaGen.Generator.Emit.PublicTypes;

namespace SchemaGen.Generator.Emit.Api;

/// <summary>Writes a class for each entity.</summary>
internal sealed class EntitiesEmitter(SchemaSymbol schema, CodeWriter writer)
{
    private readonly PublicTypes _types = new() { OwnQualifier = $"global::{schema.Namespace}." };

    public static bool HasRequiredProperties(EntitySymbol? entity) =>
        entity is not null && (entity.Properties.Any(property => property.IsRequired) || HasRequiredProperties(entity.BaseClass));

    public void Emit(CancellationToken cancellation)
    {
        foreach (var entity in schema.Entities)
        {
            cancellation.ThrowIfCancellationRequested();
            var newInLineage = entity.Lineage.Where(ancestor => entity.BaseClass?.IsSubtypeOf(ancestor) != true);
            var bases = string.Join(", ", TypesEmitter.SelectsOf(newInLineage).Prepend(entity.BaseClass?.CodeName ?? $"{Runtime}.Entity"));
            writer.Gap();
            writer.Summary(Documentation.Of(entity));
            using (writer.Block($"public {(entity.IsAbstract ? "abstract " : "")}partial class {entity.CodeName} : {bases}"))
                EmitMembers(entity);
        }
    }

    private void EmitMembers(EntitySymbol entity)
    {
        var fields = entity.Attributes.Where(attribute => attribute.Slot >= 0).Select(attribute => new StoredField(attribute)).ToList();
        foreach (var field in fields)
            writer.Line($"private {field.Type} {field.Name};");
        if (!entity.IsAbstract && HasRequiredProperties(entity))
        {
            writer.Member("Creates an instance that is in no model yet.", $"public {entity.CodeName}() {{ }}");
            writer.Gap();
            writer.Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]");
            writer.Line($"internal {entity.CodeName}({CompilerServices}.Blank _) {{ }}");
        }

        foreach (var property in entity.Properties)
            EmitProperty(property, fields.Find(field => field.Attribute == property.Attribute));
        foreach (var supertype in entity.Supertypes.Where(supertype => !entity.ClassDerivesFrom(supertype)))
            writer.Member("The same instance, as another of its supertypes.", $"public static implicit operator {supertype.CodeName}({entity.CodeName} instance) => instance?.As<{supertype.CodeName}>()!;");
        writer.Member(null, $"protected override {Runtime}.Metadata.EntityType ClassType => global::{schema.Namespace}.{schema.CodeName}.Schema.EntityAt({entity.Id});");
        if (fields.Count > 0)
            EmitFieldAccess(fields);
    }

    private void EmitProperty(PropertySymbol property, StoredField? field)
    {
        var attribute = property.Attribute;
        var type = _types.NameOf(attribute.Type);
        var place = $"{attribute.Owner.Id}, {attribute.Index}";
        var read = field?.AsPublicValue ?? _types.FromValue(attribute.Type, $"ReadAttribute({place})");
        writer.Gap();
        writer.Summary(Documentation.Of(attribute.Kind switch { AttributeKind.Derived => "DERIVE ", AttributeKind.Inverse => "INVERSE ", _ => "" } + attribute.Text, attribute.Position));
        if (attribute is { Kind: AttributeKind.Inverse, Type: AggregateTypeSymbol })
        {
            writer.Line($"public {type} {property.Name} => {read} ?? [];");
        }
        else if (attribute.Kind != AttributeKind.Explicit)
        {
            writer.Line($"public {type}? {property.Name} => {read};");
        }
        else if (property.NullableName is null)
        {
            writer.Line($"public {type}? {property.Name} {{ get => {read}; set => WriteAttribute({place}, value); }}");
        }
        else
        {
            writer.Line($"public {(property.IsRequired ? "required " : "")}{type} {property.Name} {{ get => {property.NullableName} ?? throw MissingAttribute({place}); set => WriteAttribute({place}, value); }}");
            writer.Member($"<see cref=\"{property.Name}\"/>, or null where it is missing or unreadable.", $"public {type}? {property.NullableName} => {read};");
        }
    }

    private void EmitFieldAccess(List<StoredField> fields)
    {
        writer.Gap();
        writer.Line("/// <inheritdoc/>");
        using (writer.Block($"protected override {CompilerServices}.Field GetField(int slot) => slot switch", "};"))
        {
            foreach (var field in fields)
                writer.Line($"{field.Attribute.Slot} => new({field.AsFieldContent}),");
            writer.Line("_ => base.GetField(slot),");
        }

        writer.Gap();
        writer.Line("/// <inheritdoc/>");
        using (writer.Block($"protected override void SetField(int slot, {CompilerServices}.Field value)"))
        using (writer.Block("switch (slot)"))
        {
            foreach (var field in fields)
                writer.Line($"case {field.Attribute.Slot}: {field.Name} = {field.FromFieldContent("value")}; break;");
            writer.Line("default: base.SetField(slot, value); break;");
        }
    }
}
