import fs from 'node:fs';
import path from 'node:path';

export function filesUnder(folder) {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}

/** The files that hold one of the secrets, as UTF-8 or UTF-16. */
export function filesHolding(folder, secrets) {
  return filesUnder(folder).filter((file) => {
    const bytes = fs.readFileSync(file);
    return secrets.some((secret) => bytes.includes(secret) || bytes.includes(secret, 0, 'utf16le'));
  });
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
    filesUnder(folder).map((file) => [
      path.relative(folder, file).replaceAll(path.sep, '/'),
      fs.readFileSync(file, 'utf8'),
    ]),
  );

/** Wine 8 makes no links, and leaves something that cannot be deleted when asked to. */
export const canLink = !(process.platform === 'win32' && process.env.WINEPREFIX);
