import { forNames } from '../../../code/classes.js';

/**
 * The parts of the JDK, and of the usual test libraries, through which a program's own objects pass. `More` is declared
 * nowhere: it stands for the members that are left out. A static method at the top is found whichever foreign class it is called on.
 */
export const JAVA_LIBRARY = `
class Object { boolean equals(Object o); int hashCode(); String toString(); Class getClass(); Object clone(); }
class Array<T> { int length; Array<T> clone(); }
class Class<T> extends More { T cast(Object o); T newInstance(); T[] getEnumConstants(); }
class Enum<E> extends More { static E[] values(); static E valueOf(String s); String name(); int ordinal(); }
interface Runnable { void run(); }
interface Callable<T> { T call(); }
interface Supplier<T> { T get(); }
interface Consumer<T> extends More { void accept(T t); }
interface BiConsumer<T, U> extends More { void accept(T t, U u); }
interface Function<T, R> extends More { R apply(T t); default <V> Function<T, V> andThen(Function<R, V> f) {} static <X> Function<X, X> identity() {} }
interface BiFunction<T, U, R> extends More { R apply(T t, U u); }
interface UnaryOperator<T> extends Function<T, T> {}
interface BinaryOperator<T> extends BiFunction<T, T, T> {}
interface Predicate<T> extends More { boolean test(T t); default Predicate<T> and(Predicate<T> p) {} default Predicate<T> or(Predicate<T> p) {} default Predicate<T> negate() {} }
interface BiPredicate<T, U> extends More { boolean test(T t, U u); }
interface IntFunction<R> { R apply(int i); }
interface ToIntFunction<T> { int applyAsInt(T t); }
interface ToLongFunction<T> { long applyAsLong(T t); }
interface ToDoubleFunction<T> { double applyAsDouble(T t); }
interface Comparable<T> { int compareTo(T t); }
interface Comparator<T> extends More { int compare(T a, T b); default Comparator<T> reversed() {}
  default <U> Comparator<T> thenComparing(Function<T, U> f) {} default Comparator<T> thenComparingInt(ToIntFunction<T> f) {}
  static <X, U> Comparator<X> comparing(Function<X, U> f, Comparator<U>... c) {} static <X> Comparator<X> comparingInt(ToIntFunction<X> f) {}
  static <X> Comparator<X> comparingLong(ToLongFunction<X> f) {} static <X> Comparator<X> comparingDouble(ToDoubleFunction<X> f) {} }
interface Iterator<T> extends More { boolean hasNext(); T next(); void remove(); void forEachRemaining(Consumer<T> c); }
interface ListIterator<T> extends Iterator<T> { T previous(); }
interface Enumeration<T> extends More { T nextElement(); }
interface Iterable<T> extends More { Iterator<T> iterator(); default void forEach(Consumer<T> c) {} }
interface Collection<T> extends Iterable<T> { int size(); boolean isEmpty(); boolean contains(Object o); boolean add(T t);
  boolean remove(Object o); void clear(); boolean addAll(Collection<T> c); boolean containsAll(Collection c); boolean removeAll(Collection c);
  boolean retainAll(Collection c); Object[] toArray(); <A> A[] toArray(A[] a); boolean removeIf(Predicate<T> p); Stream<T> stream(); Stream<T> parallelStream(); }
interface List<T> extends Collection<T> { T get(int i); T set(int i, T t); T remove(int i); void add(int i, T t); T getFirst(); T getLast();
  T removeFirst(); T removeLast(); int indexOf(Object o); List<T> subList(int a, int b); List<T> reversed(); ListIterator<T> listIterator(); ListIterator<T> listIterator(int i);
  void sort(Comparator<T> c); void replaceAll(UnaryOperator<T> f); static <X> List<X> of(X... x) {} static <X> List<X> copyOf(Collection<X> c) {} }
interface Set<T> extends Collection<T> { static <X> Set<X> of(X... x) {} static <X> Set<X> copyOf(Collection<X> c) {} }
interface SortedSet<T> extends Set<T> { T first(); T last(); }
interface Queue<T> extends Collection<T> { T peek(); T poll(); T element(); T remove(); }
interface BlockingQueue<T> extends Queue<T> { T take(); T poll(long time, TimeUnit unit); }
interface Deque<T> extends Queue<T> { T pop(); T getFirst(); T getLast(); T peekFirst(); T peekLast(); T pollFirst(); T pollLast(); T removeFirst(); T removeLast(); }
interface Entry<K, V> extends More { K getKey(); V getValue(); V setValue(V v); }
interface Map<K, V> extends More { V get(Object k); V put(K k, V v); V remove(Object k); V getOrDefault(Object k, V v); V putIfAbsent(K k, V v);
  int size(); boolean isEmpty(); void clear(); boolean containsKey(Object k); boolean containsValue(Object v); void putAll(Map<K, V> m);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> c);
  V computeIfAbsent(K k, Function<K, V> f); V computeIfPresent(K k, BiFunction<K, V, V> f); V compute(K k, BiFunction<K, V, V> f);
  V merge(K k, V v, BiFunction<V, V, V> f); void replaceAll(BiFunction<K, V, V> f);
  interface Entry<K, V> extends More { K getKey(); V getValue(); V setValue(V v); } }
interface SortedMap<K, V> extends Map<K, V> { K firstKey(); K lastKey(); }
interface NavigableMap<K, V> extends SortedMap<K, V> { Entry<K, V> firstEntry(); Entry<K, V> lastEntry(); }
interface NavigableSet<T> extends SortedSet<T> {}
interface ConcurrentMap<K, V> extends Map<K, V> {}
${implementations('T', 'Collection<T>', {
  Collection: 'AbstractCollection',
  List: 'AbstractList ArrayList CopyOnWriteArrayList Vector',
  'List<T>, Deque': 'LinkedList Stack',
  Set: 'AbstractSet HashSet LinkedHashSet EnumSet CopyOnWriteArraySet',
  NavigableSet: 'TreeSet',
  Deque: 'ArrayDeque',
  BlockingQueue: 'PriorityQueue ConcurrentLinkedQueue LinkedBlockingQueue ArrayBlockingQueue',
})}
${implementations('K, V', 'Map<K, V>', {
  Map: 'AbstractMap HashMap LinkedHashMap EnumMap IdentityHashMap WeakHashMap Hashtable',
  ConcurrentMap: 'ConcurrentHashMap',
  NavigableMap: 'TreeMap ConcurrentSkipListMap',
})}
class Optional<T> { T get(); T orElse(T t); T orElseGet(Supplier<T> s); T orElseThrow(Supplier... s); Optional<T> filter(Predicate<T> p);
  Optional<T> or(Supplier<Optional<T>> s); <R> Optional<R> map(Function<T, R> f); <R> Optional<R> flatMap(Function<T, Optional<R>> f); Stream<T> stream();
  void ifPresent(Consumer<T> c); void ifPresentOrElse(Consumer<T> c, Runnable r); static <X> Optional<X> of(X x); static <X> Optional<X> ofNullable(X x); }
interface Stream<T> extends More { ${forNames('Stream<T> $&(Predicate<T> p);', 'filter takeWhile dropWhile')}
  ${forNames('Stream<T> $&();', 'distinct sorted parallel sequential unordered')} ${forNames('Stream<T> $&(long n);', 'limit skip')}
  ${forNames('boolean $&(Predicate<T> p);', 'anyMatch allMatch noneMatch')} ${forNames('Optional<T> $&();', 'findFirst findAny')}
  ${forNames('Optional<T> $&(Comparator<T> c);', 'min max')} ${forNames('void $&(Consumer<T> c);', 'forEach forEachOrdered')}
  Stream<T> sorted(Comparator<T> c); Stream<T> peek(Consumer<T> c); <R> Stream<R> map(Function<T, R> f); <R> Stream<R> flatMap(Function<T, Stream<R>> f);
  IntStream mapToInt(ToIntFunction<T> f); IntStream mapToLong(ToLongFunction<T> f); IntStream mapToDouble(ToDoubleFunction<T> f);
  <R> IntStream flatMapToInt(Function<T, R> f); Optional<T> reduce(BinaryOperator<T> f); T reduce(T t, BinaryOperator<T> f);
  <U> U reduce(U u, BiFunction<U, T, U> f, BinaryOperator<U> g); <A, R> R collect(Collector<T, A, R> c); <R> R collect(Supplier<R> s, BiConsumer<R, T> a, BiConsumer<R, R> c);
  List<T> toList(); Iterator<T> iterator();
  static <X> Stream<X> of(X... x) {} static <X> Stream<X> concat(Stream<X> a, Stream<X> b) {} static <X> Stream<X> generate(Supplier<X> s) {} }
interface IntStream extends More { <R> R collect(Supplier<R> s, Object add, BiConsumer<R, R> c);
  <R> Stream<R> mapToObj(IntFunction<R> f); static IntStream range(int a, int b) {} static IntStream rangeClosed(int a, int b) {} }
interface Collector<T, A, R> extends More { static <X, B, S> Collector<X, B, S> of(Supplier<B> s, BiConsumer<B, X> a, BinaryOperator<B> c, Function<B, S> f, Object... rest) {} }
interface Future<T> extends More { T get(); T get(long time, TimeUnit unit); }
class CompletableFuture<T> implements Future<T> { T join(); ${forNames('<R> CompletableFuture<R> $&(Function<T, R> f, Executor... e);', 'thenApply thenApplyAsync')}
  <R> CompletableFuture<R> thenCompose(Function<T, CompletableFuture<R>> f); CompletableFuture thenAccept(Consumer<T> c);
  CompletableFuture<T> whenComplete(BiConsumer<T, Throwable> c); <R> CompletableFuture<R> handle(BiFunction<T, Throwable, R> f);
  static <X> CompletableFuture<X> supplyAsync(Supplier<X> s, Executor... e); static <X> CompletableFuture<X> completedFuture(X x); }
class Reference<T> extends More { Reference(T t) {} T get(); }
class WeakReference<T> extends Reference<T> {} class SoftReference<T> extends Reference<T> {} class ThreadLocal<T> extends Reference<T> {}
class AtomicReference<T> extends Reference<T> { T getAndSet(T t); T updateAndGet(UnaryOperator<T> f); }
class ArgumentCaptor<T> { T getValue(); List<T> getAllValues(); }
class Arrays { static <T> List<T> asList(T... all); static <T> Stream<T> stream(T[] all); static <T> void sort(T[] all, Comparator<T> c); static <T> T[] copyOf(T[] all, int n); }
class Collections { ${forNames('static <T> List<T> $&(Collection<T> all);', 'unmodifiableList unmodifiableSet unmodifiableCollection synchronizedList')}
  ${forNames('static <T> List<T> $&(T t);', 'singleton singletonList')} static <T> void sort(List<T> all, Comparator<T> c); ${forNames('static <T> T $&(Collection<T> all, Comparator<T>... c);', 'min max')} }
${forNames('<T> List<T> $&(T... all);', 'asList singletonList')}
<T, U> Comparator<T> comparing(Function<T, U> f); <T> Comparator<T> comparingInt(ToIntFunction<T> f);
${forNames('<T, K> Collector<T, ?, Map<K, List<T>>> $&(Function<T, K> f);', 'groupingBy partitioningBy')}
${forNames('<T, K, A, D> Collector<T, ?, Map<K, D>> $&(Function<T, K> f, Collector<T, A, D> c);', 'groupingBy partitioningBy')}
<T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<T, K> f, Supplier s, Collector<T, A, D> c);
${forNames('<T, K, V> Collector<T, ?, Map<K, V>> $&(Function<T, K> k, Function<T, V> v, BinaryOperator<V>... m);', 'toMap toUnmodifiableMap toConcurrentMap')}
${forNames('<T> Collector<T, ?, List<T>> $&(Supplier... s);', 'toList toUnmodifiableList toSet toUnmodifiableSet toCollection')}
<T, U, A, R> Collector<T, ?, R> mapping(Function<T, U> f, Collector<U, A, R> c);
${forNames('<T, N> Collector<T, ?, Number> $&(Function<T, N> f);', 'summingInt summingLong summingDouble averagingInt averagingDouble')}
${forNames('<T> T $&(T t, Object... rest);', 'requireNonNull requireNonNullElse checkNotNull verify spy')}
${forNames('<T> T $&(Class<T> type, Object... rest);', 'mock createMock assertThrows assertInstanceOf')}
${forNames('Stubber $&(Object... rest);', 'doReturn doThrow doAnswer doNothing doCallRealMethod')}
class Stubber { <T> T when(T mock); }
`;

/** Classes that add nothing to their interface but a constructor that copies a `source`. */
function implementations(parameters: string, source: string, byInterface: Readonly<Record<string, string>>): string {
  return Object.entries(byInterface)
    .map(([base, names]) =>
      forNames(`class $&<${parameters}> implements ${base}<${parameters}> { $&() {} $&(${source} all) {} }`, names),
    )
    .join('\n');
}
