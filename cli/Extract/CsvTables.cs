using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>One table of the CSV extract. A cell is text, a number, a boolean or null.</summary>
internal sealed record CsvTable(string Name, string Columns, Func<AnalysisModel, IEnumerable<object?[]>> Rows);

/// <summary>The structural model as flat tables.</summary>
internal static class CsvTables
{
    private const string Identity = "id,name,global_id";
    private const string Directions = "ux,uy,uz,rx,ry,rz";
    private const string Axes = "x_axis_x,x_axis_y,x_axis_z,z_axis_x,z_axis_y,z_axis_z";
    private const string Resultant = "resultant_x,resultant_y,resultant_z";
    private const string Activity = $"{Identity},item,local,projected,distribution,kind,x,y,z,rx,ry,rz,location_x,location_y";

    public static IReadOnlyList<CsvTable> All { get; } =
    [
        Table("nodes", $"{Identity},x,y,z,supported,{Directions},{Axes}", model => model.Nodes, node =>
            [.. Cells(node), .. Cells(node.Position), node.IsSupported, .. Cells(node.Support), .. Cells(node.Axes)]),
        Table("connections", $"{Identity},kind,supported,{Directions},{Axes}", model => model.Items.OfType<Connection>().Where(connection => connection is not Node), connection =>
            [.. Cells(connection), connection is CurveConnection ? "curve" : "surface", connection.IsSupported, .. Cells(connection.Support), .. Cells(connection.Axes)]),
        Table("curve-members", $"{Identity},type,length,nodes,start_x,start_y,start_z,end_x,end_y,end_z,section,material,{Axes}", model => model.CurveMembers, member =>
        [
            .. Cells(member), member.Type, member.Length, string.Join(' ', member.Nodes.Select(node => node.Id)), .. Cells(member.Curve?.Start), .. Cells(member.Curve?.End),
            member.Section?.Id, member.Material?.Id, .. Cells(member.Axes),
        ]),
        Table("surface-members", $"{Identity},type,area,thickness,material,{Axes}", model => model.SurfaceMembers, member =>
            [.. Cells(member), member.Type, member.Area, member.Thickness, member.Material?.Id, .. Cells(member.Axes)]),
        new("points", "owner,role,bound,x,y,z", model =>
            model.Items.Where(item => item is not Node).SelectMany(item => Points(item, item.Shape))
                .Concat(model.Actions.Where(action => action.Shape != action.Item?.Shape).SelectMany(action => Points(action, action.Shape)))),
        Table("joints", $"id,member,connection,{Directions},eccentric,eccentricity_x,eccentricity_y,eccentricity_z,{Axes}", model => model.Items.OfType<Member>().SelectMany(member => member.Joints), joint =>
            [joint.Id, joint.Member.Id, joint.Connection.Id, .. Cells(joint.Release), joint.IsEccentric, .. Cells(joint.Eccentricity), .. Cells(joint.Axes)]),
        Table("sections", "id,name,profile,dimensions,area,inertia_y,inertia_z,torsion_constant", model => model.Sections, section =>
        [
            section.Id, section.Name, section.Profile?.EntityType.Name, string.Join(' ', section.Dimensions.Select(size => $"{size.Key}={Spelling.Of(size.Value)}")),
            section.Area, section.InertiaY, section.InertiaZ, section.TorsionConstant,
        ]),
        Table("materials", "id,name,young_modulus,shear_modulus,poisson_ratio,density,thermal_expansion,yield_stress,compressive_strength", model => model.Materials, material =>
        [
            material.Id, material.Name, material.YoungModulus, material.ShearModulus, material.PoissonRatio, material.Density, material.ThermalExpansion,
            material.YieldStress, material.CompressiveStrength,
        ]),
        new("actions", Activity, model => model.Actions.SelectMany(Rows)),
        Table("load-cases", $"{Identity},action_type,action_source,coefficient,has_self_weight,self_weight_x,self_weight_y,self_weight_z,{Resultant}", model => model.LoadCases, loadCase =>
        [
            .. Cells(loadCase), loadCase.ActionType, loadCase.ActionSource, loadCase.Coefficient, loadCase.HasSelfWeight, .. Cells(loadCase.SelfWeight), .. Cells(loadCase.Resultant),
        ]),
        new("case-actions", "case,action,factor", model =>
            model.LoadCases.SelectMany(loadCase => loadCase.Actions.Select(object?[] (part) => [loadCase.Id, part.Load.Id, part.Factor]))),
        new("combinations", $"{Identity},purpose,case,factor", model => model.Combinations.SelectMany(combination => combination.Factors.DefaultIfEmpty()
            .Select(object?[] (part) => [.. Cells(combination), combination.Purpose, part.Load?.Id, part.Load is null ? null : part.Factor]))),
        new("reactions", $"results,load,{Activity}", model =>
            model.Results.SelectMany(results => results.Reactions.SelectMany(Rows).Select(object?[] (row) => [results.Id, results.Load?.Id, .. row]))),
    ];

    private static CsvTable Table<T>(string name, string columns, Func<AnalysisModel, IEnumerable<T>> subjects, Func<T, object?[]> row) =>
        new(name, columns, model => subjects(model).Select(row));

    private static IEnumerable<object?[]> Rows(Activity activity) => activity.Values.DefaultIfEmpty().Select(object?[] (value) =>
    [
        .. Cells(activity), activity.Item?.Id, activity.IsLocal, activity.IsProjected, Spelling.Of(activity.Distribution), Spelling.Of(value.Kind),
        .. value.Kind is LoadKind.Unknown or LoadKind.SelfWeight ? new object?[6] : [.. Cells(value.Linear), .. Cells(value.Angular)], value.Location?.X, value.Location?.Y,
    ]);

    private static IEnumerable<object?[]> Points(StructuralObject owner, Shape? shape)
    {
        IEnumerable<(string Role, IEnumerable<Vector3D> Points)> runs = shape is Face face
            ? [.. face.Outlines.Select(loop => ("outline", loop.Points.SkipLast(1))), .. face.Openings.Select(loop => ("opening", loop.Points.SkipLast(1)))]
            : [(shape is Curve ? "curve" : "point", shape?.Points ?? [])];
        return runs.SelectMany((run, index) => run.Points.Select(object?[] (point) => [owner.Id, run.Role, index + 1, .. Cells(point)]));
    }

    private static object?[] Cells(StructuralObject owner) => [owner.Id, owner.Name, owner.GlobalId];

    private static object?[] Cells(Vector3D? vector) => [vector?.X, vector?.Y, vector?.Z];

    private static object?[] Cells(Frame? axes) => [.. Cells(axes?.X), .. Cells(axes?.Z)];

    private static object?[] Cells(Restraints? restraints) => restraints is null ? new object?[6] : Array.ConvertAll(restraints.Directions(), Spelling.Of);
}
