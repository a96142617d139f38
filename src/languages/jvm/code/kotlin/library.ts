import { forNames } from '../../../code/classes.js';

/**
 * The parts of Kotlin's library through which a program's own objects pass. `More` is declared nowhere: it stands for the
 * members that are left out. Collections get their functions as extensions, so that those of Java have them too.
 */
export const KOTLIN_LIBRARY = `
class Any { fun equals(other: Any): Boolean; fun hashCode(): Int; fun toString(): String; }
class Class<T> : More { val java: Class<T>; }
class Enum<E> : More { val entries: List<E>; fun values(): List<E>; fun valueOf(name: String): E; val name: String; val ordinal: Int; }
data class Pair<A, B>(val first: A, val second: B)
data class Entry<K, V>(val key: K, val value: V)
data class IndexedValue<T>(val index: Int, val value: T)
interface Iterator<T> : More { fun next(): T; }
interface Iterable<T> : More { fun iterator(): Iterator<T>; }
interface List<T> : Iterable<T> { fun get(at: Int): T; fun removeAt(at: Int): T; val size: Int; }
${forNames(
  'interface $&<T> : List<T>;',
  `Array Collection MutableCollection MutableList ArrayList ArrayDeque Deque Queue LinkedList Set MutableSet HashSet LinkedHashSet Sequence
  CopyOnWriteArrayList Flow`,
)}
interface Map<K, V> : Iterable<Entry<K, V>> { ${forNames('fun $&(key: K): V;', 'get getValue remove')}
  val keys: List<K>; val values: List<V>; val entries: List<Entry<K, V>>; fun getOrPut(key: K, make: () -> V): V;
  fun <R> mapValues(f: (Entry<K, V>) -> R): Map<K, R>; }
${forNames('interface $&<K, V> : Map<K, V>;', 'MutableMap HashMap LinkedHashMap ConcurrentHashMap TreeMap')}
interface State<T> : More { val value: T; fun getValue(): T; }
${forNames('interface $&<T> : State<T>;', 'Lazy MutableState LiveData MutableLiveData')}
interface StateFlow<T> : Flow<T> { val value: T; fun update(f: (T) -> T); }
class MutableStateFlow<T>(initial: T) : StateFlow<T>
${forNames('class $&<T> : More { fun get(): T; fun await(): T; };', 'Deferred AtomicReference WeakReference ThreadLocal Provider')}
class Result<T> : More { ${forNames('fun $&(): T;', 'getOrNull getOrThrow')} fun onSuccess(f: (T) -> Unit): Result<T>; }
${forNames('fun <T, R> T.$&(f: (T) -> R): R;', 'let use')}
${forNames('fun <T> T.$&(f: (T) -> Any): T;', 'also takeIf takeUnless')}
fun <T> T.apply(f: T.() -> Unit): T
fun <T, R> T.run(f: T.() -> R): R
fun <T, R> with(receiver: T, f: T.() -> R): R
fun <A, B> A.to(other: B): Pair<A, B>
${forNames('fun <R> $&(vararg keys: Any, f: () -> R): R;', 'synchronized withContext runBlocking coroutineScope remember')}
fun <R> Any.withLock(f: () -> R): R
${forNames('fun $&(vararg all: Any);', 'require check error println repeat')}
fun <T> runCatching(f: () -> T): Result<T>
fun <T> lazy(mode: Any = 0, f: () -> T): Lazy<T>
fun <T> mutableStateOf(value: T): State<T>
fun <T> async(context: Any = 0, f: () -> T): Deferred<T>
${forNames('fun <T> $&(value: T, message: () -> Any = {}): T;', 'requireNotNull checkNotNull assertNotNull')}
${forNames('fun <T> $&(vararg all: Any): T;', 'mock mockk assertFailsWith assertIs assertThrows')}
${forNames(
  'fun <T> $&(vararg all: T): List<T>;',
  'listOf listOfNotNull mutableListOf arrayListOf arrayOf setOf mutableSetOf sequenceOf flowOf emptyList emptySet',
)}
${forNames('fun <K, V> $&(vararg all: Pair<K, V>): Map<K, V>;', 'mapOf mutableMapOf hashMapOf linkedMapOf emptyMap')}
${forNames('fun <T> Iterable<T>.$&(f: (T) -> Any = {}): T;', 'first firstOrNull last lastOrNull single singleOrNull find findLast minBy maxBy minByOrNull maxByOrNull getOrNull removeFirst removeLast random')}
${forNames('fun <T> Iterable<T>.$&(f: (T) -> Any): List<T>;', 'filter filterNot sortedBy sortedByDescending distinctBy takeWhile dropWhile onEach')}
${forNames('fun <T> Iterable<T>.$&(f: (T) -> Any = {}): Int;', 'forEach collect collectLatest any all none count sumOf maxOf minOf indexOfFirst indexOfLast removeAll sortBy')}
${forNames(
  'fun <T> Iterable<T>.$&(vararg rest: Any): List<T>;',
  'toList toMutableList toSet toMutableSet toTypedArray asSequence asList filterNotNull distinct distinctUntilChanged sorted sortedWith reversed asReversed shuffled take drop takeLast dropLast orEmpty',
)}
${forNames('fun <T, R> Iterable<T>.$&(f: (T) -> R): List<R>;', 'map mapNotNull mapLatest')}
${forNames('fun <T, R> Iterable<T>.$&(f: (T) -> Iterable<R>): List<R>;', 'flatMap flatMapLatest')}
${forNames('fun <T, R> Iterable<T>.$&(f: (Int, T) -> R): List<R>;', 'mapIndexed forEachIndexed')}
${forNames('fun <T> Iterable<T>.$&(vararg rest: Any): StateFlow<T>;', 'stateIn asStateFlow')}
${forNames('fun <T> Iterable<T>.$&(vararg rest: Any): State<T>;', 'collectAsState collectAsStateWithLifecycle')}
fun <R> Any.filterIsInstance(): List<R>
fun <T> Iterable<T>.withIndex(): List<IndexedValue<T>>
fun <T> Iterable<T>.joinToString(vararg marks: String, transform: (T) -> Any = {}): String
fun <T, R> Iterable<T>.fold(initial: R, f: (R, T) -> R): R
fun <T, K> Iterable<T>.groupBy(f: (T) -> K): Map<K, List<T>>
fun <T, K> Iterable<T>.associateBy(f: (T) -> K): Map<K, T>
fun <T, K, V> Iterable<T>.associate(f: (T) -> Pair<K, V>): Map<K, V>
`;
