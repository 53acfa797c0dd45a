// Installs and builds whatever is missing or stale. It runs before anything is installed, so it
// is plain JavaScript and uses only Node itself.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INSTALL_STAMP = join(ROOT, 'node_modules', '.greenpath-installed');
const BUILD_STAMP = join(ROOT, 'dist', '.built');
const BUILD_INPUTS = ['src', 'screens', 'data', 'scripts', 'package-lock.json', 'tsconfig.json'];

function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Greenpath needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

function filesUnder(name) {
  if (!statSync(join(ROOT, name)).isDirectory()) return [name];
  const children = readdirSync(join(ROOT, name)).sort();
  return children.flatMap((child) => filesUnder(join(name, child)));
}

function fingerprint(names) {
  // The SQLite addon is compiled for one version of Node.
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of names.flatMap(filesUnder))
    hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

function run(command, args, environment = {}) {
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    // Standard input is left alone: it may hold keys typed ahead for the terminal.
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, ...environment },
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

// An npm that runs this script passes its own flags down, `--global` among them.
function npmHere(...args) {
  const flags = ['--global=false', '--location=project', '--dry-run=false', `--prefix=${ROOT}`];
  run('npm', [...args, ...flags], { GREENPATH_SETUP: 'running' });
}

function refresh(stamp, inputs, work) {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(inputs)) return;
  work();
  writeFileSync(stamp, fingerprint(inputs));
}

function install() {
  const npmHasInstalled =
    process.env.npm_lifecycle_event === 'prepare' && /^(ci|install)$/.test(process.env.npm_command);
  if (npmHasInstalled && existsSync(join(ROOT, 'node_modules', 'tsx'))) return;
  console.error('Installing dependencies. Where SQLite has to be compiled, this takes minutes.');
  npmHere('ci', '--include=dev');
}

function build() {
  console.error('Building Greenpath.');
  run(process.execPath, ['--import', 'tsx', join('scripts', 'build.ts')]);
}

// For a git URL, `npm install -g` puts a link to its temporary clone where the package belongs,
// losing the dependencies it had unpacked there, and later deletes the clone. So the link is
// replaced by a folder that has them.
function undoGlobalLink() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isStillLinking } = process.env;
  if (!prefix || isStillLinking || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(
    prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    'greenpath',
  );
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  npmHere('prune', '--omit=dev', '--include=optional');
  unlinkSync(place);
  cpSync(join(ROOT, 'node_modules'), join(place, 'node_modules'), {
    recursive: true,
    verbatimSymlinks: true,
  });
}

// The install above runs `prepare`, which is this script again.
if (process.env.GREENPATH_SETUP !== 'running') {
  requireNode();
  refresh(INSTALL_STAMP, ['package-lock.json'], install);
  refresh(BUILD_STAMP, BUILD_INPUTS, build);
  undoGlobalLink();
}
