using System.Text.Json;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>The structural model as one JSON object.</summary>
internal sealed class JsonExtract(Utf8JsonWriter json)
{
    public static void Write(Stream stream, StructuralModel structure) => JsonOutput.Write(stream, json => new JsonExtract(json).WriteFile(structure));

    private void WriteFile(StructuralModel structure)
    {
        json.WriteString("schema", structure.Source.Schema.Name);
        json.WriteReal("tolerance", structure.Tolerance);
        json.WriteStrings("missingUnits", structure.MissingUnits);
        json.WriteObjects("models", structure.Models, WriteModel);
        if (structure.Unassigned is not { } unassigned)
            return;
        json.WriteStartObject("unassigned");
        WriteModel(unassigned);
        json.WriteEndObject();
    }

    private void WriteModel(AnalysisModel model)
    {
        json.WriteNumberOrNull("id", model.Id);
        json.WriteString("name", model.Name);
        json.WriteString("type", model.Type);
        json.WriteNumberOrNull("partOf", model.PartOf?.Id);
        json.WriteFrame("placement", model.Placement);
        json.WriteFrame("plane", model.Plane);
        json.WriteObjects("nodes", model.Nodes, WriteConnection);
        json.WriteObjects("curveConnections", model.CurveConnections, WriteConnection);
        json.WriteObjects("surfaceConnections", model.SurfaceConnections, WriteConnection);
        json.WriteObjects("curveMembers", model.CurveMembers, WriteCurveMember);
        json.WriteObjects("surfaceMembers", model.SurfaceMembers, WriteSurfaceMember);
        json.WriteObjects("sections", model.Sections, WriteSection);
        json.WriteObjects("materials", model.Materials, WriteMaterial);
        new JsonLoads(json).Write(model);
    }

    private void WriteConnection(Connection connection)
    {
        json.WriteIdentity(connection);
        if (connection is Node node)
            json.WriteVector("position", node.Position);
        else if (connection is SurfaceConnection surface)
            WriteFace(surface.Face);
        else
            json.WritePoints("points", connection.Shape?.Points);
        json.WriteBoolean("supported", connection.IsSupported);
        json.WriteRestraints("support", connection.Support);
        json.WriteAxes(connection.Axes);
    }

    private void WriteCurveMember(CurveMember member)
    {
        json.WriteIdentity(member);
        json.WriteReal("length", member.Length);
        json.WriteNumbers("nodes", member.Nodes.Select(node => node.Id));
        json.WritePoints("points", member.Curve?.Points);
        json.WriteNumberOrNull("section", member.Section?.Id);
        json.WriteNumberOrNull("endSection", member.EndSection?.Id);
        json.WriteNumberOrNull("cardinalPoint", member.CardinalPoint);
        WriteMember(member);
    }

    private void WriteSurfaceMember(SurfaceMember member)
    {
        json.WriteIdentity(member);
        json.WriteReal("thickness", member.Thickness);
        WriteFace(member.Face);
        WriteMember(member);
    }

    private void WriteFace(Face? face)
    {
        json.WriteReal("area", face?.Area);
        json.WriteLoops("outlines", face?.Outlines);
        json.WriteLoops("openings", face?.Openings);
    }

    private void WriteMember(Member member)
    {
        json.WriteString("type", member.Type);
        json.WriteAxes(member.Axes);
        json.WriteNumberOrNull("material", member.Material?.Id);
        json.WriteNumberOrNull("partOf", member.PartOf?.Id);
        json.WriteObjects("joints", member.Joints, joint =>
        {
            json.WriteNumber("id", joint.Id);
            json.WriteNumber("connection", joint.Connection.Id);
            json.WriteRestraints("release", joint.Release);
            json.WriteAxes(joint.Release is null ? null : joint.Axes);
            json.WriteBoolean("eccentric", joint.IsEccentric);
            json.WriteVector("eccentricity", joint.Eccentricity);
        });
    }

    private void WriteSection(Section section)
    {
        json.WriteIdentity(section);
        json.WriteString("profile", section.Profile?.EntityType.Name);
        json.WriteStartObject("dimensions");
        foreach (var (name, size) in section.Dimensions)
            json.WriteReal(name, size);
        json.WriteEndObject();
        json.WriteReal("area", section.Area);
        json.WriteReal("inertiaY", section.InertiaY);
        json.WriteReal("inertiaZ", section.InertiaZ);
        json.WriteReal("torsionConstant", section.TorsionConstant);
    }

    private void WriteMaterial(Material material)
    {
        json.WriteIdentity(material);
        json.WriteReal("youngModulus", material.YoungModulus);
        json.WriteReal("shearModulus", material.ShearModulus);
        json.WriteReal("poissonRatio", material.PoissonRatio);
        json.WriteReal("density", material.Density);
        json.WriteReal("thermalExpansion", material.ThermalExpansion);
        json.WriteReal("yieldStress", material.YieldStress);
        json.WriteReal("compressiveStrength", material.CompressiveStrength);
    }
}
