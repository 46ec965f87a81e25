using System.ComponentModel;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;
using SchemaGen.Validation;
using SchemaGen.Views;

namespace SchemaGen;

/// <summary>A compiled mvdXML model view. Pass it to <see cref="Model.Validate(IModelCheck[])"/>.</summary>
public abstract class ModelView : IModelCheck, IDivisibleCheck
{
    private const string DefaultExchangeCode = "schemagen:default";

    private readonly Lazy<ViewBuilder> _content;

    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ModelView(Schema schema, string name, string uuid, bool isBaseView, Action<ViewBuilder> describe)
    {
        (Schema, Name, Uuid, IsBaseView) = (schema, name, uuid, isBaseView);
        _content = new Lazy<ViewBuilder>(() =>
        {
            var builder = new ViewBuilder(schema);
            describe(builder);
            return builder;
        });
    }

    /// <summary>The schema that the view was compiled against.</summary>
    public Schema Schema { get; }

    /// <summary>The view's name.</summary>
    public string Name { get; }

    /// <summary>The view's UUID.</summary>
    public string Uuid { get; }

    /// <summary>Whether a view compiled with this one includes it. A program that runs all views leaves these out, or it reports their concepts twice.</summary>
    public bool IsBaseView { get; }

    /// <summary>The exchange requirements, those of base views included.</summary>
    public IReadOnlyList<ViewExchange> Exchanges => _content.Value.Exchanges;

    /// <summary>The concepts, those of base views first.</summary>
    public IReadOnlyList<ViewConcept> Concepts => _content.Value.Concepts;

    /// <summary>The exchange whose code is <c>schemagen:default</c>. It applies where <see cref="ValidationOptions.Exchange"/> names none.</summary>
    public ViewExchange? DefaultExchange => FindExchange(DefaultExchangeCode);

    /// <summary>The exchange with that name, code or UUID, in any letter case.</summary>
    public ViewExchange? FindExchange(string name) => Exchanges.FirstOrDefault(exchange => exchange.IsCalled(name));

    /// <summary>The concepts of an entity and of its supertypes, without those that are overridden for all of its instances.</summary>
    public IEnumerable<ViewConcept> ConceptsOf(EntityType entity) => Concepts.Where(concept =>
        concept.Root.Covers(entity) && !concept.ReplacedUnder.Exists(root => root.Applicability is null && root.Covers(entity)));

    /// <inheritdoc/>
    public void Run(ValidationContext context)
    {
        foreach (var job in ((IDivisibleCheck)this).Jobs(context))
            job();
    }

    IEnumerable<Action> IDivisibleCheck.Jobs(ValidationContext context)
    {
        context.RequireSchema(Schema, Name);
        return new ViewChecker(this, _content.Value.Roots, context).Jobs();
    }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
