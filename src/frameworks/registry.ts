/** Every framework. Each folder lists its own, and a module loads only for a repository that uses it. */
import { DOTNET } from './dotnet/index.js';
import { ELIXIR } from './elixir/index.js';
import type { FrameworkEntry } from './framework.js';
import { GO } from './go/index.js';
import { INJECTION } from './injection/index.js';
import { JAVASCRIPT } from './javascript/index.js';
import { JVM } from './jvm/index.js';
import { PHP } from './php/index.js';
import { PYTHON } from './python/index.js';
import { RUBY } from './ruby/index.js';
import { RUST } from './rust/index.js';
import { SCHEMAS } from './schemas/index.js';
import { TOOLING } from './tooling/index.js';

export const FRAMEWORKS: readonly FrameworkEntry[] = [
  ...PYTHON,
  ...JAVASCRIPT,
  ...GO,
  ...JVM,
  ...RUBY,
  ...PHP,
  ...DOTNET,
  ...RUST,
  ...ELIXIR,
  ...INJECTION,
  ...SCHEMAS,
  ...TOOLING,
];
