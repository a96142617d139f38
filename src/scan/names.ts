import { extensionOf } from '../base/paths.js';
import type { SkipReason } from '../model/repository.js';

function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}

const BINARY_EXTENSIONS = words(`
  .png .jpg .jpeg .gif .bmp .ico .icns .webp .avif .heic .tif .tiff .psd .exr .hdr .dds .ktx .ktx2 .tga
  .mp3 .wav .ogg .flac .aac .m4a .opus .mp4 .m4v .mov .avi .mkv .webm .glb .fbx .blend
  .woff .woff2 .ttf .ttc .otf .eot .pdf .docx .xls .xlsx .ppt .pptx .odt .ods .odp
  .zip .tar .gz .tgz .bz2 .xz .zst .7z .rar .jar .war .aar .apk .whl .egg .gem .nupkg .deb .rpm .dmg .iso
  .exe .dll .so .dylib .o .a .rlib .class .dex .pyc .pyo .pyd .wasm .beam
  .sqlite .sqlite3 .parquet .npy .npz .pickle .h5 .onnx .safetensors .gguf`);

const LOCK_FILES = words(`
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum go.work.sum packages.lock.json
  package.resolved gradle.lockfile .terraform.lock.hcl pylock.toml conda-lock.yml cabal.project.freeze`);

const SECRET_FILES = words(`
  .envrc .netrc _netrc .npmrc .pypirc .pgpass .htpasswd .git-credentials .dockercfg .s3cfg .vault-token .dev.vars
  id_rsa id_dsa id_ecdsa id_ed25519 id_ecdsa_sk id_ed25519_sk kubeconfig credentials.json credentials.yml.enc
  credentials.tfrc.json secrets.json secrets.yml secrets.yaml secrets.toml terraform.tfstate.backup`);

const SECRET_EXTENSIONS = words('.key .p12 .pfx .ppk .jks .keystore .kdbx .keytab .tfstate');
const SECRET_PATH = /(?:^|\/)(?:\.aws\/credentials|\.docker\/config\.json|\.kube\/config|client_secret[^/]*\.json)$/;
const ENV_FILE = /^\.env[._-]|\.env$/;
const ENV_TEMPLATE = /(?:^|[._-])(?:example|sample|template|tmpl|dist|defaults|schema)(?:$|[._-])|\.[cm]?[jt]s$/;

const DEPENDENCY_FOLDERS = words(`
  node_modules bower_components jspm_packages site-packages dist-packages __pycache__ __pypackages__
  .tox .nox .eggs .terraform .dart_tool .pnpm-store elm-stuff`);

const DEPENDENCY_PATH =
  /(?:^|\/)(?:vendor\/bundle|\.yarn\/(?:cache|unplugged|releases|plugins|sdks)|Carthage\/(?:Checkouts|Build)|\.build\/checkouts)$/;

const TOOL_FOLDERS = words(`
  .hg .svn .jj .bzr .next .nuxt .svelte-kit .angular .turbo .parcel-cache .docusaurus .gradle .ipynb_checkpoints
  .mypy_cache .pytest_cache .ruff_cache .nyc_output`);

/** A package manager's folder is known by a file it writes there, since a project's own code may have the same name. */
const MARKERS_BY_FOLDER = new Map([
  ['vendor', ['modules.txt', 'vendor.json', 'autoload.php', 'composer']],
  ['Pods', ['Manifest.lock', 'Pods.xcodeproj']],
]);
const MARKERS_ANYWHERE = ['pyvenv.cfg', 'conda-meta', '.cargo-checksum.json', 'hex_metadata.config'];

/** Why a file is left out on its name alone. */
export function fileSkipReason(path: string, name: string): SkipReason | undefined {
  const lower = name.toLowerCase();
  const extension = extensionOf(lower);
  if (SECRET_FILES.has(lower) || SECRET_EXTENSIONS.has(extension) || SECRET_PATH.test(path)) return 'secret';
  if (ENV_FILE.test(lower) && !ENV_TEMPLATE.test(lower)) return 'secret';
  if (extension === '.lock' || LOCK_FILES.has(lower)) return 'lockfile';
  if (BINARY_EXTENSIONS.has(extension) || name === '.DS_Store') return 'binary';
  if (/\.min\.(?:[cm]?js|css)$/.test(lower)) return 'minified';
  if (/\.(?:[cm]?[jt]s|css)\.map$|\.tsbuildinfo$|^\.pnp\./.test(lower)) return 'generated';
  return undefined;
}

/** Why a folder is left out on its name alone. */
export function folderSkipReason(path: string, name: string): SkipReason | undefined {
  if (name === '.ssh' || name === '.gnupg') return 'secret';
  if (DEPENDENCY_FOLDERS.has(name) || DEPENDENCY_PATH.test(path)) return 'dependency';
  return TOOL_FOLDERS.has(name) || name.endsWith('.egg-info') ? 'generated' : undefined;
}

/** Why a folder is left out for a file that lies in it. */
export function markerSkipReason(name: string, has: (path: string) => boolean): SkipReason | undefined {
  if (MARKERS_ANYWHERE.some(has) || MARKERS_BY_FOLDER.get(name)?.some(has)) return 'dependency';
  return has('CACHEDIR.TAG') ? 'generated' : undefined;
}
