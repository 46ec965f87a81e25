namespace SchemaGen.Structural;

/// <summary>UnitMissing.</summary>
internal static class UnitCheck
{
    public static void Run(StructuralModel structure, CheckLog log)
    {
        var units = structure.Units;
        foreach (var (unitType, user) in units.Missing)
        {
            var detail = $"No {unitType} is declared, and #{user.InstanceId} {user.EntityType.Name} needs one. Its values are taken to be in SI units.";
            log.FaultUnless(units.IsPartlyUnreadable, AnalysisRule.UnitMissing, units.Project ?? user, detail, unitType);
        }
    }
}
