using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Planning;
using Locals = System.Collections.Immutable.ImmutableDictionary<SchemaGen.Generator.Views.Planning.PathNode, string>;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>Writes a search as one method of loops and conditions, which returns at the first row that it finds.</summary>
internal sealed class SearchEmitter(ViewCode code, CodeWriter writer)
{
    private readonly Dictionary<string, int> _uses = new() { ["run"] = 1, ["self"] = 1, ["terms"] = 1, ["count"] = 1 };
    private readonly NameScope _names = new([]);

    public static string Emit(Search search, ViewCode code)
    {
        var variables = search.Terms.Select(term => Identifiers.Pascal(term.Variable)).Distinct().Take(3).ToList();
        return code.Searches.Add(variables.Count == 0 ? "Counts" : "Find" + string.Join("And", variables), $"For rules like {search.Text}", writer =>
        {
            // A guard gets the value that it is about to admit, and a rule the bare instance.
            var isGuard = search.Start is EntityNode guarded && guarded.Constraints.Concat(guarded.Cardinalities).Any(guard => ReferenceEquals(guard, search));
            var locals = isGuard ? Locals.Empty.Add(search.Start, "self") : Locals.Empty;
            new SearchEmitter(code, writer).Function($"public static bool {MemberPool.Name}(ViewRun run, Value self, Term[] terms)", search.Plan, locals);
        });
    }

    private static bool HasLoop(Condition condition) => condition.Leaves().Any(leaf => leaf is Iteration);

    private static bool FailsAtDeadEnd(Condition condition) => AtDeadEnd(condition).IsFalse;

    private static Condition AtDeadEnd(Condition condition) => condition.Map(leaf => leaf switch
    {
        SomeValue some => AtDeadEnd(some.Body),
        CountOf or Comparison { Right: not null } or Breach => leaf,
        _ => Condition.False,
    });

    /// <summary>The nodes from whose values a leaf reads. For one that has a local, that is the node itself.</summary>
    private static IEnumerable<PathNode> Sources(Leaf leaf, Locals locals)
    {
        IEnumerable<PathNode?> read = leaf switch
        {
            Comparison comparison => [comparison.Left.Node, comparison.Right?.Node],
            Presence presence => [presence.Node],
            SomeValue some => [some.Attribute],
            CountOf count => count.Attributes,
            _ => [((Breach)leaf).Node],
        };
        var sources = read.OfType<PathNode>().Select(node => locals.ContainsKey(node) ? node : node.Parent ?? node);
        return leaf is Iteration loop ? sources.Concat(loop.Body.Leaves().SelectMany(inner => Sources(inner, locals))) : sources;
    }

    private void Function(string header, Condition condition, Locals locals)
    {
        using var body = writer.Block(header);
        if (!HasLoop(condition) && SharedNode(condition, locals) is null)
        {
            writer.Line($"return {Expression(condition, locals)};");
        }
        else if (condition is SomeValue { IsNegated: true })
        {
            Statements(condition.Not(), locals, "return false;");
            writer.Line("return true;");
        }
        else
        {
            Statements(condition, locals, "return true;");
            writer.Line("return false;");
        }
    }

    /// <summary>Writes statements that run <paramref name="found"/> where the condition holds.</summary>
    private void Statements(Condition condition, Locals locals, string found)
    {
        if (SharedNode(condition, locals) is { } node)
        {
            Declare(node, condition, locals, found);
        }
        else if (condition is SomeValue { IsNegated: false } some)
        {
            using var loop = Each(some.Attribute, ref locals);
            Statements(some.Body, locals, found);
        }
        else if (condition is AnyOf && HasLoop(condition))
        {
            foreach (var part in condition.Parts)
                Statements(part, locals, found);
        }
        else if (condition is AllOf && HasLoop(condition) && HasLoop(condition.Parts[condition.Parts.Count - 1]))
        {
            var tests = condition.Parts.Take(condition.Parts.Count - 1);
            using var rest = writer.Block($"if ({Expression(Condition.All(tests), locals)})");
            Statements(condition.Parts[condition.Parts.Count - 1], locals, found);
        }
        else
        {
            writer.Line($"if ({Expression(condition, locals)})");
            using var then = writer.Indent();
            writer.Line(found);
        }
    }

    /// <summary>The deepest instance that all of a condition's paths go through, unless it has a local or needs none.</summary>
    private static PathNode? SharedNode(Condition condition, Locals locals)
    {
        var nodes = condition.Leaves().SelectMany(leaf => Sources(leaf, locals)).ToList();
        if (nodes.Count == 0 || condition.AndInner().Any(inner => inner is Breach))
            return null;
        var shared = PathNode.CommonAncestor(nodes);
        var unnamed = shared.AndAncestors().TakeWhile(node => !locals.ContainsKey(node));
        return unnamed.All(node => node is EntityNode { Test: null, Excluded.Count: 0, IsGuarded: false }) ? null : shared;
    }

    private void Declare(PathNode node, Condition condition, Locals locals, string found)
    {
        var (value, name) = (ValueOf(node, locals), Claim(node.Types is [NamedTypeSymbol type] ? type.Name : node.Attribute?.Name ?? "instance"));
        if (FailsAtDeadEnd(condition))
        {
            using var present = writer.Block($"if ({value} is {{ HasValue: true }} {name})");
            Statements(condition, locals.Add(node, name), found);
            return;
        }

        writer.Line($"var {name} = {value};");
        Statements(condition, locals.Add(node, name), found);
    }

    private CodeWriter.Scope Each(AttributeNode attribute, ref Locals locals)
    {
        var (whole, name) = (Whole(attribute, locals), Claim(attribute.Name));
        locals = locals.Add(attribute, name);
        return writer.Block($"foreach (var {name} in run.Each({whole}))");
    }

    /// <summary>An expression. A loop in it becomes a local function, which is written first.</summary>
    private string Expression(Condition condition, Locals locals, bool isOperand = false)
    {
        if (condition is not Leaf leaf)
        {
            var joint = condition is AllOf ? " && " : condition is AnyOf ? " || " : " ^ ";
            return condition.Parts.Count == 0 ? CSharp.Literal(condition.IsTrue) : Joined.Of([.. condition.Parts.Select(part => Expression(part, locals, isOperand: true))], joint, isOperand);
        }

        return (leaf.IsNegated ? "!" : "") + leaf switch
        {
            Comparison { Right: null } one => $"terms[{one.Term}].Holds(run, {Read(one.Left, locals)})",
            Comparison two => $"terms[{two.Term}].Holds(run, {Read(two.Left, locals)}, {Read(two.Right!, locals)})",
            Presence presence => $"{ValueOf(presence.Node, locals)}.HasValue",
            Breach breach => Breached(breach, locals),
            SomeValue some => Some(some with { IsNegated = false }, locals),
            _ => Count((CountOf)leaf, locals),
        };
    }

    private string Breached(Breach breach, Locals locals)
    {
        var parent = breach.Node.Parent is null ? "self" : ValueOf(breach.Node.Parent, locals);
        return $"({code.Step(breach.Node, parent, withConstraints: !breach.CountsConstraints, withCardinalities: false)}.HasValue && !{code.Step(breach.Node, parent)}.HasValue)";
    }

    private string Some(SomeValue some, Locals locals)
    {
        var name = Claim($"Has{some.Attribute.Name}", isFunction: true);
        Function($"bool {name}()", some, locals);
        writer.Gap();
        return $"{name}()";
    }

    private string Count(CountOf count, Locals locals)
    {
        var name = Claim($"Count{count.Subject?.Name ?? "Rows"}", isFunction: true);
        using (writer.Block($"int {name}()"))
        {
            writer.Line("var count = 0;");
            CountWithin([.. count.Attributes], count.Body, locals);
            writer.Line("return count;");
        }

        writer.Gap();
        var subject = count.Subject is { } attribute ? $", {ValueOf(attribute.Parent!, locals)}, {CSharp.Literal(attribute.Name)}" : "";
        return $"run.Within({name}(), {count.Bounds.Fewest}, {(count.Bounds.Most is { } most ? CSharp.Literal(most) : "null")}{subject})";
    }

    private void CountWithin(List<AttributeNode> attributes, Condition body, Locals locals)
    {
        if (attributes.Count == 0)
        {
            writer.Line($"count += {Expression(body, locals, isOperand: true)} ? 1 : 0;");
            return;
        }

        using var loop = Each(attributes[0], ref locals);
        CountWithin(attributes.GetRange(1, attributes.Count - 1), body, locals);
    }

    private string Read(Reading reading, Locals locals) =>
        reading.Node is not { } node ? "default"
        : !reading.IsWhole || node.Attribute is not { IsMany: true } attribute ? ValueOf(node, locals)
        : node == attribute ? Whole(attribute, locals)
        : $"{ValueOf(node, locals)}.HasValue ? {Whole(attribute, locals)} : default";

    private string Whole(AttributeNode attribute, Locals locals) => code.Step(attribute, ValueOf(attribute.Parent!, locals));

    private string ValueOf(PathNode node, Locals locals) =>
        locals.TryGetValue(node, out var name) ? name : code.Step(node, node.Parent is null ? "self" : ValueOf(node.Parent, locals));

    private string Claim(string wanted, bool isFunction = false)
    {
        wanted = isFunction ? Identifiers.Pascal(wanted) : Identifiers.Camel(wanted);
        var use = _uses[wanted] = _uses.TryGetValue(wanted, out var earlier) ? earlier + 1 : 1;
        return _names.Claim(use == 1 ? wanted : $"{wanted.TrimStart('@')}{use}");
    }
}
