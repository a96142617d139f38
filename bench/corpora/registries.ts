/** Downloads packages with each registry's own client and unpacks them. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Download = (name: string, folder: string) => void;

function run(folder: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, stdio: 'pipe', encoding: 'utf8', maxBuffer: 2 ** 26 });
}

/** Debian lists source packages only on request, so this asks with private lists and leaves the system's alone. */
function downloadDebianSource(name: string, folder: string): void {
  const apt = join(folder, 'apt');
  mkdirSync(join(apt, 'lists/partial'), { recursive: true });
  const sources = readFileSync('/etc/apt/sources.list.d/debian.sources', 'utf8');
  writeFileSync(join(apt, 'debian.sources'), sources.replace(/^Types:.*/gm, 'Types: deb-src'));
  const options = [`-oDir::Etc::SourceParts=${apt}`, `-oDir::State::Lists=${apt}/lists`, `-oDir::Cache=${apt}`];
  run(folder, 'apt-get', ...options, 'update');
  run(folder, 'apt-get', ...options, 'source', '--download-only', name);
}

function downloadGoModule(name: string, folder: string): void {
  const { Zip } = JSON.parse(run(folder, 'go', 'mod', 'download', '-json', name));
  copyFileSync(Zip, join(folder, 'module.zip'));
}

/** Cargo downloads only dependencies, so this makes an empty package that depends on the crate. */
function downloadCrate(nameAndVersion: string, folder: string): void {
  const [name = '', version] = nameAndVersion.split('@');
  const user = join(folder, 'user');
  run(folder, 'cargo', 'new', '--vcs=none', user);
  run(user, 'cargo', 'add', `${name}@=${version}`);
  const packages: { name: string; manifest_path: string }[] = JSON.parse(
    run(user, 'cargo', 'metadata', '--format-version=1'),
  ).packages;
  for (const crate of packages.filter((each) => each.name === name))
    run(dirname(crate.manifest_path), 'tar', '-czf', join(folder, `${name}.tgz`), '.');
}

const DOWNLOADS = {
  npm: (name, folder) => run(folder, 'npm', 'pack', '--silent', name),
  debian: (name, folder) => run(folder, 'apt-get', 'download', name),
  'debian-source': downloadDebianSource,
  'pypi-wheel': (name, folder) =>
    run(folder, 'pip', 'download', '--no-deps', '--only-binary=:all:', '--ignore-requires-python', name),
  'pypi-source': (name, folder) =>
    run(folder, 'pip', 'download', '--no-deps', `--no-binary=${name.split('==')[0]}`, name),
  maven: (name, folder) =>
    run(folder, 'mvn', '--quiet', 'dependency:copy', `-Dartifact=${name}:jar:sources`, `-DoutputDirectory=${folder}`),
  go: downloadGoModule,
  cargo: downloadCrate,
} satisfies Record<string, Download>;

export type Registry = keyof typeof DOWNLOADS;

/** Drops the one folder that wraps a tarball's files. Anything that is not an archive is passed over. */
export function unpack(archive: string, target: string): void {
  mkdirSync(target, { recursive: true });
  if (archive.endsWith('.deb')) run(target, 'dpkg', '-x', archive, '.');
  else if (/\.(whl|jar|zip)$/.test(archive)) run(target, 'unzip', '-qo', archive);
  else if (/\.(tgz|tar\.[gx]z)$/.test(archive)) run(target, 'tar', '-xf', archive, '--strip-components=1');
}

/** Unpacks all the packages into one new folder under `scratch`, and returns it. */
export function fetchPackages(registry: Registry, names: readonly string[], scratch: string): string {
  const downloads = join(scratch, 'downloads');
  const unpacked = join(scratch, 'unpacked');
  mkdirSync(downloads);
  for (const name of names) DOWNLOADS[registry](name, downloads);
  for (const file of readdirSync(downloads)) unpack(join(downloads, file), unpacked);
  return unpacked;
}
