// What an operator waits for, with mods of the size that real ones have.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensureSystemPackages } from '../../operator/system/system-packages';
import { startSftp } from '../hosts/servers';
import { ashgate, homeOf } from '../support/command';
import { run } from '../support/run';
import { largeCommunity, writeMods } from './community';
import { pairsOf, report, reportRatio, timed } from './measure';

const MOD_BYTES = 1e6;
const HASH_ALL = `for (const entry of fs.readdirSync('.', { recursive: true, withFileTypes: true }))
  if (entry.isFile()) crypto.createHash('sha256').update(fs.readFileSync(path.join(entry.parentPath, entry.name))).digest()`;

async function mustPass(outcome) {
  const { failed, output } = await outcome;
  if (failed) throw new Error(output);
  return output;
}

export async function benchOperator(app, server) {
  await ensureSystemPackages(['openssh-server', 'openssh-client', 'rclone']);
  const { publisher, pack, keys, stop } = await largeCommunity(app, server, MOD_BYTES);
  publisher.write({ ...keys, updates: undefined });
  const check = () => timed(() => mustPass(ashgate(publisher.folder, 'check')));
  reportRatio(
    'A second check, to hashing the files once',
    await pairsOf(7, check, () => timed(() => run(process.execPath, ['-e', HASH_ALL], { cwd: pack }))),
    'ms',
  );

  const [own, copy] = ['ssh-', 'copy-'].map((name) => fs.mkdtempSync(path.join(app.folder, name)));
  const sftp = await startSftp({ folder: publisher.site, home: homeOf(publisher.folder), own });
  const remote = `:sftp,host=127.0.0.1,port=${sftp.port},user=${os.userInfo().username},key_file=${sftp.userKey}:${copy}`;
  let output;
  const release = () => {
    writeMods(pack, 1, MOD_BYTES);
    return timed(
      async () =>
        (output = await mustPass(
          publisher.run('release', { ...keys, updates: { upload: sftp.upload } }, ...sftp.flags),
        )),
    );
  };
  // Its first copy is made here, because it would take minutes.
  fs.cpSync(pack, copy, { recursive: true, preserveTimestamps: true });
  reportRatio(
    'A release of one mod, to rclone over SFTP',
    await pairsOf(5, release, () => timed(() => run('rclone', ['sync', pack, remote]))),
    'ms',
  );
  report(
    '  what it sends',
    /\d+ new files?/.exec(output)[0],
    'the mod, the list of files, its .mrpack and the feed before',
  );
  await Promise.all([sftp.stop(), stop()]);
}
