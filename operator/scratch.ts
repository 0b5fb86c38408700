import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A folder that is deleted when the command ends. */
export function scratchFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-work-'));
  process.setMaxListeners(0).on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
