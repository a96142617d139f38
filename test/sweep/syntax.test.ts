import { expect, test } from 'vitest';
import { indexOf, signaturesOf } from '../support/index.js';

test.each([
  [
    'a.ts',
    'interface R {\n  id: string\n  in_stock?: boolean\n  instanceof_x: number\n}\n',
    'R R.id R.in_stock R.instanceof_x',
  ],
  ['a.d.ts', "declare module 'x' {\n  export default function (lang: string): Promise<void>\n}\n", 'x x.default'],
  ['a.js', 'class R {\n  id = 1\n  in_stock = 2\n  in2() {}\n}\n', 'R R.id R.in_stock R.in2'],
  ['a.tsx', 'function Hint() {\n  return <p>Join with <b>&&</b> or a & b</p>;\n}\nfunction After() {}\n', 'Hint After'],
  [
    'A.swift',
    'class Store {\n  typealias Client = Reader // Both.\n    & Writer\n    & Closer\n  var mode: Int\n  func save() {}\n}\n',
    'Store Store.Client Store.mode Store.save',
  ],
  ['A.kt', 'class Plain(internal actual val left: Int)\n', 'Plain Plain.left'],
  [
    'B.kt',
    'actual class B\ninternal actual constructor(\n  /** Raw. */\n  internal actual val data: ByteArray,\n  actual var at: Int,\n) {\n  fun size(): Int = 1\n}\n',
    'B B.data B.at B.size',
  ],
  ['a.scala', 'trait Extra { this: Suite => }\n', 'Extra'],
  [
    'b.scala',
    'class S extends Suite {\n  property("a") {\n    forAll { xs: Array[Int] =>\n      val m = xs\n      m\n    }\n  }\n  "A" should "b" in {\n    forAll { xs: Array[Int] =>\n      val m = xs\n    }\n  }\n  def after: Int = 1\n}\n',
    'S S.after',
  ],
  ['c.scala', 'class S extends\n  base(1) {\n  def kept: Int = 1\n}\n', 'S S.kept'],
  ['A.cs', 'class A { void M(object method) { Run(this, [method]); } void After() {} }\n', 'A A.M A.After'],
  ['a.sh', 'for arg do\n  echo "$arg"\ndone\nafter() { :; }\n', 'after'],
  ['b.sh', 'say() { if [[ $Q -ne 1 ]]; then echo "$@" 1>&2; fi }\nafter() { :; }\n', 'say after'],
  ['c.sh', 'size=1 2> /dev/null || true\nafter() { :; }\n', 'after'],
  ['a.h', 'void show(const Image& image);\n', 'show'],
  ['b.h', '#include <QPixmap>\nvoid show(QPixmap& image);\n', 'show'],
])('%s parses whole: %j', async (path, text, names) => {
  const index = await indexOf({ [path]: text });
  expect(Object.keys(signaturesOf(index, path)).join(' ')).toBe(names);
  expect(index.files.get(path)?.parsed).toBe('full');
});
