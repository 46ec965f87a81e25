using SchemaGen.CompilerServices;
using SchemaGen.Validation;

namespace SchemaGen.Views;

/// <summary>What a rule found, what it expected there, and where that was.</summary>
internal sealed record Mismatch(string Found, string? Expected = null, string? Place = null);

/// <summary>Finds the rows that came closest to satisfying a rule. It only words a verdict, and never gives one.</summary>
internal sealed class RuleExplanation(RuleVerdict entry, Entity instance, ViewRun run, Dictionary<(Template, string), List<Cell[]>?> knownRows)
{
    private const int MostRows = 10_000;
    private const int MostValues = 4;

    private readonly RowRule _rule = entry.Rule;
    private readonly string[] _variables = [.. entry.Rule.Terms.SelectMany(term => new[] { term.Variable, term.OtherVariable }).OfType<string>().Distinct()];

    public Mismatch Explain()
    {
        if (entry.Miscount is { Owner: not null } miscount)
            return new($"{miscount.Owner}.{miscount.Attribute} has {Wording.Count(miscount.Count, "matching value")}", Wording.Range(miscount.Fewest, miscount.Most));
        var rows = Rows();
        if (rows is null || !_rule.IsConjunction)
            return Plainly(rows);
        var clauses = Clauses();
        var progress = rows.ConvertAll(row => clauses.TakeWhile(clause => clause.Exists(term => Holds(term, row))).Count());
        var furthest = progress.Max();
        if (entry.Verdict.IsTrue != (furthest == clauses.Count))
            return Plainly(rows);
        var closest = rows.Where((_, index) => progress[index] == furthest).ToList();
        return entry.Verdict.IsTrue ? Witness(closest[0]) : Shortfall(closest, clauses[furthest], clauses.Take(furthest).SelectMany(clause => clause));
    }

    private static string Word(Term term, Cell cell) => term.Describe(cell.Value, cell.Whole);

    private List<Cell[]>? Rows()
    {
        if (_rule.Template is not { } template || _variables.Length == 0)
            return null;
        var key = (template, string.Join('\n', _variables));
        if (!knownRows.TryGetValue(key, out var rows))
        {
            rows = [.. run.Rows(template, instance, _variables).Take(MostRows + 1)];
            knownRows[key] = rows = rows.Count > MostRows || run.ExceededLimit is not null ? null : rows;
        }

        return rows;
    }

    private List<List<Term>> Clauses()
    {
        var clauses = new List<List<Term>>();
        foreach (var term in _rule.Terms)
        {
            if (!term.IsAlternative)
                clauses.Add([]);
            clauses[^1].Add(term);
        }

        return clauses;
    }

    private Cell CellOf(string variable, Cell[] row) => row[Array.IndexOf(_variables, variable)];

    private bool Holds(Term term, Cell[] row) =>
        run.Holds(_rule, term, CellOf(term.Variable, row), term.OtherVariable is null ? default : CellOf(term.OtherVariable, row)) != term.IsNegated;

    private string Found(Term term, IEnumerable<Cell[]> rows)
    {
        var cells = rows.Select(row => CellOf(term.Variable, row)).ToList();
        var present = cells.FindAll(cell => cell.Value.HasValue);
        return $"{term.Subject} is {Wording.Some([.. (present.Count > 0 ? present : cells).Select(cell => Word(term, cell)).Distinct()], MostValues)}";
    }

    private string AllFound(IEnumerable<Term> terms, IEnumerable<Cell[]> rows) =>
        string.Join(" and ", terms.DistinctBy(term => term.Subject).Select(term => Found(term, rows)));

    private Mismatch Plainly(List<Cell[]>? rows) => new(
        $"The rule {_rule.Text} {(entry.Verdict.IsTrue ? "holds, and must not" : "does not hold")}",
        Place: rows is null || entry.Verdict.IsTrue ? null : AllFound(_rule.Terms, rows));

    private Mismatch Witness(Cell[] row)
    {
        var place = _rule.Terms.Select(term => CellOf(term.Variable, row)).Reverse().MaxBy(cell => cell.Depth).Place;
        return new($"{AllFound(_rule.Terms, [row])}, which is not allowed", Place: place);
    }

    private Mismatch Shortfall(List<Cell[]> rows, List<Term> clause, IEnumerable<Term> satisfied)
    {
        var cells = rows.ConvertAll(row => CellOf(clause[0].Variable, row));
        var places = cells.Where(cell => cell.Value.HasValue).Select(cell => cell.Place).Distinct().Take(2).ToList();
        var place = places.Count == 0 ? cells.MaxBy(cell => cell.Depth).Place : places.Count == 1 ? places[0] : null;
        var context = AllFound(satisfied.Where(term => clause.TrueForAll(failed => failed.Subject != term.Subject)), rows);
        var isOneSubject = clause.TrueForAll(term => term.Subject == clause[0].Subject);
        var expectations = clause.ConvertAll(term => (isOneSubject ? "" : $"{term.Subject} to be ") + Expectation(term, rows[0]));
        return new(
            (context.Length == 0 ? "" : $"Where {context}, ") + AllFound(clause, rows),
            isOneSubject && clause.Count > 1 ? $"one of {string.Join(", ", expectations)}" : string.Join(" or ", expectations),
            place);
    }

    private string Expectation(Term term, Cell[] row) =>
        term.OtherVariable is null ? term.Expectation : $"{term.Expectation}, which is {CellOf(term.OtherVariable, row).Value}";
}
