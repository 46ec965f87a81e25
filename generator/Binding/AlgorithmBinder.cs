using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds a function, procedure, constant or global rule: its head at once, so that others can call it, and its body later.</summary>
internal sealed class AlgorithmBinder
{
    private readonly AlgorithmSymbol _symbol;
    private readonly AlgorithmSyntax _syntax;
    private readonly TypeResolver _types;
    private readonly List<AlgorithmBinder> _nested = [];
    private readonly ExpressionBinder _binder;
    private Mistake? _mistakeInHead;

    public AlgorithmBinder(AlgorithmSymbol symbol, AlgorithmSyntax syntax, ExpressionBinder outer)
    {
        _symbol = symbol;
        _syntax = syntax;
        _binder = outer.Inner(isInGlobalRule: syntax.Form == AlgorithmForm.Rule);
        _types = new TypeResolver(Resolve<NamedTypeSymbol>);
        symbol.Parameters = [.. syntax.Parameters.Select(Declare)];
        symbol.ResultType = syntax.ResultType is null ? null : _types.Resolve(syntax.ResultType);
        symbol.Populations = [.. syntax.Populations.Select(Resolve<EntitySymbol>).OfType<EntitySymbol>()];
        symbol.Locals = [.. syntax.Locals.Select(Declare)];
        foreach (var nested in syntax.Declarations.OfType<AlgorithmSyntax>())
        {
            var nestedSymbol = Declarations.SymbolFor(nested);
            nestedSymbol.Parent = symbol;
            _binder.Declare(nested.Name.Text, nestedSymbol);
            _nested.Add(new AlgorithmBinder(nestedSymbol, nested, _binder));
        }

        symbol.Nested = [.. _nested.Select(nested => nested._symbol)];
    }

    public void BindBody()
    {
        _binder.Context.Cancellation.ThrowIfCancellationRequested();
        var statements = new StatementBinder(_symbol, _binder);
        if (_mistakeInHead is not null)
        {
            var skipped = statements.LeaveOut(_mistakeInHead);
            _symbol.Body = [skipped];
            _symbol.WhereRules = WhereRuleBinder.LeaveUnchecked(_syntax.WhereRules, skipped.Reason);
            _symbol.Nested = [];
            return;
        }

        _types.BindBounds(_binder);
        _nested.ForEach(nested => nested.BindBody());
        var initializers = _syntax.Locals.Where(local => local.InitialValue is not null)
            .Select(local => new AssignmentSyntax(local.Name.Position, new ReferenceSyntax(local.Name), local.InitialValue!));
        _symbol.Body = statements.Bind([.. initializers, .. _syntax.Body]);
        _symbol.WhereRules = WhereRuleBinder.Bind(_syntax.WhereRules, _symbol.Name, _binder);
    }

    private VariableSymbol Declare(VariableSyntax variable) =>
        _binder.DeclareVariable(variable.Name.Text, _types.Resolve(variable.Type), variable.IsVar && _syntax.Form == AlgorithmForm.Procedure);

    private TSymbol? Resolve<TSymbol>(NameSyntax name)
        where TSymbol : NamedTypeSymbol
    {
        var found = _binder.Scope.Find(name.Text) as TSymbol;
        if (found is null)
            _mistakeInHead ??= _binder.NoSuchType<TSymbol>(name);
        return found;
    }
}
