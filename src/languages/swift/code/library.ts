/** An optional is read as its content, and every sequence as a collection. */
export const SWIFT_LIBRARY = `
class Sequence<Element> {
  var first: Element
  var last: Element
  var lazy: Array<Element>
  func next() -> Element
  func first(where test: (Element) -> Bool) -> Element
  func last(where test: (Element) -> Bool) -> Element
  func firstIndex(where test: (Element) -> Bool) -> Int
  func lastIndex(where test: (Element) -> Bool) -> Int
  func contains(where test: (Element) -> Bool) -> Bool
  func contains(_ item: Element) -> Bool
  func allSatisfy(_ test: (Element) -> Bool) -> Bool
  func removeAll(where test: (Element) -> Bool)
  func forEach(_ body: (Element) -> Void)
  func filter(_ test: (Element) -> Bool) -> Array<Element>
  func map<T>(_ change: (Element) -> T) -> Array<T>
  func compactMap<T>(_ change: (Element) -> T) -> Array<T>
  func flatMap<T>(_ change: (Element) -> T) -> T
  func reduce<T>(_ start: T, _ step: (T, Element) -> T) -> T
  func reduce<T>(into start: T, _ step: (T, Element) -> Void) -> T
  func sort(by order: (Element, Element) -> Bool)
  func sorted(by order: (Element, Element) -> Bool = any) -> Array<Element>
  func min(by order: (Element, Element) -> Bool = any) -> Element
  func max(by order: (Element, Element) -> Bool = any) -> Element
  func enumerated() -> Array<(Int, Element)>
  func append(_ item: Element)
  func insert(_ item: Element, at place: Int = 0)
  func remove(at place: Int) -> Element
  ${['removeFirst', 'removeLast', 'popLast', 'randomElement'].map((name) => `func ${name}() -> Element`).join('\n')}
  ${['reversed', 'shuffled', 'prefix', 'suffix', 'dropFirst', 'dropLast'].map((name) => `func ${name}(_ count: Int = 0) -> Array<Element>`).join('\n')}
}
class Collection<Element>: Sequence<Element> {}
class Array<Element>: Collection<Element> {
  init(_ items: Sequence<Element>) {}
}
class Set<Element>: Collection<Element> {
  init(_ items: Sequence<Element>) {}
}
class Dictionary<Key, Value>: Collection<(Key, Value)> {
  var keys: Array<Key>
  var values: Array<Value>
  func removeValue(forKey key: Key) -> Value
  func mapValues<T>(_ change: (Value) -> T) -> Dictionary<Key, T>
}
enum Result<Success, Failure> {
  case success(Success)
  case failure(Failure)
  func get() -> Success
  func map<T>(_ change: (Success) -> T) -> Result<T, Failure>
}
class ForEach<Element> {
  init(_ items: Sequence<Element>, id: Any = any, content: (Element) -> Any) {}
}
`.replace(/^ *func .*/gm, '$& {}');
