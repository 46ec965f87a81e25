using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

/// <summary>One WHERE clause.</summary>
/// <param name="Label">The label, or WR and its place where it has none.</param>
/// <param name="Text">The expression in EXPRESS, on one line.</param>
/// <param name="Description">The remark directly above it.</param>
/// <param name="Position">Where it begins.</param>
/// <param name="Condition">A LOGICAL expression; <see cref="NotCompiled"/> where the clause has a mistake.</param>
/// <param name="Offenders">For a global rule's clause that wants a query to select nothing: that query.</param>
/// <param name="Reads">The attribute paths that explain a failure.</param>
internal sealed record WhereRuleSymbol(
    string Label, string Text, string? Description, Position Position, Expression Condition, Query? Offenders, IReadOnlyList<string> Reads);

internal enum AlgorithmKind
{
    Function,
    Procedure,
    Rule,
    Constant,
}

/// <summary>A function, a procedure, a global rule or a constant.</summary>
internal sealed class AlgorithmSymbol(string name, AlgorithmKind kind, Position position, string text)
{
    public string Name => name;

    public AlgorithmKind Kind => kind;

    public Position Position => position;

    /// <summary>Its head in EXPRESS, on one line.</summary>
    public string Text => text;

    /// <summary>The algorithm that declares it; null at the top of a schema.</summary>
    public AlgorithmSymbol? Parent { get; set; }

    public IReadOnlyList<VariableSymbol> Parameters { get; set; } = [];

    /// <summary>The type of a function or a constant.</summary>
    public TypeSymbol? ResultType { get; set; }

    public IReadOnlyList<AlgorithmSymbol> Nested { get; set; } = [];

    public IReadOnlyList<VariableSymbol> Locals { get; set; } = [];

    /// <summary>The statements, after those that give locals their first values. A constant's is one RETURN.</summary>
    public IReadOnlyList<Statement> Body { get; set; } = [];

    /// <summary>For a global rule: the entities after FOR.</summary>
    public IReadOnlyList<EntitySymbol> Populations { get; set; } = [];

    public IReadOnlyList<WhereRuleSymbol> WhereRules { get; set; } = [];
}

/// <summary>A parameter, a local, or the variable of a QUERY or REPEAT.</summary>
internal sealed class VariableSymbol(string name, string codeName, TypeSymbol type, bool isVar = false)
{
    public string Name => name;

    public string CodeName => codeName;

    public TypeSymbol Type => type;

    /// <summary>Whether it is a VAR parameter.</summary>
    public bool IsVar => isVar;
}
