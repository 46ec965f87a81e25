using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>Writes a typed expression as C#.</summary>
internal sealed partial class ExpressionEmitter(RuleNames names)
{
    public static string? Connective(Expression expression) => (expression as Operation)?.Operator switch
    {
        Operator.And => "&&",
        Operator.Or => "||",
        Operator.Xor => "^",
        Operator.Coalesce => "??",
        Operator.CountTrue => "+",
        _ => null,
    };

    public string Emit(Expression expression) => expression switch
    {
        Literal literal => EmitLiteral(literal),
        EnumerationItem { Type.Representation: Representation.Value } item => $"run.Item((long){names.Class(item.Enumeration)}.{item.Item}, {names.Id(item.Enumeration)})",
        EnumerationItem item => $"{names.Class(item.Enumeration)}.{item.Item}",
        VariableRead read => read.Variable.CodeName,
        ConstantRead read => $"run.Constant({CSharp.Literal($"{read.Constant.Position.FileName}:{read.Constant.Position.Line}:{read.Constant.Name}")}, static run => {ToValue(read.Constant.ResultType!, $"{names.Call(read.Constant)}(run)")})",
        Population population => $"run.Extent({names.Id(population.Entity)})",
        AttributeRead read => $"{Operand(read.Owner)}.{names.Reader(read.Attribute)}(run)",
        NamedAttributeRead read => $"run.Read({Emit(read.Owner)}, {CSharp.Literal(read.Name)})",
        Conversion conversion => EmitConversion(conversion),
        Operation operation => EmitOperation(operation),
        TypeTest test => $"run.Is({Emit(test.Operand)}, {names.Id(test.Tested)})",
        Query query => $"run.{(query.IsCount ? "Count" : "Query")}({Emit(query.Source)}, {Condition(query)})",
        FunctionCall call => $"{names.Call(call.Function)}({string.Join(", ", call.Arguments.Select(Emit).Append("run"))})",
        Construction construction => EmitConstruction(construction),
        AttributeUpdate update => $"run.With({Emit(update.Owner)}, {(update.Attribute is null ? CSharp.Literal(update.Name) : names.Place(update.Attribute))}, {Emit(update.Value)})",
        _ => $"run.Block({CSharp.Literal(((NotCompiled)expression).Reason)})",
    };

    /// <summary>The expression, in brackets if it could not otherwise stand before a dot.</summary>
    public string Operand(Expression expression) => Bracketed(Emit(expression));

    /// <summary>An operand of AND, OR and the like.</summary>
    public string Term(Expression expression) => Connective(expression) is null ? Emit(expression) : $"({Emit(expression)})";

    public string Condition(Query query) => $"({query.Variable.CodeName}, run) => {Emit(query.Condition)}";

    private static string Bracketed(string code) => IsPrimary(code) ? code : $"({code})";

    // All operators are written between blanks, and every other blank is inside brackets or a string.
    private static bool IsPrimary(string code)
    {
        if (!char.IsLetter(code[0]) && code[0] is not ('@' or '_' or '"'))
            return false;
        var (depth, isInString) = (0, false);
        for (var index = 0; index < code.Length; index++)
        {
            if (code[index] == '"' || isInString)
            {
                isInString ^= code[index] == '"';
                index += code[index] == '\\' ? 1 : 0;
            }
            else if (code[index] == ' ' && depth == 0)
            {
                return false;
            }
            else
            {
                depth += code[index] == '(' ? 1 : code[index] == ')' ? -1 : 0;
            }
        }

        return true;
    }

    private string EmitLiteral(Literal literal) => literal.Value switch
    {
        null => $"default({names.Held(literal.Type)})",
        long integer => CSharp.Literal(integer),
        double real => CSharp.Literal(real),
        bool flag => CSharp.Literal(flag),
        string digits when literal.Type.Representation == Representation.Value => $"Bits({CSharp.Literal(digits)})",
        string text => CSharp.Literal(text),
        var logical => $"Truth.{logical}",
    };

    private string EmitOperation(Operation operation)
    {
        var arguments = operation.Arguments;
        return operation.Operator switch
        {
            Operator.Not => $"!{Operand(arguments[0])}",
            Operator.CountTrue => string.Join(" + ", arguments.Select(condition => $"({Operand(condition)}.IsTrue ? 1 : 0)")),
            Operator.Coalesce => $"({names.Held(operation.Type)}){Operand(arguments[0])} ?? {Term(arguments[1])}",
            _ when Connective(operation) is { } connective => string.Join($" {connective} ", arguments.Select(Term)),
            Operator.Reals => $"Reals({string.Join(", ", arguments.Select(real => real is Literal { Value: not null } ? Emit(real) : $"{Operand(real)} ?? double.NaN"))})",
            Operator.AsList or Operator.AsBag or Operator.AsSet => $"AsKind({Emit(arguments[0])}, AggregateKind.{operation.Operator.ToString().Substring(2)})",
            Operator.EqualValues or Operator.NotEqualValues or Operator.AddValues or Operator.SubtractValues or Operator.MultiplyValues =>
                Call($"run.{operation.Operator.ToString().Replace("Values", "")}"),
            >= Operator.Term => Call($"run.{operation.Operator}"),
            _ => Call(operation.Operator.ToString()),
        };

        string Call(string method) => $"{method}({string.Join(", ", arguments.Select(Emit))})";
    }

    private string EmitConstruction(Construction construction)
    {
        var values = construction.Values.Select(value => $"({names.Place(value.Attribute)}, {Emit(value.Value)})");
        var entities = construction.Leaves.Count == 1 ? names.Id(construction.Leaves[0]) : $"[{string.Join(", ", construction.Leaves.Select(names.Id))}]";
        return $"run.New<{names.Class(construction.Leaves[0])}>({entities}, [{string.Join(", ", values)}])";
    }
}
