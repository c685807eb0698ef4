import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../scripts/build/root';

const PACKAGES = ['chromium', 'fonts-dejavu-core'];

const FOLDER = inRoot('.cache', 'chromium');
const LAUNCHER = join(FOLDER, 'launch');
const LAUNCH_SCRIPT = `#!/bin/sh
here=$(dirname "$0")
for folder in "$here"/usr/lib/*-linux-gnu "$here"/usr/lib/*-linux-gnu/pulseaudio "$here"/lib/*-linux-gnu; do
  LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export LD_LIBRARY_PATH FONTCONFIG_FILE="$here/fonts.conf"
exec "$here/usr/lib/chromium/chromium" "$@"
`;
const FONTS = `<fontconfig>
  <dir>/usr/share/fonts</dir><dir prefix="relative">usr/share/fonts</dir><cachedir prefix="relative">font-cache</cachedir>
</fontconfig>`;

/**
 * Debian's Chromium, with the libraries that this machine lacks, unpacked in the checkout. It needs no root and
 * installs nothing. Yields its path, if it is or can be made ready.
 */
export function* browserFromDebian({ download }: { download: boolean }): Generator<string> {
  if (download && existsSync('/etc/debian_version')) unpack();
  if (existsSync(LAUNCHER)) yield LAUNCHER;
}

function unpack(): void {
  const apt = join(FOLDER, 'apt');
  const archives = join(apt, 'archives');
  rmSync(FOLDER, { recursive: true, force: true });
  for (const folder of [archives, join(apt, 'lists')])
    mkdirSync(join(folder, 'partial'), { recursive: true });
  const options = [`Dir::Cache=${apt}`, `Dir::State::Lists=${apt}/lists`, 'Debug::NoLocking=1'];
  const aptGet = (...args: string[]): boolean =>
    spawnSync('apt-get', ['-qq', ...options.flatMap((option) => ['-o', option]), ...args], {
      stdio: 'inherit',
    }).status === 0;
  // A source that fails to update may not be the one that has Chromium.
  aptGet('update');
  if (!aptGet('install', '--download-only', '--reinstall', '--no-install-recommends', ...PACKAGES)) return;
  for (const name of readdirSync(archives).filter((each) => each.endsWith('.deb')))
    execFileSync('dpkg-deb', ['--extract', join(archives, name), FOLDER]);
  rmSync(apt, { recursive: true });
  writeFileSync(join(FOLDER, 'fonts.conf'), FONTS);
  writeFileSync(LAUNCHER, LAUNCH_SCRIPT, { mode: 0o755 });
}
