using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Lists the rows of a template one by one, with a cell for each of the chosen variables.</summary>
internal sealed class RowBuilder
{
    private readonly ViewRun _run;
    private readonly int _width;
    private readonly Branch _root;

    public RowBuilder(ViewRun run, Template template, IReadOnlyList<string> variables)
    {
        (_run, _width) = (run, variables.Count);
        _root = new Branch(template.Root, [.. variables]);
    }

    public IEnumerable<Cell[]> Rows(Entity instance) => Rows(_root, new Cell(Value.Of(instance), Value.Of(instance), null, null, 0));

    private static bool IsBound(Cell[] row, int[] columns) => Array.Exists(columns, column => row[column].Value.HasValue);

    // Of two dead ends, the one that went further says more.
    private static Cell Better(Cell first, Cell second) =>
        first.Value.HasValue || (!second.Value.HasValue && (first.Depth, !first.Refused.HasValue).CompareTo((second.Depth, !second.Refused.HasValue)) >= 0 && first != default)
            ? first
            : second;

    private static Cell[] Join(Cell[] first, Cell[] second, int[] columnsOfFirst)
    {
        var row = new Cell[first.Length];
        for (var column = 0; column < row.Length; column++)
            row[column] = Array.IndexOf(columnsOfFirst, column) >= 0 ? first[column] : Better(first[column], second[column]);
        return row;
    }

    // Siblings multiply. Where both give values to variables that they share, a row takes those from one or the other.
    private static IEnumerable<Cell[]> Multiply(IEnumerable<Cell[]> left, IEnumerable<Cell[]> right, int[] shared)
    {
        foreach (var first in left)
        {
            foreach (var second in right)
            {
                var (firstBinds, secondBinds) = (IsBound(first, shared), IsBound(second, shared));
                if (firstBinds || !secondBinds)
                    yield return Join(first, second, firstBinds ? shared : []);
                if (secondBinds)
                    yield return Join(second, first, shared);
            }
        }
    }

    // Siblings with the very same variables are plain alternatives, so no row is repeated.
    private static IEnumerable<Cell[]> Unite(IEnumerable<Cell[]> rows, int[] columns)
    {
        Cell[]? deadEnd = null;
        var isAnyBound = false;
        foreach (var row in rows)
        {
            if (IsBound(row, columns))
            {
                isAnyBound = true;
                yield return row;
            }
            else
            {
                deadEnd = deadEnd is null ? row : Join(deadEnd, row, []);
            }
        }

        if (!isAnyBound && deadEnd is not null)
            yield return deadEnd;
    }

    private IEnumerable<Cell[]> Rows(Branch branch, Cell origin)
    {
        if (branch.Step.Attribute is not { } attribute)
            return branch.Step.Admit(_run, origin.Value).HasValue ? Beneath(branch, origin) : [DeadEnd(branch, origin)];
        return origin.Value.AsEntity() is { } owner ? Members(branch, owner, attribute, origin.Depth + 1) : [DeadEnd(branch, origin)];
    }

    private IEnumerable<Cell[]> Members(Branch branch, Entity owner, string attribute, int depth)
    {
        var whole = _run.Read(Value.Of(owner), attribute);
        foreach (var member in _run.Each(whole))
        {
            var cell = new Cell(member, whole, owner, attribute, depth);
            foreach (var row in member.HasValue ? Beneath(branch, cell) : [Filled(branch.Columns, cell)])
                yield return row;
        }
    }

    private IEnumerable<Cell[]> Beneath(Branch branch, Cell here)
    {
        IEnumerable<Cell[]>? rows = branch.Column < 0 && branch.Next.Length > 0 ? null : [Filled(branch.Column < 0 ? [] : [branch.Column], here)];
        foreach (var (next, shared, isSame) in branch.Next)
            rows = rows is null ? Rows(next, here) : isSame ? Unite(rows.Concat(Rows(next, here)), shared) : Multiply(rows, Rows(next, here), shared);
        return rows!;
    }

    private Cell[] DeadEnd(Branch branch, Cell origin) => Filled(branch.Columns, origin with { Value = default, Whole = default, Refused = origin.Value });

    private Cell[] Filled(int[] columns, Cell cell)
    {
        var row = new Cell[_width];
        foreach (var column in columns)
            row[column] = cell;
        return row;
    }

    /// <summary>A step, cut down to the chosen variables.</summary>
    private sealed class Branch
    {
        public Branch(Step step, string[] variables)
        {
            Step = step;
            Column = step.Variable is null ? -1 : Array.IndexOf(variables, step.Variable);
            var columns = new List<int>(Column < 0 ? [] : [Column]);
            var next = new List<(Branch, int[], bool)>();
            foreach (var child in step.Next.Where(child => Array.Exists(child.Variables, variables.Contains)).Select(child => new Branch(child, variables)))
            {
                int[] shared = [.. child.Columns.Where(columns.Contains)];
                next.Add((child, shared, shared.Length == columns.Count && shared.Length == child.Columns.Length));
                columns.AddRange(child.Columns.Except(shared));
            }

            (Columns, Next) = ([.. columns], [.. next]);
        }

        public Step Step { get; }

        /// <summary>The column of the step's own variable, or -1.</summary>
        public int Column { get; }

        public int[] Columns { get; }

        /// <summary>Each branch beneath, the columns that it shares with those before it, and whether these are all that either has.</summary>
        public (Branch Branch, int[] Shared, bool IsSame)[] Next { get; }
    }
}
