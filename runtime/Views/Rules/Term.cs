using System.ComponentModel;
using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

/// <summary>One comparison of a rule, with its operand made ready. None with a fixed operand holds for an unset value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Term
{
    private protected Term(string variable) => Variable = variable;

    internal string Variable { get; }

    internal virtual string? OtherVariable => null;

    internal bool IsNegated { get; private set; }

    internal bool IsAlternative { get; private set; }

    /// <summary>What is compared, as a message names it.</summary>
    internal virtual string Subject => Variable;

    /// <summary>Continues "expected ...".</summary>
    internal abstract string Expectation { get; }

    /// <summary><c>[Value]</c> against a literal. Where that is also the name of a <paramref name="type"/>, values of the type equal it.</summary>
    public static Term Is(string variable, string literal, Relation relation = Relation.Equal, bool isQuoted = true, int type = -1, double precision = 0, bool isRelative = true) =>
        new ValueTerm(variable, relation, literal, isQuoted, type, new Tolerance(precision, isRelative));

    /// <summary><c>[Value]</c> or <c>[Type]</c> against a regular expression.</summary>
    public static Term Matches(string variable, string pattern, Relation relation = Relation.Equal, bool isType = false) =>
        new PatternTerm(variable, relation, new Pattern(pattern), isType);

    /// <summary><c>[Type]</c> against a type, which has no number where a partial schema lacks it.</summary>
    public static Term Type(string variable, string name, int type, Relation relation = Relation.Equal) => new TypeTerm(variable, relation, name, type);

    /// <summary><c>[Size]</c> against a number. It takes the whole attribute.</summary>
    public static Term Size(string variable, double size, Relation relation = Relation.Equal) => new SizeTerm(variable, relation, size);

    /// <summary><c>[Exists]=TRUE</c>.</summary>
    public static Term Exists(string variable) => new ExistsTerm(variable);

    /// <summary><c>[Unique]</c>.</summary>
    public static Term Unique(string variable, bool isUnique) => new UniqueTerm(variable, isUnique);

    /// <summary>One variable against another. Each metric is Value, Size, Type or Exists.</summary>
    public static Term Between(string variable, string metric, Relation relation, string other, string otherMetric, double precision = 0, bool isRelative = true) =>
        new PairTerm(variable, metric, relation, other, otherMetric, new Tolerance(precision, isRelative));

    /// <summary>Notes, for messages, that the rule wants this not to hold.</summary>
    public Term Negated()
    {
        IsNegated = true;
        return this;
    }

    /// <summary>Notes, for messages, that the term before this one would do as well.</summary>
    public Term OrPrevious()
    {
        IsAlternative = true;
        return this;
    }

    /// <summary>Compares a value.</summary>
    public abstract bool Holds(ViewRun run, Value value);

    /// <summary>Compares the values of two variables.</summary>
    public virtual bool Holds(ViewRun run, Value value, Value other) => Holds(run, value);

    internal virtual bool Holds(ViewRun run, Cell cell, Cell other) => Holds(run, cell.Value);

    /// <summary>Continues "<see cref="Subject"/> is ...".</summary>
    internal virtual string Describe(Value value, Value whole) => value.ToString();
}
