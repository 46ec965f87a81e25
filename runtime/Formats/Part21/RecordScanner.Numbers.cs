using System.Buffers.Text;
using System.Runtime.CompilerServices;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

internal abstract partial class RecordScanner
{
    private static readonly double[] PowersOfTen =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    protected enum NumberForm
    {
        None,
        Integer,
        Real,
    }

    protected bool TryReadInteger(out long number)
    {
        var text = Text;
        var sign = Current;
        var position = sign is '-' or '+' ? Position + 1 : Position;
        number = ReadDigits(text, ref position);
        if (number < 0 || At(text, position) is '.' or 'E' or 'e')
            return false;
        (number, Position) = (sign == '-' ? -number : number, position);
        return true;
    }

    /// <summary>Reads a number to the nearest double. The position stays where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected NumberForm ScanNumber(bool needsValue, out double number)
    {
        var text = Text;
        var (start, sign) = (Position, Current);
        var first = sign is '-' or '+' ? start + 1 : start;
        var (position, mantissa, exponent) = (first, 0UL, 0);
        for (; (uint)position < (uint)text.Length && IsDigit(text[position]); position++)
            mantissa = (mantissa * 10) + (uint)(text[position] - '0');
        var digits = position - first;
        var hasPoint = At(text, position) == '.';
        var isStandard = digits > 0;
        if (hasPoint)
        {
            for (position++; (uint)position < (uint)text.Length && IsDigit(text[position]); position++, exponent--)
                mantissa = (mantissa * 10) + (uint)(text[position] - '0');
            digits -= exponent;
        }

        number = 0;
        if (digits == 0)
            return NumberForm.None;
        var mark = At(text, position);
        var hasExponent = mark is 'E' or 'e' && TryReadExponent(text, ref position, ref exponent);
        var end = position;
        if (hasExponent)
        {
            position += At(text, position) == '.' ? 1 : 0;
            isStandard &= hasPoint && mark == 'E' && position == end;
        }

        // Both operands are exact, so the one rounding gives the nearest double.
        if (digits <= 19 && mantissa <= 1UL << 53 && exponent is >= -22 and <= 22)
            number = exponent < 0 ? (long)mantissa / PowersOfTen[-exponent] : (long)mantissa * PowersOfTen[exponent];
        else if (needsValue && !Utf8Parser.TryParse(text[first..end], out number, out _))
            number = double.PositiveInfinity;
        (number, Position) = (sign == '-' ? -number : number, position);
        if (!isStandard)
            ReportNumberForm(start);
        return hasPoint || hasExponent ? NumberForm.Real : NumberForm.Integer;
    }

    private static bool TryReadExponent(ReadOnlySpan<byte> text, ref int position, ref int exponent)
    {
        var sign = At(text, position + 1);
        var end = sign is '-' or '+' ? position + 2 : position + 1;
        if (!IsDigit(At(text, end)))
            return false;
        var size = (int)Math.Min((ulong)ReadDigits(text, ref end), 1_000_000);
        (position, exponent) = (end, exponent + (sign == '-' ? -size : size));
        return true;
    }

    private void ReportNumberForm(int start)
    {
        if (IsNew(Fault.NumberForm))
            Report(Fault.NumberForm, start, $"{Excerpt(Text[start..Position])} is not written as Part 21 asks: a digit, a point, and only then any exponent, as in 0.5 or 1.E5.");
    }
}
