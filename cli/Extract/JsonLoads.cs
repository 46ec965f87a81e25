using System.Text.Json;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>The actions, load cases, combinations and results in the JSON extract.</summary>
internal sealed class JsonLoads(Utf8JsonWriter json)
{
    public void Write(AnalysisModel model)
    {
        json.WriteObjects("actions", model.Actions, WriteActivity);
        json.WriteObjects("loadCases", model.LoadCases, loadCase =>
        {
            WriteGroup(loadCase);
            json.WriteString("actionType", loadCase.ActionType);
            json.WriteString("actionSource", loadCase.ActionSource);
            json.WriteReal("coefficient", loadCase.Coefficient);
            json.WriteVector("selfWeight", loadCase.SelfWeight);
            WriteFactors("actions", "action", loadCase.Actions);
        });
        json.WriteObjects("combinations", model.Combinations, combination =>
        {
            WriteGroup(combination);
            WriteFactors("factors", "case", combination.Factors);
        });
        json.WriteObjects("results", model.Results, results =>
        {
            json.WriteIdentity(results);
            json.WriteNumberOrNull("load", results.Load?.Id);
            json.WriteString("theory", results.Theory);
            json.WriteVector("supportResultant", results.SupportResultant);
            json.WriteObjects("reactions", results.Reactions, WriteActivity);
        });
    }

    private void WriteGroup(LoadGroup group)
    {
        json.WriteIdentity(group);
        json.WriteVector("resultant", group.Resultant);
        json.WriteBoolean("hasSelfWeight", group.HasSelfWeight);
        json.WriteBoolean("complete", group.IsComplete);
        json.WriteString("purpose", group.Purpose);
    }

    private void WriteFactors<T>(string list, string name, IEnumerable<Factored<T>> parts)
        where T : StructuralObject => json.WriteObjects(list, parts, part =>
        {
            json.WriteNumber(name, part.Load.Id);
            json.WriteReal("factor", part.Factor);
        });

    private void WriteActivity(Activity activity)
    {
        json.WriteIdentity(activity);
        json.WriteNumberOrNull("item", activity.Item?.Id);
        if (activity.Shape != activity.Item?.Shape)
            json.WritePoints("points", activity.Shape?.Points);
        json.WriteBoolean("local", activity.IsLocal);
        json.WriteBoolean("projected", activity.IsProjected);
        json.WriteString("distribution", Spelling.Of(activity.Distribution));
        json.WriteObjects("values", activity.Values, value =>
        {
            json.WriteString("kind", Spelling.Of(value.Kind));
            if (value.Kind is LoadKind.Unknown or LoadKind.SelfWeight)
                return;
            json.WriteVector("linear", value.Linear);
            json.WriteVector("angular", value.Angular);
            json.WriteVector("location", value.Location);
        });
        json.WriteVector("resultant", activity.Resultant);
    }
}
