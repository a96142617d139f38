import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const graphWith = (source) =>
  callGraphOf({
    'App/Pump.swift': `protocol Machine {}
extension Machine { func oil() {} }
class Pump: Machine {
  static let shared = Pump(size: 1)
  var spare: Pump? { nil }
  var level = 0
  init(size: Int) {}
  func each(times: Int = 1, body: (Pump) -> Void) {}
}
struct Fan { var blades: Int
  func start() -> Int { 0 } }
enum Part { case pump(Pump), none }
@propertyWrapper struct Clamped { var wrappedValue: Int }
func fit(_ part: Part) {}
func fill(into pump: Pump) {}`,
    'App/Start.swift': 'extension Pump { func start() -> Int { 0 } }',
    'App/Run.swift': `${source}\n`,
  });

test.each([
  'func run() { Pump.shared.spare?.start() }',
  'func run(p: Pump?) { if let p { p.start() } }',
  'func run(x: Any) { guard let p = x as? Pump else { return }\n p.start() }',
  'func run(p: Pump) { p.each { $0.start() } }',
  'func run(p: Pump) { p.each(times: 2) { other in other.start() } }',
  'func run(all: [Pump]) { all.compactMap(\\.spare).forEach { $0.start() } }',
  'func run(all: [String: Pump]) { for (_, p) in all { p.start() } }',
  'func run(all: [Pump]) { let n = 1 + all[0].start() }',
  'func run(part: Part) { switch part { case .pump(let p): p.start()\n default: break } }',
  'func run(part: Part) { if case let .pump(p) = part { p.start() } }',
  'func run<T>(p: T) async throws where T: Pump { try await p.start() }',
  'extension Pump { func run() { start() } }',
])('the receiver in %s', async (source) => {
  const graph = await graphWith(source);
  expect(await graph.callers('Pump.start')).toEqual([expect.stringMatching(/run$/)]);
  expect(await graph.callers('Fan.start')).toEqual([]);
});

test.each([
  ['Machine.oil', 'func run(p: Pump) { p.oil() }', ['run call']],
  ['Part.none', 'func run() { fit(.none) }', ['run read']],
  ['Part.none', 'func run(p: Part) -> Bool { p == .none }', ['run read']],
  ['Part.pump', 'func run() -> Part { .pump(.shared) }', ['run call']],
  ['Pump.init', 'func run() { fill(into: .init(size: 1)) }', ['Pump.shared call', 'run call']],
  ['Pump.level', 'func run(p: Pump) { p.level += 1 }', ['run write']],
  ['Fan.blades', 'func run() { Fan(blades: 3) }', ['run write']],
  ['Fan.start', 'func run(f: Fan) { use(f.start) }', ['run value']],
  ['Clamped', 'struct Dial { @Clamped var turn: Int }', ['Dial.turn annotation']],
  ['Pump.each', 'func run() { unknown().each(of: 1) {} }', []],
  ['Pump.each', 'func run() { unknown().each(times: 1) {} }', ['run call?']],
])('the references to %s in %s', async (id, source, expected) => {
  expect(await (await graphWith(source)).references(id)).toEqual(expected);
});

test('a type keeps its members when a syntax error in a body costs it its head', async () => {
  const graph = await callGraphOf({
    'App/Store.swift': 'class Store: NSObject {\n  func save() {}\n  func odd() { let x = ( }\n  func load() {}\n}\n',
    'App/Run.swift': 'func run(store: Store) { store.save() }\n',
  });
  expect(await graph.callers('Store.save')).toEqual(['run']);
});

test('a member that a type seems to lack may stand in a part of its file that did not parse', async () => {
  const graph = await callGraphOf({
    'App/Store.swift': 'class Store: NSObject {\n  func load() {}\n}\n  func save() {}\n}\n',
    'App/Run.swift': 'func run(store: Store) { store.save() }\n',
  });
  expect(await graph.callers('save')).toEqual(['run?']);
});
