using System.Globalization;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Binding;

/// <summary>Finds the attribute paths that a rule reads from its instance, so that a finding can show their values at no cost to rules that pass.</summary>
internal sealed class ReadPaths
{
    private const int MostPaths = 8;
    private const string EachMember = "[*]";

    private readonly Dictionary<VariableSymbol, string> _starts = [];
    private readonly List<string> _paths = [];

    public static string[] From(VariableSymbol? instance, Expression condition)
    {
        if (instance is null)
            return [];
        var finder = new ReadPaths { _starts = { [instance] = "" } };
        finder.Visit(condition);
        return [.. finder._paths.Distinct().Take(MostPaths)];
    }

    private void Visit(Expression expression)
    {
        if (PathOf(expression) is { } path)
        {
            while (path.EndsWith(EachMember, StringComparison.Ordinal))
                path = path.Substring(0, path.Length - EachMember.Length);
            if (path.StartsWith(".", StringComparison.Ordinal))
                _paths.Add(path.Substring(1));
            return;
        }

        if (expression is Query query && PathOf(query.Source) is { } source)
            _starts[query.Variable] = source + EachMember;
        foreach (var operand in expression.Operands)
            Visit(operand);
        if (expression is FunctionCall call)
            Enter(call);
    }

    // A function that is handed the instance itself reads on the rule's behalf.
    private void Enter(FunctionCall call)
    {
        var parameter = call.Function.Parameters.Where((_, index) => PathOf(call.Arguments[index]) == "").FirstOrDefault();
        if (parameter is null || _starts.ContainsKey(parameter) || _starts.Count > MostPaths)
            return;
        _starts[parameter] = "";
        foreach (var inner in call.Function.Body.SelectMany(statement => statement.SelfAndDescendants()).SelectMany(statement => statement.Expressions))
            Visit(inner);
    }

    private string? PathOf(Expression expression) => expression switch
    {
        VariableRead read => _starts.TryGetValue(read.Variable, out var start) ? start : null,
        Conversion conversion => PathOf(conversion.Operand),
        AttributeRead read => Extend(read.Owner, $".{read.Attribute.Name}"),
        NamedAttributeRead read => Extend(read.Owner, $".{read.Name}"),
        Operation { Operator: Operator.At, Arguments: [var source, Literal { Value: long index }] } => Extend(source, $"[{index.ToString(CultureInfo.InvariantCulture)}]"),
        Operation { Operator: Operator.At, Arguments: [var source, _] } => Extend(source, EachMember),
        _ => null,
    };

    private string? Extend(Expression owner, string step) => PathOf(owner) is { } path ? path + step : null;
}
