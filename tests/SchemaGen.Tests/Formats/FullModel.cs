using SchemaGen.Metadata;

namespace SchemaGen.Tests.Formats;

/// <summary>One instance of every entity of IFC4, with every attribute set to something of its type.</summary>
internal sealed class FullModel
{
    private int _turn;

    public FullModel(Schema schema)
    {
        Model = new Model(schema);

        // The XSD gives the RelatingObject of this one no place at all.
        foreach (var entity in schema.Entities.Where(entity => !entity.IsAbstract && entity.Name != "IfcRelDefinesByObject"))
            Model.Add(entity.CreateInstance());
        foreach (var instance in Model.Instances)
        {
            foreach (var attribute in instance.EntityType.Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit))
                instance.SetValue(attribute.Name, Make(attribute.Type, attribute));
        }
    }

    public Model Model { get; }

    private static bool CanStandIn(Entity target, AttributeInfo attribute) =>
        SchemaGen.Formats.IfcXml.Ifc4Binding.FormOf(attribute) != SchemaGen.Formats.IfcXml.XmlForm.None || new SchemaGen.Formats.IfcXml.XmlLayout(target.EntityType).Lists(attribute);

    private object Make(DataType type, AttributeInfo attribute) => type.Base switch
    {
        AggregateType aggregate => Enumerable.Range(0, (int)Math.Min(Math.Max(aggregate.LowerBound ?? 0, 2), aggregate.UpperBound ?? 9)).Select(_ => Make(aggregate.Element, attribute)).ToList(),
        EnumerationType enumeration => enumeration.Items[_turn++ % enumeration.Items.Count],
        SelectType select when select.Alternatives[_turn++ % select.Alternatives.Count] is not EntityType and var named => Value.From(Make(named, attribute)).WithType(named),
        NamedType named => Model.All(named).Where(target => CanStandIn(target, attribute)).ToList() is var targets ? targets[_turn++ % targets.Count] : null,
        SimpleType { ValueKind: ValueKind.String } text => text.IsFixed ? new string('1', (int)text.Width!) : $"a <b> & ä {_turn++}",
        { ValueKind: ValueKind.Integer } => ++_turn,
        { ValueKind: ValueKind.Real } => ++_turn / 7.0,
        { ValueKind: ValueKind.Binary } => new BitString(attribute.Type.ValueKind == ValueKind.Aggregate ? "01011010" : "10110"),
        _ => _turn++ % 2 == 0,
    };
}
