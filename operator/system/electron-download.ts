// Electron's official zip, from GitHub or ELECTRON_MIRROR.
import path from 'node:path';
import { errorCode } from '../../core/log/error-code';
import { Progress } from '../report';
import { cacheFolder } from './cache';
import { messageOf } from './processes';
import { unzipProgram } from './unzip';

const SILENCE_MS = 30_000;

export interface ElectronRelease {
  version: string;
  platform: string;
  arch: string;
  checksums: Record<string, string>;
}

/** The host gave nothing at all. Only then may something else stand in: any other fault is cured by trying again. */
export class OutOfReach extends Error {}

function explain(error: unknown, hasBegun: boolean): Error {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  if (['ENOSPC', 'EDQUOT'].includes(errorCode(error) ?? ''))
    return new Error(`The disk is full. Electron needs about 500 MB in ${cacheFolder()}. Make room, then try again.`);
  if (error instanceof Error && 'path' in error)
    return new Error(`Electron could not be saved (${error.message}). Correct that, then try again.`);
  if (/checksum/i.test(messageOf(error)))
    return new Error(
      'What was downloaded is not the official Electron: its checksum is wrong. Try again, or set ELECTRON_MIRROR to another mirror.',
    );
  if (hasBegun) return new Error(`The download of Electron was cut off (${messageOf(cause)}). Try again.`);
  return new OutOfReach(
    `Electron could not be downloaded (${messageOf(cause)}). Check the connection, or set ELECTRON_MIRROR or ELECTRON_GET_USE_PROXY.`,
  );
}

/** Everything is written under `work`, so a failure leaves nothing in the way of the next try. */
export async function downloadElectron(release: ElectronRelease, work: string): Promise<string> {
  const { downloadArtifact, ElectronDownloadCacheMode } = await import('@electron/get');
  const progress = new Progress(`Downloading Electron ${release.version}`);
  const controller = new AbortController();
  const silence = setTimeout(() => controller.abort(new Error(`no answer for ${SILENCE_MS / 1000} s`)), SILENCE_MS);
  let hasBegun = false;
  const getProgressCallback = ({ transferred, total }: { transferred: number; total: number | null }): void => {
    hasBegun = true;
    silence.refresh();
    progress.show(transferred, total ?? undefined);
  };
  try {
    const zip = await downloadArtifact({
      ...release,
      artifactName: 'electron',
      tempDirectory: work,
      cacheMode: ElectronDownloadCacheMode.ReadOnly,
      downloadOptions: { quiet: true, getProgressCallback, signal: controller.signal },
    }).finally(() => progress.end());
    console.log('Unpacking Electron…');
    await unzipProgram(zip, path.join(work, 'electron'));
    return path.join(work, 'electron');
  } catch (error) {
    throw explain(error, hasBegun);
  } finally {
    clearTimeout(silence);
  }
}
