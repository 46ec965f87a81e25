using System.Numerics;
using System.Runtime.CompilerServices;

namespace SchemaGen;

/// <summary>
/// Finds instances by number. Those of a file lie in one array, in the order of their numbers, and a bit for each
/// number tells the place: far smaller and faster than a hash table, which takes the added and the widely scattered.
/// </summary>
internal sealed class NameIndex
{
    private const int MostBitsPerInstance = 256;

    private readonly Dictionary<long, Entity> _others = [];
    private Dictionary<long, Queue<Entity>>? _repeats;
    private long _lowest;
    private ulong[] _bits = [];
    private int[] _before = [];
    private Entity?[] _packed = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entity? Find(long id) => PlaceOf(id) is >= 0 and var place ? _packed[place] : _others.TryGetValue(id, out var instance) ? instance : null;

    /// <summary>Indexes all that a reader created, and tells of each that repeats an earlier one's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(List<Entity> instances, long lowest, long highest, Action<Entity, Entity> onRepeat)
    {
        if (instances.Count > 0 && (highest - lowest) / MostBitsPerInstance < instances.Count)
        {
            _lowest = lowest;
            _bits = new ulong[((highest - lowest) >> 6) + 1];
            foreach (var instance in instances)
                _bits[(instance.InstanceId - lowest) >> 6] |= 1UL << (int)((instance.InstanceId - lowest) & 63);
            _before = new int[_bits.Length];
            for (var word = 1; word < _bits.Length; word++)
                _before[word] = _before[word - 1] + BitOperations.PopCount(_bits[word - 1]);
            _packed = new Entity?[instances.Count];
        }

        foreach (var instance in instances)
        {
            if (TryAdd(instance))
                continue;
            onRepeat(Find(instance.InstanceId)!, instance);
            if (!(_repeats ??= []).TryGetValue(instance.InstanceId, out var waiting))
                _repeats[instance.InstanceId] = waiting = new Queue<Entity>();
            waiting.Enqueue(instance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Entity instance) => PlaceOf(instance.InstanceId) is >= 0 and var place
        ? ReferenceEquals(_packed[place] ??= instance, instance)
        : _others.TryAdd(instance.InstanceId, instance);

    /// <summary>Frees the number, or hands it to the next instance that repeats it.</summary>
    public void Remove(Entity instance)
    {
        var id = instance.InstanceId;
        if (Find(id) != instance)
            return;
        if (!_others.Remove(id))
            _packed[PlaceOf(id)] = null;
        while (Find(id) is null && _repeats?.GetValueOrDefault(id) is { Count: > 0 } waiting)
        {
            if (waiting.Dequeue() is var heir && heir.InstanceId == id && heir.OwningModel == instance.OwningModel)
                TryAdd(heir);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(long id)
    {
        var distance = (ulong)(id - _lowest);
        if (distance >> 6 >= (ulong)_bits.Length)
            return -1;
        var (word, bit) = (_bits[distance >> 6], 1UL << (int)(distance & 63));
        return (word & bit) == 0 ? -1 : _before[distance >> 6] + BitOperations.PopCount(word & (bit - 1));
    }
}
