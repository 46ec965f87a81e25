using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

// Type and role names in strings are resolved here, once, so that a rule tests a bit and compares no text.
internal sealed partial class ExpressionBinder
{
    private static readonly string[] BuiltInTypeNames = ["INTEGER", "REAL", "NUMBER", "BOOLEAN", "LOGICAL", "STRING", "BINARY", "ARRAY", "LIST", "BAG", "SET"];

    /// <summary>In a rule file, gives a type or role name the prefix of the schema that the file is bound to.</summary>
    private string Rebound(string text) =>
        Context.Target is { } target && text.IndexOf('.') is > 0 and var dot && Context.ReboundSchemaNames.Contains(text.Substring(0, dot))
        && text.Substring(dot + 1).Split('.')[0] is var typeName && (typeName.Length == 0 || target.FindType(typeName) is not null)
            ? target.Name.ToUpperInvariant() + text.Substring(dot)
            : text;

    private Expression BindMembership(BinarySyntax membership)
    {
        var (member, aggregate) = (Bind(membership.Left), Bind(membership.Right));
        ElementOf(aggregate, membership.Right.Position);
        if (member is Literal { Value: string name } && aggregate is Operation { Operator: Operator.TypeOf } typeOf && FindNamedType(name, membership.Left.Position) is { } type)
            return Test(typeOf, type);
        if (member is Literal { Value: string role } && aggregate is Operation { Operator: Operator.RolesOf })
            EntityOfRole(new Literal(SimpleTypeSymbol.String, role), membership.Left.Position);
        return Comparisons.Logical(Operator.In, Boxed(member), aggregate);
    }

    /// <summary><c>SIZEOF(['X.A', 'X.B'] * TYPEOF(v))</c> as a count of type tests.</summary>
    private Operation? CountTypes(Operation intersection, Position position)
    {
        var typeOf = intersection.Arguments.OfType<Operation>().FirstOrDefault(operand => operand.Operator == Operator.TypeOf);
        var list = intersection.Arguments.OfType<Operation>().FirstOrDefault(operand => operand.Operator == Operator.Members);
        var names = list?.Arguments.Select(member => ((member as Conversion)?.Operand as Literal)?.Value as string).ToList();
        if (typeOf is null || names is null || names.Contains(null))
            return null;
        var types = names.Select(name => FindNamedType(name!, position)).ToList();
        var isCheapToRepeat = !typeOf.SelfAndDescendants().Any(part => part is FunctionCall or Query);

        // A name that a whole schema lacks never matches, but under a partial one it might.
        var isSettled = !types.Contains(null) || (!Context.IsPartial && names.TrueForAll(name => name!.Contains('.')));
        return isCheapToRepeat && isSettled && types.Count <= DeepestExpression && types.Exists(type => type is not null)
            ? new Operation(SimpleTypeSymbol.Integer, Operator.CountTrue, [.. types.OfType<NamedTypeSymbol>().Distinct().Select(type => Test(typeOf, type))])
            : null;
    }

    private static TypeTest Test(Operation typeOf, NamedTypeSymbol type) =>
        new(typeOf.Arguments[0] is Conversion { Operand: { Type: EntitySymbol } instance } ? instance : typeOf.Arguments[0], type);

    private NamedTypeSymbol? FindNamedType(string name, Position position)
    {
        var type = name.Split('.') is [var schema, var typeName] ? Lookup(schema, typeName) : null;
        if (type is null && !BuiltInTypeNames.Contains(name, StringComparer.OrdinalIgnoreCase))
            ReportLiteral(name, "type", position, Context.Types.Select(other => $"{PrefixOf(other)}.{other.Name}"));
        return type;
    }

    private EntitySymbol? EntityOfRole(Expression role, Position position)
    {
        if (role is not Literal { Value: string { Length: > 0 } name })
            return null;
        var parts = name.Split('.');
        var entity = parts.Length == 3 ? Lookup(parts[0], parts[1]) as EntitySymbol : null;
        if (entity?.FindAttribute(parts[2]) is { Original.Kind: AttributeKind.Explicit })
            return entity;
        var entities = entity is null ? Context.Types.OfType<EntitySymbol>() : [entity];
        ReportLiteral(name, "role", position, entities.SelectMany(other => other.Attributes.Select(attribute => $"{PrefixOf(other)}.{attribute}")));
        return null;
    }

    private string PrefixOf(NamedTypeSymbol type) => Context.Target?.Name ?? type.DeclaringSchema;

    private NamedTypeSymbol? Lookup(string schema, string typeName) =>
        Context.Target?.FindType(typeName) is { } known && schema.Equals(known.DeclaringSchema, StringComparison.OrdinalIgnoreCase)
            ? known
            : Context.Scopes.Where(scope => scope.Name.Equals(schema, StringComparison.OrdinalIgnoreCase)).Select(scope => scope.Find(typeName)).OfType<NamedTypeSymbol>().FirstOrDefault();

    private void ReportLiteral(string name, string what, Position position, IEnumerable<string> candidates)
    {
        // The prefix is the same for all, and would make any two names look alike.
        var suggestion = name.Contains('.') && Suggestions.Nearest(AfterPrefix(name), candidates.Select(AfterPrefix)) is { } nearest
            ? candidates.First(candidate => AfterPrefix(candidate) == nearest)
            : candidates.FirstOrDefault(candidate => AfterPrefix(candidate).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (!Context.HasSyntaxErrors)
            Context.Report(position, Descriptors.LiteralNamesNothing, $"'{name}' names no {what}, so it never matches.{(suggestion is null ? "" : $" Did you mean '{suggestion.ToUpperInvariant()}'?")}");

        static string AfterPrefix(string qualified) => qualified.Substring(qualified.IndexOf('.') + 1);
    }
}
