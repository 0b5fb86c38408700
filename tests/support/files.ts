import fs from 'node:fs';
import path from 'node:path';

export function filesUnder(folder) {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}

/** The app may be tidying up meanwhile. A file that it has renamed must still be seen, so the folder is listed again. */
export function readEach(folder, use, tries = 10) {
  try {
    return filesUnder(folder).map((file) => use(file, fs.readFileSync(file)));
  } catch (error) {
    if (error.code !== 'ENOENT' || tries === 1) throw error;
    return readEach(folder, use, tries - 1);
  }
}

/** The files that hold one of the secrets, as UTF-8 or UTF-16. */
export function filesHolding(folder, secrets) {
  const holdsOne = (bytes) => secrets.some((secret) => bytes.includes(secret) || bytes.includes(secret, 0, 'utf16le'));
  return readEach(folder, (file, bytes) => (holdsOne(bytes) ? [file] : [])).flat();
}

/** Each retry lists the folder again, which `rmSync` does not: a process that is just ending may still add a file. */
export const removeFolder = (folder) => fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const readFiles = (folder) =>
  Object.fromEntries(
    readEach(folder, (file, bytes) => [path.relative(folder, file).replaceAll(path.sep, '/'), String(bytes)]),
  );

/** Wine 8 makes no links, and leaves something that cannot be deleted when asked to. */
export const canLink = !(process.platform === 'win32' && process.env.WINEPREFIX);
