import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

describe('C', () => {
  const files = {
    'pump.h': `typedef struct pump pump;
typedef struct { int (*start)(pump *p); int size; union { int raw; }; } ops;
enum mode { FAST, SLOW };
int prime(pump *p);
#define PRIME_TWICE(p) (prime(p), prime(p))
#define LIMIT 3`,
    'body.h': 'struct pump { ops *table; int size; };',
    'pump.c': `#include "pump.h"
#include "body.h"
static int begin(pump *p) { return p->size++; }
static ops table[] = { { .start = begin, .size = LIMIT } };
int prime(pump *p) { return p->table->start(p) + table[0].raw + FAST; }`,
    'main.c': `#include "pump.h"
static int begin(void) { return 0; }
int main(void) { pump *p; return prime(p) + PRIME_TWICE(p) + begin(); }
#if LIMIT > 2
#endif`,
    'loose.c': 'int prime();\nint loose(void) { return prime(0); }',
  };

  test.each([
    ['pump.c:begin', ['pump.c value']],
    ['main.c:begin', ['main call']],
    ['ops.start', ['pump.c write', 'prime call']],
    ['ops.size', ['pump.c write']],
    ['ops.raw', ['prime read']],
    ['pump.size', ['begin write']],
    ['FAST', ['prime read']],
    ['LIMIT', ['main.c read', 'pump.c read']],
    ['PRIME_TWICE', ['main call']],
    ['pump.c:prime', ['loose.c import', 'loose call', 'main call', 'PRIME_TWICE call']],
  ])('the references to %s', async (id, expected) => {
    const found = await (await callGraphOf(files)).references(id);
    expect([...new Set(found)]).toEqual(expected);
  });
});

describe('C++', () => {
  const graphWith = (source) =>
    callGraphOf({
      'pump.hpp': `namespace yard {
class Pump { public: Pump(int size = 0); void start(); static Pump* make(); Pump* next; enum { kMost }; };
class Fan { public: void start(); };
template <class T> struct Box { T* operator->(); T get(); };
void audit();
}`,
      'pump.cpp':
        '#include "pump.hpp"\nnamespace yard {\nPump::Pump(int size) {}\nvoid Pump::start() {}\n}\nvoid yard::audit() {}',
      'other.hpp': 'namespace other { void audit(); }',
      'run.cpp': `#include "pump.hpp"\n#include "other.hpp"\nusing namespace yard;\n${source}\n`,
    });

  test.each([
    'void run(const yard::Pump& p) { p.start(); }',
    'void run() { auto* p = Pump::make(); p->next->start(); (*p).next[0].start(); }',
    'void run(std::unique_ptr<Pump> p) { p->start(); }',
    'void run() { auto p = std::make_shared<Pump>(1); p.get()->start(); }',
    'void run(std::vector<std::unique_ptr<Pump>> all) { for (auto& p : all) p->start(); }',
    'void run(std::map<Fan, Pump> all) { for (auto& [fan, p] : all) p.start(); }',
    'void run(std::map<Fan, Pump*> all) { all.find(1)->second->start(); }',
    'void run(Box<Pump> box) { box->start(); }',
    'using Engine = Pump; void run(Box<Engine> box) { box.get().start(); }',
    'void run(int yard) { yard::Pump p; p.start(); }',
    'void run(void* p) { static_cast<Pump*>(p)->start(); }',
    'void run(int n) { Pump p(n); auto go = [&] { p.start(); }; }',
    'struct Big : Pump { void run(); }; void Big::run() { start(); }',
    'struct Big : Pump { void run() { this->Pump::start(); } };',
  ])('the receiver in %s', async (source) => {
    const graph = await graphWith(source);
    expect([...new Set(await graph.callers('pump.cpp:Pump.start'))]).toEqual([expect.stringMatching(/run$/)]);
    expect(await graph.callers('Fan.start')).toEqual([]);
  });

  test.each([
    'void run() { Pump p; }',
    'void run() { Pump p{}; }',
    'void run() { Pump p(1); }',
    'void run(int n) { Pump p(n); }',
    'void run() { new Pump; }',
    'void run() { use(Pump{1}); }',
    'void run() { std::make_unique<Pump>(1); }',
    'Pump run() { return {1}; }',
    'struct run { Pump p; run() : p(1) {} };',
    'struct run : Pump { run() : Pump(1) {} };',
  ])('the constructor in %s', async (source) => {
    expect(await (await graphWith(source)).callers('pump.cpp:Pump.Pump')).toEqual([expect.stringMatching(/run$/)]);
  });

  test('namespaces tell namesakes apart', async () => {
    const graph = await graphWith('void a() { audit(); }\nvoid b() { other::audit(); }\nvoid c() { yard::audit(); }');
    expect(await graph.callers('pump.cpp:yard.audit')).toEqual(['a', 'c']);
    expect(await graph.callers('other.hpp:audit')).toEqual(['b']);
  });

  test("a constant is read where it is a template's argument", async () => {
    const graph = await graphWith('struct Big : Pump { void run() { std::array<int, kMost> all; } };');
    expect(await graph.references('Pump.kMost')).toEqual(['Big.run type']);
  });

  test('a macro hides a function of its name', async () => {
    const graph = await callGraphOf({
      'log.h': '#define note(x) (void)(x)',
      'a.cpp': '#include "log.h"\nvoid run() { note(1); }',
      'b.cpp': 'void note(int) {}',
    });
    expect([await graph.callers('log.h:note'), await graph.callers('b.cpp:note')]).toEqual([['run'], []]);
  });
});
