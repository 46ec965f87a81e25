using System.Text.Json;
using SchemaGen.Cli.Declarations;
using SchemaGen.Cli.Hosting;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

internal static class JsonDescription
{
    public static void Write(Description description, Destination destination) => JsonOutput.Write(destination.Stream, json =>
    {
        var type = description.Type;
        json.WriteString("schema", description.Schema.Name);
        json.WriteBoolean("partial", description.Schema.IsPartial);
        json.WriteString("name", type.Name);
        json.WriteString("kind", Declaration.KindOf(type));
        if (type is EntitySymbol entity)
            WriteEntity(json, entity, description);
        else if (type is DefinedTypeSymbol defined)
            json.WriteString("underlying", defined.Underlying.ToString());
        else
            json.WriteStrings(type is SelectSymbol ? "members" : "items", Declaration.Choices(type));
        json.WriteObjects("rules", description.Rules, rule =>
        {
            json.WriteString("name", rule.Label);
            json.WriteString("kind", rule.Kind);
            json.WriteString("declaredBy", rule.Owner.Name);
            json.WriteString("text", rule.Text);
            json.WriteString("description", rule.Remark);
        });
        json.WriteStrings("memberOf", type.Selects.Select(select => select.Name));
        json.WriteObjects("referredToBy", description.ReferredToBy, attribute =>
        {
            json.WriteString("entity", attribute.Owner.Name);
            json.WriteString("attribute", attribute.Name);
            json.WriteString("kind", Wording.Lower(attribute.Kind));
        });
    });

    private static void WriteEntity(Utf8JsonWriter json, EntitySymbol entity, Description description)
    {
        json.WriteBoolean("abstract", entity.IsAbstract);
        json.WriteStrings("supertypes", description.Supertypes.Select(supertype => supertype.Name));
        json.WriteStrings("subtypes", description.Subtypes.Select(subtype => subtype.Name));
        json.WriteObjects("attributes", description.Attributes, attribute => WriteAttribute(json, attribute));
        json.WriteObjects("derived", description.Derived, attribute => WriteAttribute(json, attribute));
        json.WriteObjects("inverses", description.Inverses, attribute => WriteAttribute(json, attribute));
        json.WriteStrings("globalRules", description.GlobalRules.Select(rule => rule.Name));
        json.WriteObjects("concepts", description.Concepts ?? [], concept => WriteConcept(json, concept, entity));
    }

    private static void WriteConcept(Utf8JsonWriter json, DescribedConcept described, EntitySymbol entity)
    {
        var concept = described.Concept;
        json.WriteString("view", described.View.Name);
        json.WriteString("uuid", concept.Uuid);
        json.WriteString("code", concept.Code);
        json.WriteString("name", concept.Name);
        json.WriteString("entity", concept.Entity);
        json.WriteBoolean("inherited", !concept.Entity.Equals(entity.Name, StringComparison.OrdinalIgnoreCase));
        json.WriteString("definition", concept.Definition);
        json.WriteObjects("requirements", described.Requirements, requirement =>
        {
            json.WriteString("exchange", requirement.Exchange);
            json.WriteString("level", requirement.Level);
        });
    }

    private static void WriteAttribute(Utf8JsonWriter json, EntityAttribute attribute)
    {
        if (attribute.Number is { } number)
            json.WriteNumber("number", number);
        json.WriteString("name", attribute.Name);
        json.WriteString("declaredBy", attribute.Original.Owner.Name);
        json.WriteString("kind", Wording.Lower(attribute.Current.Kind));
        json.WriteString("type", attribute.Current.Type.ToString());
        json.WriteBoolean("optional", attribute.Current.IsOptional);
        json.WriteString("cardinality", attribute.Cardinality);
        if (attribute.Current != attribute.Original)
            json.WriteString("redeclaredBy", attribute.Current.Owner.Name);
        if (attribute.Current.Inverts is { } inverted)
            json.WriteString("for", inverted.ToString());
    }
}
