import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const FILES = {
  'Kit/Package.swift': `let package = Package(name: "Kit", targets: [
    .target(name: "Core"), .target(name: "Umbrella"), .target(name: "Unused"), .testTarget(name: "CoreTests")])`,
  'Kit/Sources/Core/Clock.swift': 'public struct Clock {}\nprivate struct Secret {}\n',
  'Kit/Sources/Core/Local.swift': 'func wrap<Clock>(_ value: Clock, secret: Secret) {}\n',
  'Kit/Sources/Umbrella/Exports.swift': '@_exported import Core\n',
  'Kit/Sources/Unused/Clock.swift': 'public struct Clock {}\n',
  'Kit/Tests/CoreTests/ClockTests.swift': '@testable import Core\nfunc check() { _ = Clock() }\n',
  'App/Screen.swift':
    'import Umbrella\nfunc show(theme: Theme) {\n  let clock = Clock()\n  theme.apply(clock, URLSession.shared) // Stub\n}\n',
  'Shared/Theme.swift': 'struct Theme {}\n',
  'AppTests/Stub.swift': 'class URLSession {}\nclass Stub {}\n',
  'Syntax/New.swift': `package struct Handle: ~Copyable {
  @Option() nonisolated(unsafe) static var shared: Int = 1
  func take(_ value: sending Item, where test: Bool) throws(Failure) -> Void { _ = #"}"# }
}`,
  'Syntax/Typing.swift': 'struct Draft {\n  func broken( {\n  }\n  func after() -> Int { 1 }\n}\n',
  'Syntax/Deep.swift': `func deep() ${'{\n'.repeat(5000)}${'}\n'.repeat(5000)}func shallow() {}\n`,
};

test('edges follow names through modules, and new or broken syntax hides nothing', async () => {
  const index = await indexOf(FILES);
  expect(edgesOf(index)).toEqual({
    'App/Screen.swift': ['Kit/Sources/Core/Clock.swift', 'Shared/Theme.swift'],
    'Kit/Tests/CoreTests/ClockTests.swift': ['Kit/Sources/Core/Clock.swift'],
  });
  expect(signaturesOf(index, 'Syntax/New.swift')).toEqual({
    Handle: 'struct Handle',
    'Handle.shared': 'static shared:Int',
    'Handle.take': 'take(_ value:Item,where:Bool) throws',
  });
  const partial = [...index.files.values()].filter((file) => file.parsed === 'partial').map((file) => file.path);
  expect(partial).toEqual(['Syntax/Deep.swift', 'Syntax/Typing.swift']);
  expect(signaturesOf(index, 'Syntax/Typing.swift')).toMatchObject({ 'Draft.after': 'after()->Int' });
  expect(signaturesOf(index, 'Syntax/Deep.swift')).toHaveProperty('shallow');
});
