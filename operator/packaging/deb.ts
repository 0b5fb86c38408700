import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { systemName } from '../../core/community/schema';
import manifest from '../../package.json';
import { artifactStem, type Build } from './builder-config';
import { LINUX_ICON_SIZES, linuxIcon } from './icons';
import type { Target } from './stage';

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=<%= desktopName %>
Comment=<%= desktopComment %>
Exec=<%= name %>
Icon=<%= name %>
StartupWMClass=<%= name %>
Categories=Game;
`;

const desktopText = (text: string): string => text.replaceAll('\\', '\\\\');

/** Packs the folder that electron-builder made for the zip. */
export async function buildDeb(build: Build, { arch }: Target): Promise<void> {
  const { home, community, runtime, stage } = build;
  const makeDeb = createRequire(path.join(home.root, 'package.json'))('electron-installer-debian') as (
    options: object,
  ) => Promise<unknown>;
  const name = systemName(community);
  const out = path.join(stage, 'out');
  const src = path.join(out, arch === 'x64' ? 'linux-unpacked' : `linux-${arch}-unpacked`);
  // electron-installer-debian reads both of these.
  fs.copyFileSync(path.join(src, 'resources', 'LICENSES.md'), path.join(src, 'LICENSE'));
  fs.writeFileSync(path.join(src, 'version'), runtime.version);

  const desktopTemplate = path.join(stage, 'desktop-entry.ejs');
  fs.writeFileSync(desktopTemplate, DESKTOP_ENTRY);

  await makeDeb({
    src,
    dest: out,
    rename: (folder: string) => path.join(folder, `${artifactStem(build)}-${manifest.version}-linux-${arch}.deb`),
    name,
    bin: name,
    arch: arch === 'x64' ? 'amd64' : arch,
    // Each build counts as an upgrade, also when only community.json has changed.
    revision: new Date().toISOString().replace(/\D/g, '').slice(0, 14),
    section: 'games',
    maintainer: 'Ashgate',
    description: `${community.name} launcher`,
    productDescription: 'Signs players in and starts Minecraft: Java Edition.',
    // The game runs xrandr, up to version 1.12.2.
    depends: ['libsecret-1-0', 'x11-xserver-utils', 'libasound2t64 | libasound2'],
    recommends: ['gnome-keyring | kwalletmanager | keepassxc'],
    icon: Object.fromEntries(
      LINUX_ICON_SIZES.map((size) => [`${size}x${size}`, linuxIcon(path.join(stage, 'icons'), size)]),
    ),
    desktopTemplate,
    desktopName: desktopText(community.name),
    desktopComment: desktopText(community.tagline ?? 'Minecraft launcher'),
    compression: 'gzip',
  });
}
