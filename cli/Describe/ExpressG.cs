using System.Xml.Linq;
using SchemaGen.Cli.Declarations;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

/// <summary>Lays out a diagram: the supertypes down the left, each with its own attributes to its right, and the subtypes beneath.</summary>
internal sealed class ExpressG
{
    public const string Legend =
        "Thick lines lead from a supertype to its subtypes, thin ones to an attribute's type, dashed where it is optional. "
        + "S, L, B and A are set, list, bag and array. Inherited inverses are in the table.";

    private const int RowHeight = 36;
    private const int Gap = 26;
    private const int LaneWidth = 16;
    private const int TrunkInset = 24;
    private const int MostSubtypes = 24;

    private readonly Drawing _drawing = new();
    private readonly Description _description;
    private readonly List<NamedTypeSymbol> _column;
    private readonly List<(int From, int To)> _detours;
    private readonly List<(int Top, int Bottom)> _boxes = [];
    private readonly int _left;
    private readonly int _right;

    private ExpressG(Description description)
    {
        _description = description;
        _column = [.. description.Supertypes, description.Type];
        _detours = [.. Inheritances().Where(pair => pair.To != pair.From + 1)];
        _left = _detours.Count == 0 ? 0 : (_detours.Count + 1) * LaneWidth;
        _right = _left + _column.Max(Drawing.BoxWidth);
    }

    public static XElement Draw(Description description)
    {
        var diagram = new ExpressG(description);
        diagram.DrawColumn();
        diagram.DrawInheritance();
        diagram.DrawSubtypes();
        return diagram._drawing.ToSvg($"EXPRESS-G diagram of {description.Type.Name}");
    }

    private IEnumerable<(int From, int To)> Inheritances() =>
        _column.OfType<EntitySymbol>().SelectMany(entity => entity.Supertypes.Select(supertype => (_column.IndexOf(supertype), _column.IndexOf(entity))));

    private List<Branch> BranchesOf(NamedTypeSymbol type) => type switch
    {
        EntitySymbol entity => [.. entity.Attributes.Where(attribute => attribute.Kind != AttributeKind.Inverse || type == _description.Type).Select(Branch.Of)],
        SelectSymbol select => [.. select.Members.Select(member => new Branch("", member))],
        DefinedTypeSymbol defined => [new(Declaration.Bounds(defined.Underlying), Declaration.Innermost(defined.Underlying))],
        _ => [],
    };

    private void DrawColumn()
    {
        var targets = _right + (2 * Gap) + _column.SelectMany(BranchesOf).Select(branch => Drawing.TextWidth(branch.Label)).DefaultIfEmpty().Max();
        var top = 0;
        foreach (var type in _column)
        {
            var branches = BranchesOf(type);
            var height = Drawing.BoxHeight + (Math.Max(branches.Count - 1, 0) * RowHeight);
            _drawing.Box(type, _left, top, _right - _left, height, type == _description.Type);
            foreach (var (row, branch) in branches.Index())
            {
                var middle = top + (row * RowHeight) + (Drawing.BoxHeight / 2);
                _drawing.Line($"M{_right} {middle}H{targets}", branch.IsOptional ? "dashed" : "");
                _drawing.Label(branch.Label, _right + (Gap / 2), middle - 5);
                _drawing.Ring(branch.IsInverse ? _right + Drawing.Radius : targets - Drawing.Radius, middle);
                _drawing.Box(branch.Target, targets, middle - (Drawing.BoxHeight / 2), Drawing.BoxWidth(branch.Target));
            }

            _boxes.Add((top, top + height));
            top += height + Gap;
        }
    }

    // A supertype that is not directly above is reached through a lane of its own on the left.
    private void DrawInheritance()
    {
        foreach (var (from, to) in Inheritances())
        {
            var lane = _detours.IndexOf((from, to));
            var entry = _boxes[to].Top + 8;
            _drawing.Line(lane < 0 ? $"M{_left + TrunkInset} {_boxes[from].Bottom}V{_boxes[to].Top}" : $"M{_left} {_boxes[from].Bottom - 8}H{_left - ((lane + 2) * LaneWidth) + 4}V{entry}H{_left}", "thick");
            _drawing.Ring(lane < 0 ? _left + TrunkInset : _left - Drawing.Radius, lane < 0 ? _boxes[to].Top - Drawing.Radius : entry);
        }
    }

    private void DrawSubtypes()
    {
        var (trunk, bottom) = (_left + TrunkInset, _boxes[^1].Bottom);
        var subtypes = _description.Subtypes;
        foreach (var (row, subtype) in subtypes.Take(MostSubtypes).Index())
        {
            var top = bottom + Gap + (row * RowHeight);
            var middle = top + (Drawing.BoxHeight / 2);
            _drawing.Line($"M{trunk} {bottom}V{middle}h{Gap}", "thick");
            _drawing.Ring(trunk + Gap - Drawing.Radius, middle);
            _drawing.Box(subtype, trunk + Gap, top, Drawing.BoxWidth(subtype));
        }

        if (subtypes.Count > MostSubtypes)
            _drawing.Label($"{MostSubtypes} of {subtypes.Count} subtypes", trunk + 10, bottom + 18);
    }

    private sealed record Branch(string Label, TypeSymbol Target, bool IsOptional = false, bool IsInverse = false)
    {
        public static Branch Of(AttributeSymbol attribute)
        {
            var mark = attribute.Kind switch { AttributeKind.Derived => "(DER) ", AttributeKind.Inverse => "(INV) ", _ => "" };
            var label = $"{(attribute.Redeclares is null ? "" : "(RT) ")}{mark}{attribute.Name} {Declaration.Bounds(attribute.Type)}".TrimEnd();
            return new(label, Declaration.Innermost(attribute.Type), attribute.IsOptional, attribute.Kind == AttributeKind.Inverse);
        }
    }
}
