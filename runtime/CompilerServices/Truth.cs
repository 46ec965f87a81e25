using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>
/// A logical value inside a rule. Beside FALSE, UNKNOWN and TRUE it may be <c>?</c>, which is the default, or
/// unchecked. It counts as true in an <c>if</c> only when it is TRUE, and <c>&amp;&amp;</c> and <c>||</c> are AND and OR.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Truth
{
    private readonly State _state;

    private Truth(State state) => _state = state;

    private enum State : byte
    {
        Indeterminate,
        False,
        Unknown,
        True,
        Unchecked,
    }

    /// <summary>TRUE.</summary>
    public static Truth True => new(State.True);

    /// <summary>FALSE.</summary>
    public static Truth False => new(State.False);

    /// <summary>UNKNOWN.</summary>
    public static Truth Unknown => new(State.Unknown);

    /// <summary>Whether this is TRUE.</summary>
    public bool IsTrue => _state == State.True;

    /// <summary>Whether this is FALSE.</summary>
    public bool IsFalse => _state == State.False;

    /// <summary>The value that a model would store; null for <c>?</c>.</summary>
    public Logical? Logical => _state is State.Indeterminate or State.Unchecked ? null : (Logical)(_state - State.False);

    internal static Truth Unchecked => new(State.Unchecked);

    internal bool IsUnchecked => _state == State.Unchecked;

    /// <summary>TRUE or FALSE.</summary>
    public static implicit operator Truth(bool value) => value ? True : False;

    /// <summary>Lets <c>||</c> and <c>if</c> take a truth.</summary>
    public static bool operator true(Truth value) => value.IsTrue;

    /// <summary>Lets <c>&amp;&amp;</c> take a truth.</summary>
    public static bool operator false(Truth value) => value.IsFalse;

    /// <summary>NOT.</summary>
    public static Truth operator !(Truth value) => value.IsTrue ? False : value.IsFalse ? True : Undecided(value, value);

    /// <summary>AND.</summary>
    public static Truth operator &(Truth left, Truth right) =>
        left.IsFalse || right.IsFalse ? False : left.IsTrue && right.IsTrue ? True : Undecided(left, right);

    /// <summary>OR.</summary>
    public static Truth operator |(Truth left, Truth right) =>
        left.IsTrue || right.IsTrue ? True : left.IsFalse && right.IsFalse ? False : Undecided(left, right);

    /// <summary>XOR.</summary>
    public static Truth operator ^(Truth left, Truth right) =>
        (left.IsTrue || left.IsFalse) && (right.IsTrue || right.IsFalse) ? left.IsTrue != right.IsTrue : Undecided(left, right);

    /// <summary>A stored logical; <c>?</c> for null.</summary>
    public static Truth Of(Logical? value) => value is { } known ? new((State)((int)known + (int)State.False)) : default;

    /// <summary>A logical value; <c>?</c> for anything else.</summary>
    public static Truth Of(Value value) => Of(value.AsLogical());

    /// <summary>The same as a value.</summary>
    public Value ToValue() => IsTrue || IsFalse ? Value.Of(IsTrue) : Value.Of(Logical);

    private static Truth Undecided(Truth left, Truth right) => left.IsUnchecked || right.IsUnchecked ? Unchecked : Unknown;
}
