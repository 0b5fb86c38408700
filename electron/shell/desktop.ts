import { writeFile } from 'node:fs/promises';
import { homedir, release } from 'node:os';
import path from 'node:path';
import { app, clipboard, dialog, shell } from 'electron';
import { parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import type { Desktop } from '../app/handlers';

export const desktop: Desktop = {
  description: () => `${process.platform} ${release()} ${process.arch}, Electron ${process.versions.electron}`,

  openLink(url) {
    const link = parseWebUrl(url);
    if (!link) throw new Failed('badAddress');
    // Every screen that opens the browser by itself also shows the link, for when there is none.
    shell.openExternal(link.href).catch(() => {});
  },

  async openFolder(folder) {
    const error = await shell.openPath(folder);
    if (error) throw new Failed('diskError', { subject: folder, detail: error });
  },

  copyText: async (text) => clipboard.writeText(text),

  async saveText(name, text) {
    const { filePath } = await dialog.showSaveDialog({ defaultPath: path.join(app.getPath('desktop'), name) });
    if (filePath)
      await writeFile(filePath, text).catch(() => Promise.reject(new Failed('diskError', { subject: filePath })));
    return Boolean(filePath);
  },

  pickFile: async () =>
    (await dialog.showOpenDialog({ properties: ['openFile', 'treatPackageAsDirectory'] })).filePaths[0],

  pickFolder: async () =>
    (await dialog.showOpenDialog({ properties: ['openDirectory', 'createDirectory'] })).filePaths[0],
};

/** The official launcher's folder. */
export function minecraftFolder(): string {
  if (process.platform === 'linux') return path.join(homedir(), '.minecraft');
  return path.join(app.getPath('appData'), process.platform === 'darwin' ? 'minecraft' : '.minecraft');
}
