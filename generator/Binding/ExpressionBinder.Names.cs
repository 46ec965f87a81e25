using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

/// <summary>A name that ALIAS gives to a variable or a part of one, with the scope in which that is read.</summary>
internal sealed record Alias(ExpressionSyntax Target, ExpressionBinder Binder);

internal sealed partial class ExpressionBinder
{
    private static readonly string[] NamesInEveryMethod = ["run", "self", "call", "outcome"];

    private readonly ExpressionBinder? _outer;
    private readonly bool _isInGlobalRule;

    // Each is an Expression, an Alias or a nested AlgorithmSymbol.
    private readonly Dictionary<string, object> _locals = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _codeNames = [];

    public ExpressionBinder(BindingContext context, SchemaScope scope, NamedTypeSymbol? self = null)
    {
        Context = context;
        Scope = scope;
        Self = self is null ? null : new VariableSymbol("SELF", "self", self);
    }

    private ExpressionBinder(ExpressionBinder outer, bool isInGlobalRule)
    {
        (Context, Scope, Self) = (outer.Context, outer.Scope, outer.Self);
        _outer = outer;
        _isInGlobalRule = isInGlobalRule || outer._isInGlobalRule;
    }

    public BindingContext Context { get; }

    public SchemaScope Scope { get; }

    public VariableSymbol? Self { get; }

    public IEnumerable<string> LocalNames => _locals.Keys.Concat(_outer?.LocalNames ?? []);

    private IEnumerable<string> CodeNames => _codeNames.Concat(_outer?.CodeNames ?? NamesInEveryMethod);

    public ExpressionBinder Inner(bool isInGlobalRule = false) => new(this, isInGlobalRule);

    public void Declare(string name, object meaning) => _locals[name] = meaning;

    public VariableSymbol DeclareVariable(string name, TypeSymbol type, bool isVar = false)
    {
        var variable = DeclareTemporary(name, type, isVar);
        Declare(name, new VariableRead(type, variable));
        return variable;
    }

    /// <summary>A variable that has a name in C# only.</summary>
    public VariableSymbol DeclareTemporary(string name, TypeSymbol type, bool isVar = false)
    {
        var codeName = new NameScope(CodeNames).Claim(Identifiers.Camel(name));
        _codeNames.Add(codeName);
        return new VariableSymbol(name, codeName, type, isVar);
    }

    public object? Find(string name) => FindLocal(name) ?? Scope.Find(name);

    public static Mistake NoSuch(string what, NameSyntax name, IEnumerable<string> candidates) =>
        new(name.Position, $"There is no {what} '{name.Text}'.{Suggestions.DidYouMean(name.Text, candidates)}");

    public Mistake NoSuchType<TSymbol>(NameSyntax name) => Context.Target is { IsPartial: true } partial
        ? new(name.Position, $"The partial schema {partial.Name} has no '{name.Text}'.{Suggestions.DidYouMean(name.Text, Scope.NamesOf<TSymbol>())}")
        : NoSuch(typeof(TSymbol) == typeof(EntitySymbol) ? "entity" : "type or entity", name, Scope.NamesOf<TSymbol>());

    private object? FindLocal(string name) => _locals.TryGetValue(name, out var meaning) ? meaning : _outer?.FindLocal(name);

    // A type's rule is handed a Value, since it also runs on members of aggregates and selects.
    private Expression? ReadSelf() => Self is null ? null : Known(Self.Type, new VariableRead(Self.Type is EntitySymbol ? Self.Type : SimpleTypeSymbol.Generic, Self));

    private Expression BindName(NameSyntax name)
    {
        var local = FindLocal(name.Text);
        if (local is null && (Self?.Type as EntitySymbol)?.FindAttribute(name.Text) is { } attribute)
            return Read(ReadSelf()!, attribute, name.Position);
        return (local ?? Scope.Find(name.Text)) switch
        {
            Expression variable => variable,
            Alias alias => alias.Binder.Bind(alias.Target),
            AlgorithmSymbol { Kind: AlgorithmKind.Constant } constant => ReadConstant(constant),
            AlgorithmSymbol { Kind: AlgorithmKind.Function, Parameters.Count: 0 } function => new FunctionCall(function, []),
            EntitySymbol entity when _isInGlobalRule => new Population(entity),
            _ when Scope.FindEnumerationWith(name.Text) is { } enumeration => new EnumerationItem(enumeration, name.Text.ToUpperInvariant()),
            _ when name.Is("PI") => new Literal(SimpleTypeSymbol.Real, Math.PI),
            _ when name.Is("CONST_E") => new Literal(SimpleTypeSymbol.Real, Math.E),
            NamedTypeSymbol or AlgorithmSymbol => throw new Mistake(name.Position, $"'{name.Text}' cannot stand as a value here."),
            _ => throw NoSuch("attribute, variable or constant", name, [.. LocalNames, .. (Self?.Type as EntitySymbol)?.AllAttributes.Select(other => other.Name) ?? [], .. Scope.Visible.Keys]),
        };
    }

    private Expression ReadConstant(AlgorithmSymbol constant)
    {
        Context.EnsureBound(constant);
        return constant is { Body: [Return { Value: Literal literal }], ResultType: SimpleTypeSymbol } ? literal : Known(constant.ResultType!, new ConstantRead(constant));
    }
}
