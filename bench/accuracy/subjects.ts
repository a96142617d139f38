/** How each corpus is judged. One that is not here has no oracle. */
import type { CorpusName } from '../corpora.js';
import type { OracleName } from './oracles.js';

/** What a Python project's tests need beyond the project itself. */
export interface TestSetUp {
  /** For `pip install`. */
  install?: readonly string[];
  /** Options for pytest. */
  pytest?: readonly string[];
}

export interface Subject extends TestSetUp {
  oracles: OracleName[];
  /** The part of the corpus to judge, where the whole is too large. */
  folder?: string;
  /** Whether its calls are judged too. */
  calls?: boolean;
  /** It stands for unseen code, so it gives figures and never its misses. */
  heldOut?: boolean;
}

export const SUBJECTS: Partial<Record<CorpusName, Subject>> = {
  django: { oracles: ['python'] },
  werkzeug: {
    oracles: ['python'],
    calls: true,
    install: ['markupsafe==3.0.2', '--requirement=requirements/tests.txt', 'pytest==8.3.3'],
    pytest: ['-m', 'not dev_server'],
  },
  attrs: {
    oracles: ['python'],
    calls: true,
    install: ['cloudpickle==3.1.1', 'hypothesis==6.148.7', 'pympler==1.1'],
    pytest: ['--hypothesis-seed=0', '--ignore=tests/test_pyright.py'],
  },
  mako: { oracles: ['python'], calls: true, install: ['markupsafe==3.0.2', 'babel==2.17.0', 'pygments==2.19.2'] },
  marshmallow: { oracles: ['python'], calls: true, install: ['simplejson==3.20.1', 'tzdata==2025.2'] },
  rxjs: { oracles: ['typescript'], calls: true },
  trpc: { oracles: ['typescript'], calls: true },
  three: { oracles: ['typescript'] },
  'go-tools': { oracles: ['go'], calls: true },
  bbolt: { oracles: ['go'], calls: true },
  cobra: { oracles: ['go'], calls: true, heldOut: true },
  tokio: { oracles: ['rust'], calls: true },
  clap: { oracles: ['rust'], calls: true, heldOut: true },
  jdk: { oracles: ['java'] },
  'commons-collections': { oracles: ['java'], calls: true },
  jsoup: { oracles: ['java'], calls: true },
  activerecord: { oracles: ['ruby'] },
  'symfony-console': { oracles: ['php'] },
  'react-native': { oracles: ['ctags', 'java'] },
  linux: { oracles: ['ctags'], folder: 'kernel' },
  kotlin: { oracles: ['ctags'] },
  csharp: { oracles: ['ctags'] },
  c: { oracles: ['ctags'] },
  cpp: { oracles: ['ctags'] },
  lua: { oracles: ['ctags'] },
  bash: { oracles: ['ctags'] },
  elixir: { oracles: ['ctags'] },
  tsx: { oracles: ['typescript'] },
  vue: { oracles: ['typescript'] },
  svelte: { oracles: ['typescript'] },
  astro: { oracles: ['typescript'] },
};
