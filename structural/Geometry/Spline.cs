namespace SchemaGen.Structural;

/// <summary>A B-spline, rational or not, with each knot repeated by its multiplicity.</summary>
internal sealed class Spline(int degree, Vector3D[] controlPoints, double[] weights, double[] knots)
{
    public const int HighestDegree = 25;
    private const int ArcsPerSpan = 32;

    public Curve? ToCurve()
    {
        if (degree is < 1 or > HighestDegree || weights.Length != controlPoints.Length || knots.Length != controlPoints.Length + degree + 1)
            return null;
        var segments = new List<Segment>();
        for (var span = degree; span < controlPoints.Length; span++)
        {
            var step = (knots[span + 1] - knots[span]) / ArcsPerSpan;
            for (var arc = 0; arc < ArcsPerSpan && step > 0; arc++)
            {
                var from = knots[span] + arc * step;
                segments.Add(Segment.Through(PointAt(span, from), PointAt(span, from + step / 2), PointAt(span, from + step)));
            }
        }

        return segments.Count > 0 ? new([.. segments]) : null;
    }

    // De Boor's algorithm, in homogeneous coordinates.
    private Vector3D PointAt(int span, double parameter)
    {
        var first = span - degree;
        var blend = new (Vector3D Point, double Weight)[degree + 1];
        for (var index = 0; index <= degree; index++)
            blend[index] = (controlPoints[first + index] * weights[first + index], weights[first + index]);
        for (var level = 1; level <= degree; level++)
        {
            for (var index = degree; index >= level; index--)
            {
                var share = (parameter - knots[first + index]) / (knots[span + index - level + 1] - knots[first + index]);
                var (before, after) = (blend[index - 1], blend[index]);
                blend[index] = (before.Point * (1 - share) + after.Point * share, before.Weight * (1 - share) + after.Weight * share);
            }
        }

        return blend[degree].Point / blend[degree].Weight;
    }
}
