namespace SchemaGen.Generator.Symbols;

/// <summary>The operators and built-ins. Most are named after the runtime method that carries them out.</summary>
internal enum Operator
{
    // Written as C# operators
    And, Or, Xor, Not, Coalesce, CountTrue,

    // Static methods
    Equal, NotEqual, Less, Greater, LessOrEqual, GreaterOrEqual, Between, Same, In, Like, Rank,
    Add, Subtract, Multiply, Divide, Div, Mod, Power, Negate, Abs, Truncate, Odd,
    Sqrt, Sin, Cos, Tan, Asin, Acos, Atan, Exp, Log, Log2, Log10, ParseNumber, Format,
    Exists, Nvl, Members, Reals, SizeOf, LoIndex, HiIndex, LoBound, HiBound, At, AsArray, AsList, AsBag, AsSet, Length, BLength, Slice,

    // Methods of the evaluation, which read the model or count against its limits
    Term, EqualValues, NotEqualValues, AddValues, SubtractValues, MultiplyValues, Concat, Append, Prepend, Without,
    Repeat, Insert, Remove, Replace, Combine, TypeOf, UsedIn, RolesOf, ValueIn, ValueUnique,
}
