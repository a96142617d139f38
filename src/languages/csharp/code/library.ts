import { forNames } from '../../code/classes.js';

/**
 * The parts of .NET, and of the usual test libraries, through which a program's own objects pass. `More` is declared
 * nowhere: it stands for the members that are left out. A function at the top is an extension, or is found whichever
 * foreign class it is called on.
 */
export const CSHARP_LIBRARY = `
class Object { bool Equals(object o); int GetHashCode(); string ToString(); Type GetType(); }
delegate bool Predicate<T>(T t); delegate int Comparison<T>(T a, T b); delegate void EventHandler<T>(object sender, T e);
interface IEnumerator<T> : More { T Current { get; } }
interface IEnumerable<T> : More { IEnumerator<T> GetEnumerator(); }
interface IList<T> : IEnumerable<T> { T this[int i] { get; } void Add(T t); T Find(Predicate<T> p); IList<T> FindAll(Predicate<T> p);
  ${forNames('int $&(Predicate<T> p);', 'FindIndex RemoveAll Exists TrueForAll')} void ForEach(Action<T> a); void Sort(Comparison<T> c);
  ${forNames('T $&();', 'Peek Pop Dequeue')} ${forNames('bool $&(out T t);', 'TryPeek TryPop TryDequeue TryTake')} }
${forNames(
  'class $&<T> : IList<T> {}',
  `ArrayOf List ICollection IReadOnlyCollection IReadOnlyList Collection ReadOnlyCollection ObservableCollection HashSet ISet
  IReadOnlySet SortedSet Queue Stack LinkedList ConcurrentBag ConcurrentQueue ConcurrentStack ImmutableArray ImmutableList Span
  ReadOnlySpan IAsyncEnumerable IQueryable IOrderedEnumerable`,
)}
class DbSet<T> : IList<T> { Task<T> FindAsync(params object[] keys); T Find(params object[] keys); }
class KeyValuePair<K, V> { K Key; V Value; }
interface IGrouping<K, T> : IEnumerable<T> { K Key { get; } }
interface IDictionary<K, V> : IEnumerable<KeyValuePair<K, V>> { V this[K k] { get; } IList<K> Keys { get; } IList<V> Values { get; }
  void Add(K k, V v); ${forNames('bool $&(K k, out V v);', 'TryGetValue TryRemove Remove')} V GetValueOrDefault(K k); V GetOrAdd(K k, Func<K, V> f); }
${forNames('class $&<K, V> : IDictionary<K, V> {}', 'Dictionary IReadOnlyDictionary SortedDictionary SortedList ConcurrentDictionary ImmutableDictionary FrozenDictionary')}
class TaskAwaiter<T> { T GetResult(); }
class Task<T> : More { T Result; TaskAwaiter<T> GetAwaiter(); Task<T> ConfigureAwait(bool b); Task<T> AsTask(); Task<T> WaitAsync(object o);
  static Task<R> FromResult<R>(R r); }
class ValueTask<T> : Task<T> {}
class TaskCompletionSource<T> : More { Task<T> Task; }
${forNames('class $&<T> : More { T Value; }', 'Lazy Nullable AsyncLocal ThreadLocal IOptions IOptionsSnapshot')}
class IOptionsMonitor<T> : More { T CurrentValue; }
class Mock<T> : More { T Object; ${forNames('More $&<R>(Func<T, R> f, params object[] rest);', 'Setup SetupGet SetupSequence Verify')} }
class Substitute : More { static T For<T>(params object[] all); }
class Assert : More { ${forNames('static T $&<T>(params object[] all);', 'IsType IsAssignableFrom Throws')} static T Single<T>(IEnumerable<T> all); }
${forNames('T $&<T>(this T mock, int times = 1);', 'Received DidNotReceive')}
${forNames('T $&<T>(this object services);', 'GetService GetRequiredService')}
${forNames('IList<T> $&<T>(this object all);', 'OfType Cast GetServices')}
${forNames(
  'IList<T> $&<T>(this IEnumerable<T> all, params object[] rest);',
  'ToList ToArray ToHashSet ToImmutableArray ToImmutableList AsEnumerable AsQueryable AsReadOnly AsSpan AsNoTracking Skip Take Distinct Reverse Concat Append Prepend Union Except Intersect DefaultIfEmpty',
)}
${forNames('IList<T> $&<T, K>(this IEnumerable<T> all, Func<T, K> f);', 'Where OrderBy OrderByDescending ThenBy ThenByDescending DistinctBy TakeWhile SkipWhile Include')}
${forNames('T $&<T, K>(this IEnumerable<T> all, Func<T, K> f = null);', 'First FirstOrDefault Last LastOrDefault Single SingleOrDefault MinBy MaxBy ElementAt')}
${forNames('Task<T> $&<T>(this IEnumerable<T> all, Func<T, bool> f = null, object token = null);', 'FirstAsync FirstOrDefaultAsync SingleAsync SingleOrDefaultAsync')}
${forNames('Task<IList<T>> $&<T>(this IEnumerable<T> all, object token = null);', 'ToListAsync ToArrayAsync')}
${forNames('int $&<T, K>(this IEnumerable<T> all, Func<T, K> f = null);', 'Any All Count Sum Average AnyAsync CountAsync')}
${forNames('R $&<T, R>(this IEnumerable<T> all, Func<T, R> f);', 'Min Max')}
IList<R> Select<T, R>(this IEnumerable<T> all, Func<T, R> f);
IList<R> SelectMany<T, R>(this IEnumerable<T> all, Func<T, IEnumerable<R>> f);
IList<IGrouping<K, T>> GroupBy<T, K>(this IEnumerable<T> all, Func<T, K> f);
IDictionary<K, T> ToDictionary<T, K>(this IEnumerable<T> all, Func<T, K> key);
IDictionary<K, V> ToDictionary<T, K, V>(this IEnumerable<T> all, Func<T, K> key, Func<T, V> value);
`;
