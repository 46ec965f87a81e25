using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Views.Binding;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>Writes one C# file for one mvdXML file and one schema: the public classes, and then the file-local ones behind them.</summary>
internal sealed class ViewEmitter(BoundFile file, CancellationToken cancellation)
{
    private readonly ViewCode _code = new(file.Schema);
    private readonly CodeWriter _writer = CodeWriter.ForFile(file.File.FileName);

    public GeneratedFile Emit(ViewNames names)
    {
        using (_writer.Block($"namespace {names.Namespace}"))
        {
            foreach (var (view, name) in file.Views.Zip(names.Views, (view, name) => (view, name)))
                View(view, name);
            new ReadersEmitter(file, _code, _writer).Emit(names.Readers);
        }

        // In the runtime's namespace, its names win over whatever the schema and the project declare.
        _writer.Gap();
        using (_writer.Block("namespace SchemaGen.CompilerServices"))
            _code.WriteTo(_writer);
        return new GeneratedFile(names.File, _writer.ToString());
    }

    private static string Place(Text.Position position) => $"{position.FileName}, line {position.Line}";

    private void View(BoundView view, string name)
    {
        var syntax = view.Syntax;
        _writer.Gap();
        _writer.Summary($"The model view \"{CSharp.Xml(syntax.Name)}\" ({CSharp.Xml(Place(syntax.Position))}).");
        using var block = _writer.Block($"public sealed partial class {name} : {PublicTypes.Runtime}.ModelView");
        _writer.Line($"private {name}()");
        using (_writer.Indent())
        {
            var describe = $"{PublicTypes.CompilerServices}.{Describe(view)}";
            _writer.Line($": base({_code.Schema}, {CSharp.Literal(syntax.Name)}, {CSharp.Literal(syntax.Uuid)}, isBaseView: {CSharp.Literal(view.IsBaseView)}, {describe}) {{ }}");
        }

        _writer.Gap();
        _writer.Summary("The view, to pass to <c>Model.Validate</c>.");
        _writer.Line($"public static {name} Instance {{ get; }} = new();");
    }

    private string Describe(BoundView view) => _code.Roots.Add("Describe", null, writer =>
    {
        using var body = writer.Block($"public static void {MemberPool.Name}(ViewBuilder view)");
        foreach (var exchange in view.Exchanges)
            writer.Line($"view.Exchange({CSharp.Literal(exchange.Name)}, {CSharp.Literal(exchange.Uuid)}{(exchange.Code is null ? "" : $", {CSharp.Literal(exchange.Code)}")});");
        foreach (var root in view.Roots)
            writer.Line($"{Root(root)}(view);");
        foreach (var (concept, root) in view.Overrides)
            writer.Line($"view.Override(concept: {concept}, root: {root});");
    });

    private string Root(BoundRoot root) => _code.Roots.Add(Identifiers.Pascal(root.Entity), null, writer =>
    {
        cancellation.ThrowIfCancellationRequested();
        var bounds = root.Syntax.Applicability is { } given && (given.Fewest > 0 || given.Most is not null) ? given : null;
        using var body = writer.Block($"public static void {MemberPool.Name}(ViewBuilder view)");
        writer.Line(Call(
            "view.Root",
            CSharp.Literal(root.Entity),
            bounds is null || root.Syntax.Name.Length == 0 ? null : $"name: {CSharp.Literal(root.Syntax.Name)}",
            root.Applicability is null ? null
                : $"applicability: {RuleTreeEmitter.Emit(root.Applicability, $"Applies to {root.Entity}", $"The applicability of a root of {root.Entity} ({Place(root.Syntax.Position)})", _code)}",
            bounds is { Fewest: > 0 } ? $"fewest: {bounds.Fewest}" : null,
            bounds is { Most: not null } ? $"most: {bounds.Most}" : null));
        foreach (var concept in root.Concepts)
            writer.Line(Concept(concept, root));
    });

    private string Concept(BoundConcept concept, BoundRoot root) => Call(
        "view.Concept",
        CSharp.Literal(concept.Syntax.Uuid),
        CSharp.Literal(concept.Name),
        concept.Requirements.Count == 0 ? null : _code.Levels(concept.Requirements),
        concept.Rules is null ? null : $"rules: {RuleTreeEmitter.Emit(concept.Rules, concept.Name, $"{concept.Name}, for {root.Entity} ({Place(concept.Syntax.Position)})", _code)}",
        concept.Obstacle is null ? null : $"obstacle: {CSharp.Literal(concept.Obstacle)}",
        concept.Syntax.Code is null ? null : $"code: {CSharp.Literal(concept.Syntax.Code)}",
        concept.Syntax.Definition is null ? null : $"definition: {CSharp.Literal(concept.Syntax.Definition)}");

    private static string Call(string method, params string?[] arguments) => $"{method}({string.Join(", ", arguments.OfType<string>())});";
}
