using System.Text;
using System.Xml;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>Writes ifcXML for IFC4. Every instance stands at the top level, in the model's order, so nothing nests deeply.</summary>
internal sealed partial class IfcXmlWriter(Model model, XmlWriter xml)
{
    private const string InstanceNamespace = "http://www.w3.org/2001/XMLSchema-instance";

    private readonly Dictionary<EntityType, XmlLayout> _layouts = [];
    private readonly Dictionary<(Entity Referrer, AttributeInfo Attribute), Dictionary<Entity, int>> _positions = [];
    private Entity _instance = null!;
    private AttributeInfo _attribute = null!;

    public static void Write(Model model, Stream stream, SaveOptions options)
    {
        CheckModel(model);
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,

            // After a refusal, what was written must not look complete.
            WriteEndDocumentOnClose = false,
        };
        using var xml = XmlWriter.Create(stream, settings);
        xml.WriteStartDocument();
        xml.WriteStartElement("ifcXML", Ifc4Binding.Namespace);
        xml.WriteAttributeString("xmlns", "xsi", null, InstanceNamespace);

        // A validator that fills in the XSD's fixed attributes needs a prefix for them.
        xml.WriteAttributeString("xmlns", "ifc", null, Ifc4Binding.Namespace);
        XmlHeader.Write(xml, model.Header);
        var writer = new IfcXmlWriter(model, xml);
        var instances = model.InstanceList;
        for (var index = 0; index < instances.Count; index++)
        {
            if (index % 4096 == 0)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                options.Progress?.Report((double)index / instances.Count);
            }

            writer.WriteInstance(instances[index]);
        }

        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    private static void CheckModel(Model model)
    {
        if (!model.Schema.Name.Split('_')[0].Equals("IFC4", StringComparison.OrdinalIgnoreCase))
            throw new ModelFormatException($"ifcXML can be written only for IFC4, and this model is {model.Schema}.");
        if (model.KeptSections.InData.Find(kept => kept.IsStray) is { } stray)
            throw new ModelFormatException($"ifcXML cannot hold {ValueText.Shorten(stray.Text)}, which was not understood.", stray.Line);
        if (model.Header.OtherEntities.Concat(model.KeptSections.BeforeData).FirstOrDefault() is { } other)
            throw new ModelFormatException($"ifcXML cannot hold {ValueText.Shorten(other)}, which stands before the data.");
        foreach (var instance in model.InstanceList)
        {
            var obstacle = instance switch
            {
                { EntityType.IsUnknown: true } => $"the schema {model.Schema} lacks its entity{(model.Schema.IsPartial ? ". Use the whole schema" : "")}",
                { EntityType.IsComplex: true } => "it is a complex instance",
                { Irregularities: { Record: not null, IsEdited: false } or { Record.Surplus.Length: > 0 } } => "its record is damaged or has the wrong number of values",
                _ when instance.Irregularities?.Values.Find(value => !value.IsReadable) is { } kept => $"its {kept.Attribute.Name} is {ValueText.Shorten(kept.Text)}, which does not fit",
                _ => model.Find(instance.InstanceId) != instance ? "an earlier instance has the same name" : null,
            };
            if (obstacle is not null)
                throw Refusal($"{instance}: {obstacle}", instance);
        }
    }

    private static ModelFormatException Refusal(string what, Entity instance) => new($"ifcXML cannot hold {what}.", instance.SourceLine > 0 ? instance.SourceLine : null);

    private ModelFormatException CannotHold(string reason) => Refusal($"{_attribute.Name} of {_instance}: {reason}", _instance);

    private XmlLayout LayoutOf(EntityType type) => _layouts.TryGetValue(type, out var layout) ? layout : _layouts[type] = new XmlLayout(type);

    private void WriteInstance(Entity instance)
    {
        _instance = instance;
        var members = LayoutOf(instance.EntityType).Members;
        xml.WriteStartElement(instance.EntityType.Name);
        xml.WriteAttributeString("id", $"i{instance.InstanceId}");
        foreach (var (attribute, form) in members)
        {
            if (form == XmlForm.Attribute && instance.Stored(_attribute = attribute) is { HasValue: true } value)
                xml.WriteAttributeString(attribute.Name, TextOf(value));
        }

        List<(AttributeInfo Inverse, Entity Referrer)>? overflow = null;
        foreach (var (attribute, form) in members)
        {
            _attribute = attribute;
            if (attribute.Kind == AttributeKind.Inverse)
                WriteInverse(attribute, form, ref overflow);
            else if (form != XmlForm.Attribute && instance.Stored(attribute) is { HasValue: true } value)
                WriteElement(form, value);
        }

        xml.WriteEndElement();

        // The XSD allows a wall one opening, so each further one goes into an element that refers to the wall.
        foreach (var (inverse, referrer) in overflow ?? [])
        {
            xml.WriteStartElement(instance.EntityType.Name);
            xml.WriteAttributeString("ref", $"i{instance.InstanceId}");
            WriteReferrer(inverse.Name, referrer, inverse);
            xml.WriteEndElement();
        }
    }

    private void WriteInverse(AttributeInfo inverse, XmlForm form, ref List<(AttributeInfo, Entity)>? overflow)
    {
        var referrers = model.References.Through(inverse.Inverts!).Of(_instance, inverse.Inverts!.DeclaredBy, AggregateType.Computed(AggregateKind.Bag));
        if (referrers.Count == 0)
            return;
        if (form == XmlForm.Direct)
        {
            WriteReferrer(inverse.Name, referrers[0].AsEntity()!, inverse);
            for (var index = 1; index < referrers.Count; index++)
                (overflow ??= []).Add((inverse, referrers[index].AsEntity()!));
            return;
        }

        xml.WriteStartElement(inverse.Name);
        foreach (var referrer in referrers)
            WriteReferrer(referrer.AsEntity()!.EntityType.Name, referrer.AsEntity()!, inverse);
        xml.WriteEndElement();
    }

    // An inverse is a set, so its pos is free to keep the owner's place in the referrer's aggregate.
    private void WriteReferrer(string name, Entity referrer, AttributeInfo inverse)
    {
        var owners = referrer.Stored(inverse.Inverts!);
        if (owners.Count > 1 && !_positions.ContainsKey((referrer, inverse.Inverts!)))
        {
            var places = _positions[(referrer, inverse.Inverts!)] = [];
            for (var index = 0; index < owners.Count; index++)
                places.TryAdd(owners[index].AsEntity()!, index);
        }

        WriteReference(name, referrer, owners.Count > 1 ? $"{_positions[(referrer, inverse.Inverts!)][_instance]}" : null);
    }

    private void CheckOmitted(in Value value)
    {
        var targets = new List<Entity>();
        Storage.CollectInstances(value, targets);
        if (targets.Count == 0)
            throw CannotHold("it is empty, and the format has no element for it");
        if (targets.Find(target => !LayoutOf(target.EntityType).Lists(_attribute)) is { } stranger)
            throw CannotHold($"the format has no element for it, and {stranger} has no inverse to stand for it");
    }

    private void WriteReference(string name, Entity target, string? position)
    {
        xml.WriteStartElement(name);
        if (name != target.EntityType.Name)
            xml.WriteAttributeString("type", InstanceNamespace, target.EntityType.Name);
        xml.WriteAttributeString("ref", $"i{target.InstanceId}");
        xml.WriteAttributeString("nil", InstanceNamespace, "true");
        if (position is not null)
            xml.WriteAttributeString("pos", position);
        xml.WriteEndElement();
    }
}
