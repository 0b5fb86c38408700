import path from 'node:path';
import { KeptDocuments } from '../../electron/game/files/documents';
import { Downloader } from '../../electron/game/files/downloader';
import { Ledger } from '../../electron/game/files/ledger';
import { makeDiskMatch } from '../../electron/game/files/steps';
import { ensureAgent } from '../../electron/game/plan/agent';
import { planGame } from '../../electron/game/plan/plan';
import { sourcesOf } from '../../electron/game/plan/sources';
import { startMirror } from '../stand-ins/mirror';
import { loopbackHttp, running, tempFolder } from './computer';

/** A game folder and a mirror, with the install pipeline between them. */
export async function gameFolder(options = {}) {
  const mirror = await running(startMirror(options));
  const outer = tempFolder();
  const folder = path.join(outer, '测试 mc=1');
  const { signal } = new AbortController();
  const ledger = await Ledger.open(folder);
  const downloader = () =>
    new Downloader({ http: loopbackHttp(), ledger, sourcesOf: (url) => sourcesOf(url, mirror.origin), signal });
  const run = async (request = {}) => {
    const context = { folder, downloader: downloader(), documents: new KeptDocuments(ledger) };
    const plan = await planGame({ version: '1.21.4', ...request }, context);
    await makeDiskMatch(plan, context.downloader);
    return plan;
  };
  return {
    mirror,
    outer,
    folder,
    downloader,
    run,
    at: (file) => path.join(folder, file),
    agent: (later = 0) => ensureAgent(folder, downloader(), Date.now() + later),
    fetched: () => mirror.requests.splice(0).map((request) => path.posix.basename(request.path)),
  };
}
