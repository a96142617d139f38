/** `awaited` stands for what `await` does. */
export const DART_LIBRARY = `
typedef FutureOr<T> = T;
abstract class Iterator<E> { E get current; }
abstract class Iterable<E> {
  Iterator<E> get iterator;
  E get first; E get last; E get single; E get firstOrNull; E get lastOrNull;
  E elementAt(int index);
  ${['firstWhere', 'lastWhere', 'singleWhere', 'firstWhereOrNull'].map((name) => `E ${name}(bool test(E item), {E orElse()});`).join('\n')}
  ${['where', 'takeWhile', 'skipWhile'].map((name) => `Iterable<E> ${name}(bool test(E item));`).join('\n')}
  ${['any', 'every', 'forEach', 'removeWhere', 'indexWhere'].map((name) => `void ${name}(bool test(E item));`).join('\n')}
  Iterable<E> take(int count); Iterable<E> skip(int count);
  Iterable<T> map<T>(T change(E item));
  Iterable<T> expand<T>(Iterable<T> change(E item));
  Iterable<T> whereType<T>(); Iterable<T> cast<T>();
  T fold<T>(T start, T step(T sum, E item));
  E reduce(E step(E sum, E item));
  List<E> toList({bool growable}); Set<E> toSet();
}
abstract class List<E> extends Iterable<E> {
  Iterable<E> get reversed;
  E removeAt(int index); E removeLast();
  List<E> sublist(int start, [int end]);
  void sort([int compare(E left, E right)]);
}
abstract class Set<E> extends Iterable<E> {}
abstract class MapEntry<K, V> { K get key; V get value; }
abstract class Map<K, V> {
  Iterable<K> get keys; Iterable<V> get values; Iterable<MapEntry<K, V>> get entries;
  V remove(K key); V putIfAbsent(K key, V make());
  void forEach(void action(K key, V value));
}
abstract class Future<T> {
  T awaited();
  Future<R> then<R>(R action(T value), {Function onError});
  Future<T> whenComplete(void action()); Future<T> catchError(Function action); Future<T> timeout(Duration limit);
}
abstract class Stream<T> {
  Iterator<T> get iterator;
  Future<T> get first; Future<List<T>> toList();
  void listen(void action(T event), {Function onError, Function onDone, bool cancelOnError});
  Stream<R> map<R>(R change(T event)); Stream<T> where(bool test(T event));
}
abstract class Completer<T> { Future<T> get future; }
abstract class StreamController<T> { Stream<T> get stream; }
abstract class ValueNotifier<T> { T get value; }
abstract class State<T> extends Diagnosticable { T get widget; }
`;
