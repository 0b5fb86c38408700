import fs from 'node:fs';
import path from 'node:path';
import { cached } from '../system/cache';
import { OutOfReach } from '../system/electron-download';
import { officialElectron, type Runtime, runtimeIn } from '../system/electron-runtime';
import { run } from '../system/processes';
import { TEST_RUNTIME_MARK } from '../system/test-runtime';
import { findMakensis } from './nsis';

const STAND_IN_VERSION = '33.2.1';
/** What @electron/fuses looks for, then the version, number and states of the fuses. */
const FUSES = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08${'0'.repeat(8)}`;

const STAND_IN_SCRIPT = `
!if /FileExists "\${NSISDIR}/Stubs/zlib-amd64-unicode"
  Target amd64-unicode
!endif
OutFile electron.exe
RequestExecutionLevel user
SilentInstall silent
SetCompress off
CRCCheck off
VIProductVersion 0.0.0.0
VIAddVersionKey FileVersion 0
VIAddVersionKey FileDescription "Stand-in"
VIAddVersionKey LegalCopyright ""
Section
  SetOutPath $TEMP
  File /oname=$EXEFILE.started fuses
  MessageBox MB_OK "This is a test build of the installer. It holds no launcher."
SectionEnd`;

/** Has the shape of Electron for Windows, so that the installer can be built and tried. Its program only says that it is none. */
async function makeStandIn(work: string, makensis: string): Promise<string> {
  const folder = path.join(work, 'electron');
  for (const name of ['resources', 'locales']) fs.mkdirSync(path.join(folder, name), { recursive: true });
  fs.writeFileSync(path.join(work, 'fuses'), FUSES);
  fs.writeFileSync(path.join(work, 'stand-in.nsi'), STAND_IN_SCRIPT);
  await run(makensis, ['-V1', 'stand-in.nsi'], { cwd: work });
  fs.renameSync(path.join(work, 'electron.exe'), path.join(folder, 'electron.exe'));
  const files = {
    version: STAND_IN_VERSION,
    'locales/en-US.pak': '',
    [TEST_RUNTIME_MARK]: 'A stand-in for Electron. Not for players.\n',
  };
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  return folder;
}

/** Electron for Windows, on another system. */
export async function ensureWindowsElectron(packageRoot: string, offline: boolean): Promise<Runtime> {
  const official = officialElectron(packageRoot, 'win32', 'x64');
  const download = (): Promise<Runtime | void> =>
    official.download().catch((error: unknown) => {
      if (!(error instanceof OutOfReach)) throw error;
      console.log(error.message);
    });
  const runtime = official.cachedRuntime ?? (offline ? undefined : await download());
  if (runtime) return runtime;
  const makensis = findMakensis();
  const standIn =
    makensis && runtimeIn(await cached('windows-stand-in-1', (work) => makeStandIn(work, makensis)), 'win32');
  if (!standIn) throw new Error('Electron for Windows is not here, and was not downloaded.');
  console.log(
    'Note: Electron for Windows is out of reach. A stand-in takes its place, so these files install but HOLD NO WORKING LAUNCHER.',
  );
  return standIn;
}

/** Never the stand-in, which holds no launcher. */
export async function officialWindowsElectron(packageRoot: string): Promise<Runtime> {
  const official = officialElectron(packageRoot, 'win32', 'x64');
  return official.cachedRuntime ?? official.download();
}
