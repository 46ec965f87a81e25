using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.Part21;

/// <summary>Creates the empty instances of one block while the next is scanned, since fresh memory costs as much as scanning.</summary>
internal sealed class InstanceCreator(Model model, bool mayUseThread)
{
    private List<Head> _queued = [];
    private List<Head> _spare = [];
    private Task? _creating;

    public void Queue(EntityType type, long id, int line) => _queued.Add(new Head(type, id, line));

    /// <summary>Starts on all that is queued.</summary>
    public void Start()
    {
        HelpWhileBusy();
        Finish();
        var heads = _queued;
        (_queued, _spare) = (_spare, heads);
        if (mayUseThread)
            _creating = Task.Run(() => Create(heads));
        else
            Create(heads);
    }

    public void Finish() => _creating?.GetAwaiter().GetResult();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HelpWhileBusy()
    {
        foreach (ref var head in CollectionsMarshal.AsSpan(_queued))
        {
            if (_creating is not { IsCompleted: false })
                return;
            head.Instance = head.Type.CreateInstance();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Create(List<Head> heads)
    {
        foreach (var head in heads)
            model.Append(head.Instance ?? head.Type.CreateInstance(), head.Id, head.Line);
        heads.Clear();
    }

    private record struct Head(EntityType Type, long Id, int Line, Entity? Instance = null);
}
