using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>
/// What one thread's rules run in. Nothing here throws: a value that cannot be read comes out as <c>?</c> and leaves an
/// <see cref="Obstacle"/>, and past a limit every loop and call ends at once and leaves <see cref="ExceededLimit"/>.
/// A verdict counts only while the evaluation <see cref="IsReliable"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Evaluation(Schema schema, Model? model)
{
    internal const int MostCalls = 10_000;
    internal const long MostSteps = 20_000_000;
    internal const int MostMembers = 4_000_000;

    private Dictionary<string, Value>? _constants;
    private string? _obstacleOfTerm;
    private long _steps;
    private int _depth;

    /// <summary>Why the verdict cannot be trusted, continuing "unchecked because ..."; null where it can.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The limit that stopped the evaluation, in words.</summary>
    public string? ExceededLimit { get; private set; }

    /// <summary>Whether there is neither an obstacle nor an exceeded limit.</summary>
    public bool IsReliable => Obstacle is null && ExceededLimit is null;

    internal int CallLimit { get; init; } = MostCalls;

    internal long StepLimit { get; init; } = MostSteps;

    /// <summary>Starts afresh, for the next verdict.</summary>
    public void Reset()
    {
        (Obstacle, ExceededLimit, _obstacleOfTerm) = (null, null, null);
        (_steps, _depth) = (0, 0);
    }

    /// <summary>Leaves the verdict unchecked.</summary>
    /// <returns><c>?</c></returns>
    public Value Block(string obstacle)
    {
        Obstacle ??= obstacle;
        return default;
    }

    /// <summary>
    /// Confines an obstacle to one operand of a rule's outermost AND or OR, so that the other can still decide:
    /// FALSE AND anything is FALSE.
    /// </summary>
    public Truth Term(Truth operand)
    {
        if (Obstacle is null)
            return operand;
        (_obstacleOfTerm, Obstacle) = (Obstacle, null);
        return Truth.Unchecked;
    }

    /// <summary>Counts one turn of a loop. False once a limit is passed.</summary>
    public bool Step() => Spend(1);

    /// <summary>Enters a function. Dispose of the result on leaving.</summary>
    public Call Enter()
    {
        if (++_depth > CallLimit || ((_depth & 3) == 0 && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            Stop($"it went more than {Math.Min(_depth - 1, CallLimit)} calls deep");
        return new Call(this, !Spend(1));
    }

    /// <summary>The value of a constant, computed once for each thread.</summary>
    public Value Constant(string name, Func<Evaluation, Value> compute)
    {
        if ((_constants ??= []).TryGetValue(name, out var known))
            return known;
        using var call = Enter();
        var value = call.IsRefused ? default : compute(this);
        if (IsReliable)
            _constants[name] = value;
        return value;
    }

    /// <summary>Ends a rule: an unchecked operand that decided the verdict is an obstacle again.</summary>
    internal Truth Settle(Truth verdict)
    {
        if (verdict.IsUnchecked)
            Obstacle ??= _obstacleOfTerm;
        return verdict;
    }

    /// <summary>Goes on to the next verdict of a global rule, which shares the steps spent so far.</summary>
    internal void Resume(string? obstacle) => Obstacle = obstacle;

    private bool Spend(long steps) => (_steps += steps) <= StepLimit || Stop($"it took more than {StepLimit} steps");

    private bool MayBuild(long members) =>
        members > MostMembers ? Stop($"it built a value of more than {MostMembers} members") : Spend(1 + (members / 16));

    private bool Stop(string limit)
    {
        ExceededLimit ??= limit;
        _steps = StepLimit + 1;
        return false;
    }

    /// <summary>One call in progress.</summary>
    public readonly ref struct Call
    {
        private readonly Evaluation _run;

        internal Call(Evaluation run, bool isRefused)
        {
            _run = run;
            IsRefused = isRefused;
        }

        /// <summary>Whether a limit is passed, so that the function must return at once.</summary>
        public bool IsRefused { get; }

        /// <summary>Leaves the function.</summary>
        public void Dispose() => _run._depth--;
    }
}
