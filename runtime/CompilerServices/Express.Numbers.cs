using System.Globalization;

namespace SchemaGen.CompilerServices;

// A result that overflows or is undefined, such as a division by zero, is ?.
public static partial class Express
{
    /// <summary>The <c>+</c> operator on integers.</summary>
    public static long? Add(long? left, long? right) =>
        left is { } a && right is { } b && unchecked(a + b) is var sum && ((a ^ sum) & (b ^ sum)) >= 0 ? sum : null;

    /// <summary>The <c>+</c> operator on reals.</summary>
    public static double? Add(double? left, double? right) => Finite(left + right);

    /// <summary>The <c>-</c> operator on integers.</summary>
    public static long? Subtract(long? left, long? right) => Add(left, Negate(right));

    /// <summary>The <c>-</c> operator on reals.</summary>
    public static double? Subtract(double? left, double? right) => Finite(left - right);

    /// <summary>The <c>*</c> operator on integers.</summary>
    public static long? Multiply(long? left, long? right) =>
        left is { } a && right is { } b && Math.BigMul(a, b, out var low) == low >> 63 ? low : null;

    /// <summary>The <c>*</c> operator on reals.</summary>
    public static double? Multiply(double? left, double? right) => Finite(left * right);

    /// <summary>The <c>/</c> operator.</summary>
    public static double? Divide(double? left, double? right) => Finite(left / right);

    /// <summary>DIV. With <see cref="Mod"/> it gives back the dividend: <c>(a DIV b) * b + a MOD b = a</c>.</summary>
    public static long? Div(long? left, long? right) => right == -1 ? Negate(left) : right == 0 ? null : Subtract(left, Mod(left, right)) / right;

    /// <summary>MOD, which has the sign of the divisor.</summary>
    public static long? Mod(long? left, long? right) =>
        left is not { } a || right is not { } b || b == 0 ? null
        : b == -1 ? 0
        : a % b is var remainder && remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;

    /// <summary>The <c>**</c> operator: an integer where both operands are and the exponent is not negative.</summary>
    public static Value Power(Value number, Value exponent)
    {
        if (number.Kind != ValueKind.Integer || exponent.Kind != ValueKind.Integer || exponent.Bits < 0)
            return Value.Of(number.AsReal() is { } x && exponent.AsReal() is { } y ? Finite(Math.Pow(x, y)) : null);
        long? result = 1;
        long? square = number.Bits;
        for (var remaining = exponent.Bits; remaining > 0; remaining >>= 1, square = Multiply(square, square))
            result = (remaining & 1) == 1 ? Multiply(result, square) : result;
        return Value.Of(result);
    }

    /// <summary>The sign <c>-</c> on an integer.</summary>
    public static long? Negate(long? number) => number == long.MinValue ? null : -number;

    /// <summary>The sign <c>-</c> on a real.</summary>
    public static double? Negate(double? number) => -number;

    /// <summary>The sign <c>-</c> on any number.</summary>
    public static Value Negate(Value number) => number.Kind == ValueKind.Integer ? Value.Of(Negate(number.AsInteger())) : Value.Of(-number.AsReal());

    /// <summary>ABS of an integer.</summary>
    public static long? Abs(long? number) => number < 0 ? Negate(number) : number;

    /// <summary>ABS of a real.</summary>
    public static double? Abs(double? number) => number < 0 ? -number : number;

    /// <summary>ABS of any number.</summary>
    public static Value Abs(Value number) => number.AsReal() is not { } real ? default : real < 0 ? Negate(number) : number;

    /// <summary>A real where an integer is wanted, without its fraction.</summary>
    public static long? Truncate(double? number) => Abs(number) < long.MaxValue ? (long)number!.Value : null;

    /// <summary>Any number where an integer is wanted.</summary>
    public static long? Truncate(Value number) => number.AsInteger() ?? Truncate(number.AsReal());

    /// <summary>ODD.</summary>
    public static Truth Odd(long? number) => NotEqual(number % 2, 0);

    /// <summary>SQRT.</summary>
    public static double? Sqrt(double? number) => Finite(Math.Sqrt(number ?? double.NaN));

    /// <summary>SIN.</summary>
    public static double? Sin(double? angle) => Finite(Math.Sin(angle ?? double.NaN));

    /// <summary>COS.</summary>
    public static double? Cos(double? angle) => Finite(Math.Cos(angle ?? double.NaN));

    /// <summary>TAN.</summary>
    public static double? Tan(double? angle) => Finite(Math.Tan(angle ?? double.NaN));

    /// <summary>ASIN.</summary>
    public static double? Asin(double? sine) => Finite(Math.Asin(sine ?? double.NaN));

    /// <summary>ACOS.</summary>
    public static double? Acos(double? cosine) => Finite(Math.Acos(cosine ?? double.NaN));

    /// <summary>ATAN of a quotient, between -PI/2 and PI/2.</summary>
    public static double? Atan(double? dividend, double? divisor) => Finite(Math.Atan(dividend / (divisor + 0.0) ?? double.NaN));

    /// <summary>EXP.</summary>
    public static double? Exp(double? exponent) => Finite(Math.Exp(exponent ?? double.NaN));

    /// <summary>LOG.</summary>
    public static double? Log(double? number) => Finite(Math.Log(number ?? double.NaN));

    /// <summary>LOG2.</summary>
    public static double? Log2(double? number) => Finite(Math.Log2(number ?? double.NaN));

    /// <summary>LOG10.</summary>
    public static double? Log10(double? number) => Finite(Math.Log10(number ?? double.NaN));

    /// <summary>VALUE: the number that a string spells.</summary>
    public static Value ParseNumber(string? text) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var integer) ? Value.Of(integer)
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? Value.Of(Finite(real))
        : default;

    /// <summary>FORMAT.</summary>
    public static string? Format(Value number, string? format) =>
        number.AsReal() is { } real && format is not null ? NumberFormat.Apply(real, number.Kind == ValueKind.Integer, format) : null;

    /// <summary>Whether a REPEAT takes another turn. It takes none if a bound is <c>?</c> or the increment is zero.</summary>
    public static bool InRange(double? counter, double? last, double? increment) => increment > 0 ? counter <= last : increment < 0 && counter >= last;

    private static double? Finite(double? number) => number is { } known && double.IsFinite(known) ? known : null;
}
