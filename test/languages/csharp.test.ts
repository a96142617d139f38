import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('a name leads through namespaces, usings and projects to its file', async () => {
  const index = await indexOf({
    'Core/Core.csproj': '<Project />',
    'Core/Result.cs': 'namespace Acme; public class Result {}',
    'Core/ResultOfT.cs': 'namespace Acme; public class Result<T> {}',
    'Core/Status.cs': 'namespace Acme; public enum Status { On }',
    'Core/Guard.cs': 'namespace Acme.Util; public static class Guard { public static void NotNull() {} }',
    'Core/Query.cs': 'namespace Acme; public static class Query { public static void Add(this Result r) {} }',
    'Core/Big.cs': 'namespace Acme; public partial class Big {}',
    'Core/Big.Read.cs': 'namespace Acme; partial class Big { public void Read() {} }',
    'Core/Big.Write.cs': 'namespace Acme; partial class Big { public void Write() {} }',
    'Copy/Copy.csproj': '<Project />',
    'Copy/Status.cs': 'namespace Acme; public enum Status { On }',
    'Copy/NoGlobals.cs': 'namespace Other; class NoGlobals { void F() { NotNull(); } }',
    'App/App.csproj': '<Project><ProjectReference Include="..\\Core\\Core.csproj" /></Project>',
    'App/Usings.cs': 'global using static Acme.Util.Guard;\nglobal using Acme.Gone;\nglobal using Serilog.Core;',
    'App/Static.cs': 'namespace Other; class Static { void F() { NotNull(); } }',
    'App/Generic.cs': 'namespace Acme.App; class Generic { Result<int> r; }',
    'App/Plain.cs': 'namespace Acme.App; class Plain { void F(List<int> l) { l.Add(1); } }',
    'App/Extended.cs': 'namespace Acme.App; class Extended { void F(Result r) { r.Add(); } }',
    'App/Alias.cs': 'using S = Acme.Status;\nclass Alias { S s; }',
    'App/Property.cs': 'namespace Acme.App; class Property { int Status { get; } int F() => Status + 1; }',
    'App/Reader.cs': 'class Reader { void F(global::Acme.Big big) { big.Read(); } }',
  });
  expect(edgesOf(index)).toEqual({
    'App/Alias.cs': ['Core/Status.cs'],
    'App/Extended.cs': ['Core/Query.cs', 'Core/Result.cs'],
    'App/Generic.cs': ['Core/ResultOfT.cs'],
    'App/Reader.cs': ['Core/Big.Read.cs', 'Core/Big.cs'],
    'App/Static.cs': ['Core/Guard.cs'],
    'App/Usings.cs': ['Core/Guard.cs'],
    'Core/Big.Read.cs': ['Core/Big.cs'],
    'Core/Big.Write.cs': ['Core/Big.cs'],
    'Core/Query.cs': ['Core/Result.cs'],
  });
  expect(index.files.get('App/Usings.cs')).toMatchObject({ unresolved: ['Acme.Gone'], external: ['Serilog'] });
});

test('a broken file keeps what follows the error', async () => {
  const index = await indexOf({
    'New.cs':
      'class New<T> where T : allows ref struct {\n  void G(B b) { b?.X = nameof(List<>); }\n  int F() =>\n#if A\n 1;\n#else\n 2;\n#endif\n  void After() {}\n}\n',
    'Half.cs': 'namespace A {\n  class Half {\n    void F( {\n      if (\n    }\n    void After() {}\n  }\n}\n',
    'Deep.cs': `class Deep {\n  int x = ${'('.repeat(5000)}1${')'.repeat(5000)};\n  void After() {}\n}\n`,
  });
  for (const [name, parsed] of Object.entries({ New: 'full', Half: 'partial', Deep: 'partial' })) {
    expect(index.files.get(`${name}.cs`)?.parsed, name).toBe(parsed);
    expect(signaturesOf(index, `${name}.cs`)).toMatchObject({ [`${name}.After`]: 'After()' });
  }
});
