using System.ComponentModel;
using SchemaGen.CompilerServices;
using SchemaGen.Validation;

namespace SchemaGen.Metadata;

/// <summary>The global rules of a schema or of a rule file. Pass a rule file's to <see cref="Model.Validate(IModelCheck[])"/>.</summary>
public sealed class RuleSet : IModelCheck, IDivisibleCheck
{
    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RuleSet(Schema schema, string name, Action<RuleSetBuilder> describe)
    {
        Schema = schema;
        Name = name;
        var builder = new RuleSetBuilder();
        describe(builder);
        Rules = builder.Rules;
    }

    /// <summary>The schema that the rules were compiled against.</summary>
    public Schema Schema { get; }

    /// <summary>The name after <c>SCHEMA</c> in the file that declares the rules.</summary>
    public string Name { get; }

    /// <summary>The rules, in the file's order.</summary>
    public IReadOnlyList<GlobalRule> Rules { get; }

    /// <inheritdoc/>
    public void Run(ValidationContext context)
    {
        foreach (var job in ((IDivisibleCheck)this).Jobs(context))
            job();
    }

    IEnumerable<Action> IDivisibleCheck.Jobs(ValidationContext context)
    {
        context.RequireSchema(Schema, Name);
        return Rules.Select(rule => (Action)(() => RuleOutcome.Evaluate(rule, context)));
    }
}
