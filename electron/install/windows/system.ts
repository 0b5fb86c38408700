import { execFile } from 'node:child_process';
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { Failed } from '../../../shared/failure';
import { lazy } from '../../../core/async/lazy';
import { UTF8_CODE_PAGE } from '../../../core/parse/code-pages';

/** By its full path, so that no program of that name in another folder runs instead. */
export async function runSystemTool(name: string, args: string[]): Promise<string> {
  const tool = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', `${name}.exe`);
  return (await promisify(execFile)(tool, args, { windowsHide: true, timeout: 20_000 })).stdout;
}

/** The one in which Java reads its command line. Zero where it cannot be found out, which holds only ASCII. */
export const systemCodePage = lazy(async (): Promise<number> => {
  if (process.platform !== 'win32') return UTF8_CODE_PAGE;
  const answer = await runSystemTool('reg', [
    'query',
    'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage',
    '/v',
    'ACP',
  ]).catch(() => '');
  return Number(/REG_SZ\s+(\d+)/.exec(answer)?.[1] ?? 0);
});

const [SYSTEM, ADMINISTRATORS] = ['*S-1-5-18', '*S-1-5-32-544'];

/**
 * A new folder that only this user can write to, in a place that all users share. Its name is random, so nobody can
 * have made it beforehand, and it must still be empty once the others' rights are gone.
 */
export async function makePrivateFolder(parent: string, run = runSystemTool): Promise<string> {
  const folder = fs.mkdtempSync(path.join(parent, 'ashgate-'));
  const user = [process.env.USERDOMAIN, os.userInfo().username].filter(Boolean).join('\\');
  try {
    await run('icacls', [
      folder,
      '/inheritance:r',
      '/grant:r',
      ...[user, SYSTEM, ADMINISTRATORS].map((who) => `${who}:(OI)(CI)F`),
    ]);
    if (fs.readdirSync(folder).length > 0) throw new Failed('folderTaken', { subject: folder });
    return folder;
  } catch (error) {
    await fsp.rmdir(folder).catch(() => {});
    throw error;
  }
}
