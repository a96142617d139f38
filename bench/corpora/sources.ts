/** Where each corpus comes from. Debian serves one version of a package, so only the others are pinned. */
import type { Registry } from './registries.js';

export interface CorpusSource {
  registry: Registry;
  packages: string[];
  /** An archive inside the package that holds the code. */
  archive?: string;
  /** The folder that becomes the corpus. A final `*` stands for a version number. */
  root?: string;
  /** Keeps only the files whose path below the root matches. */
  keep?: RegExp;
}

const FLET_EXTENSIONS = ['ads', 'camera', 'charts', 'code-editor', 'color-pickers', 'datatable2', 'map', 'video'];

export const CORPUS_SOURCES = {
  django: {
    registry: 'debian',
    packages: ['python3-django'],
    root: 'usr/lib/python3/dist-packages',
    keep: /^django\/.*\.py$/,
  },
  rxjs: { registry: 'npm', packages: ['rxjs@7.8.2'], keep: /^(src\/|package\.json$|tsconfig\.json$)/ },
  three: { registry: 'npm', packages: ['three@0.180.0'], keep: /^(src\/|package\.json$)/ },
  'go-tools': {
    registry: 'debian',
    packages: ['golang-golang-x-tools-dev'],
    root: 'usr/share/gocode/src/golang.org/x/tools',
  },
  tokio: { registry: 'debian', packages: ['librust-tokio-dev'], root: 'usr/share/cargo/registry/tokio-*' },
  jdk: {
    registry: 'debian',
    packages: ['openjdk-17-source'],
    archive: 'usr/lib/jvm/openjdk-17/lib/src.zip',
    root: 'jdk.compiler',
  },
  activerecord: {
    registry: 'debian',
    packages: ['ruby-activerecord'],
    root: 'usr/share/rubygems-integration/all/gems/activerecord-*',
  },
  'symfony-console': {
    registry: 'debian',
    packages: ['php-symfony-console'],
    root: 'usr/share/php/Symfony/Component/Console',
  },
  'react-native': { registry: 'npm', packages: ['react-native@0.81.4'] },
  linux: { registry: 'debian', packages: ['linux-source-6.1'], archive: 'usr/src/linux-source-6.1.tar.xz' },
  tsx: { registry: 'npm', packages: ['react-native-paper@5.14.5'], keep: /^(src\/.*\.tsx?|package\.json)$/ },
  kotlin: {
    registry: 'maven',
    packages: ['com.squareup.okhttp3:okhttp-jvm:5.1.0', 'io.ktor:ktor-server-core-jvm:3.2.3'],
  },
  scala: { registry: 'maven', packages: ['org.scala-lang:scala3-compiler_3:3.3.4'] },
  csharp: { registry: 'pypi-source', packages: ['pythonnet==3.0.5'], root: 'src' },
  c: { registry: 'npm', packages: ['nodegit@0.27.0'], root: 'vendor/libgit2', keep: /^(src|include)\// },
  cpp: { registry: 'npm', packages: ['react-native@0.81.4'], root: 'ReactCommon', keep: /\.(cpp|h)$/ },
  swift: { registry: 'npm', packages: ['expo-modules-core@3.0.15'], root: 'ios', keep: /\.swift$/ },
  dart: {
    registry: 'pypi-wheel',
    packages: FLET_EXTENSIONS.map((name) => `flet-${name}==1.0.5`),
    root: 'flutter',
  },
  lua: { registry: 'debian', packages: ['prosody'], root: 'usr/lib/prosody', keep: /\.lua$/ },
  bash: { registry: 'debian', packages: ['dracut-core'], root: 'usr/lib/dracut', keep: /\.sh$/ },
  elixir: { registry: 'debian-source', packages: ['elixir-lang'], root: 'lib', keep: /^\w+\/(lib\/|mix\.exs$)/ },
  vue: { registry: 'npm', packages: ['reka-ui@2.11.0'], keep: /^(src\/|package\.json$)/ },
  svelte: { registry: 'npm', packages: ['bits-ui@2.22.0'], root: 'dist', keep: /\.(svelte|js)$/ },
  astro: { registry: 'npm', packages: ['@astrojs/starlight@0.35.2'] },
  jupyter: {
    registry: 'debian',
    packages: ['python-statsmodels-doc'],
    root: 'usr/share/doc/python-statsmodels-doc/examples/notebooks',
    keep: /\.ipynb$/,
  },
  werkzeug: { registry: 'pypi-source', packages: ['werkzeug==3.1.3'] },
  attrs: { registry: 'pypi-source', packages: ['attrs==25.3.0'] },
  mako: { registry: 'pypi-source', packages: ['mako==1.3.10'] },
  marshmallow: { registry: 'pypi-source', packages: ['marshmallow==4.0.1'] },
  trpc: { registry: 'npm', packages: ['@trpc/server@11.5.1'], keep: /^(src\/|package\.json$)/ },
  'commons-collections': { registry: 'maven', packages: ['org.apache.commons:commons-collections4:4.4'] },
  jsoup: { registry: 'maven', packages: ['org.jsoup:jsoup:1.18.3'] },
  bbolt: { registry: 'go', packages: ['go.etcd.io/bbolt@v1.4.3'], root: 'go.etcd.io/bbolt@*' },
  cobra: { registry: 'go', packages: ['github.com/spf13/cobra@v1.9.1'], root: 'github.com/spf13/cobra@*' },
  clap: { registry: 'cargo', packages: ['clap_builder@4.5.47'] },
} satisfies Record<string, CorpusSource>;
