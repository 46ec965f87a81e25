using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Ties requirements to the exchanges of one view.</summary>
internal sealed class RequirementBinder(BindingContext context, IReadOnlyList<ExchangeSyntax> exchanges)
{
    private readonly HashSet<string> _reported = [];

    public List<BoundRequirement> Bind(IEnumerable<RequirementSyntax> requirements) => [.. requirements.Select(Bind).Distinct()];

    private BoundRequirement Bind(RequirementSyntax requirement)
    {
        var exchange = exchanges.FirstOrDefault(candidate => candidate.Uuid == requirement.Exchange);
        if (exchange is null && _reported.Add(requirement.Exchange))
        {
            var message = $"The view has no exchange with the UUID '{Excerpts.Of(requirement.Exchange)}', so requirements for it apply only when no exchange is chosen.";
            context.Report(requirement.Position, Descriptors.IgnoredViewPart, message);
        }

        return new BoundRequirement(requirement.Exchange, requirement.Level, requirement.Direction ?? exchange?.Direction ?? Direction.Both);
    }
}
