// The pack rules, said a second time in the simplest way, and random histories to hold the real code to them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { GameInstaller } from '../../electron/install/game-installer';
import { withDiskFault } from '../support/disk-faults';
import { FakeClock } from '../support/fakes';
import { writeFiles } from '../support/files';
import { backupsIn, packFilesIn } from '../support/packs';
import { prepare } from '../support/prepare';
import { hash } from '../support/zip';

const PATHS = [
  'mods/a.jar',
  'mods/A.jar',
  'mods/b.jar',
  'config/x',
  'config/X',
  'config/y',
  'config/y/z',
  'options.txt',
  'keep.cfg',
  'saves/w/level.dat',
];
const ONLY_THE_PLAYERS = ['mods/own.jar', 'saves/mine/level.dat'];

const collide = (a, b) =>
  [
    [a, b],
    [b, a],
  ].some(([one, other]) => `${one}/`.toLowerCase().startsWith(`${other}/`.toLowerCase()));

const Version = fc
  .array(
    fc.record({
      path: fc.constantFrom(...PATHS),
      edition: fc.nat(1),
      isOptional: fc.boolean(),
      algorithm: fc.constantFrom('sha1', 'sha256'),
    }),
    { maxLength: 6 },
  )
  .map((files) => files.filter((file, at) => !files.slice(0, at).some((other) => collide(file.path, other.path))));
const Fault = fc.record({ step: fc.nat(40), kind: fc.constantFrom('kill', 'full') });
const Edit = fc.record({
  path: fc.constantFrom(...PATHS, ...ONLY_THE_PLAYERS),
  deletes: fc.nat(3).map((number) => number === 0),
});

/** Each round: the player edits, the pack may change, attempts are cut short, and one Play gets through. */
export const PackHistory = fc.array(
  fc.record({
    edits: fc.array(Edit, { maxLength: 3 }),
    cutShort: fc.array(fc.tuple(fc.option(Version), Fault), { maxLength: 2 }),
    version: fc.option(Version, { freq: 3 }),
    wantsOptional: fc.boolean(),
  }),
  { minLength: 2, maxLength: 4 },
);

const contentOf = ({ path: file, edition }) => `pack ${file.toLowerCase()} ${edition}`;
const isJar = (file) => file.endsWith('.jar');
const isSeed = (file) => /^(options|keep|saves)/.test(file);

/** What a folder holds after a Play, from what it held and what had been installed. */
function afterPlay({ files: before, installed }, wanted, isSamePlace) {
  const files = { ...before };
  const next = Object.fromEntries(
    wanted.filter((file) => !isSeed(file.path)).map((file) => [file.path, contentOf(file)]),
  );
  for (const file of Object.keys(installed)) if (installed[file] !== next[file]) delete files[file];
  for (const file of wanted) {
    const blocking = Object.keys(files).filter((other) => isSamePlace(other, file.path));
    const stays =
      file.path in files && (isSeed(file.path) || (!isJar(file.path) && installed[file.path] === contentOf(file)));
    if (stays) continue;
    for (const other of blocking) delete files[other];
    files[file.path] = contentOf(file);
  }
  return { files, installed: next };
}

export async function followHistory(history, root) {
  const [folder, packFolder] = [path.join(root, 'game'), path.join(root, 'pack')];
  fs.mkdirSync(folder);
  const ignoresCase = fs.existsSync(path.join(root, 'GAME'));
  const isSamePlace = (a, b) => collide(a, b) && (ignoresCase || a === b || a.toLowerCase() !== b.toLowerCase());
  const tools = { folder, clock: new FakeClock(), signal: new AbortController().signal };
  let state = { files: {}, installed: {} };
  let version = [];
  let pack;
  const precious = new Set();

  const publish = (next) => {
    version = next;
    const files = version.map((file) => ({
      path: file.path,
      hash: hash(contentOf(file), file.algorithm),
      preserve: file.path === 'keep.cfg',
      option:
        file.isOptional && isJar(file.path) ? { keys: [file.path], name: file.path, isDefault: false } : undefined,
    }));
    const manifest = JSON.stringify({ format: 1, files });
    const name = `${hash(manifest, 'sha256')}.json`;
    writeFiles(packFolder, {
      [name]: manifest,
      ...Object.fromEntries(files.map((file, at) => [file.hash, contentOf(version[at])])),
    });
    pack = path.join(packFolder, name);
  };
  publish([]);

  for (const [round, { edits, cutShort, version: last, wantsOptional }] of history.entries()) {
    for (const [at, { path: file, deletes }] of edits.entries()) {
      if (Object.keys(state.files).some((other) => other !== file && isSamePlace(other, file))) continue;
      // Such a file system takes the other spelling for the pack's own file.
      if (
        ignoresCase &&
        !(file in state.files) &&
        PATHS.some((other) => other !== file && other.toLowerCase() === file.toLowerCase())
      )
        continue;
      precious.delete(state.files[file]);
      if (deletes) {
        fs.rmSync(path.join(folder, file.startsWith('saves') ? path.dirname(file) : file), {
          force: true,
          recursive: true,
        });
        delete state.files[file];
      } else {
        fs.rmSync(path.join(folder, file), { force: true, recursive: true });
        precious.add((state.files[file] = `mine ${round} ${at}`));
        writeFiles(folder, { [file]: state.files[file] });
      }
    }
    const choices = Object.fromEntries(PATHS.map((file) => [file, wantsOptional]));
    const wanted = () => version.filter((file) => wantsOptional || !file.isOptional || !isJar(file.path));
    const play = () =>
      GameInstaller.use(tools, (installer) => {
        installer.install = async () => ({});
        return prepare(installer, { game: { id: '', version: '1', pack }, choices });
      });

    // An attempt that was cut short may or may not have reached each file.
    let possible = [state];
    for (const [next, fault] of cutShort) {
      if (next) publish(next);
      await withDiskFault(fault, async () => {
        const { found, failure } = await play();
        const mods = Object.entries(packFilesIn(folder)).filter(
          ([file, content]) => isJar(file) && content.startsWith('pack'),
        );
        const whole = found.pack.files.filter(
          (file) =>
            isJar(file.path) &&
            (!file.option || (wantsOptional && (!failure || mods.some(([name]) => name === file.path)))),
        );
        // Outside the fault's own errors, which are expected.
        if (!isDeepStrictEqual(mods.map(([file]) => file).sort(), whole.map((file) => file.path).sort())) possible = [];
      });
      assert.notEqual(possible.length, 0, 'a game was started on a mix of two packs');
      possible = possible.flatMap((one) => [one, afterPlay(one, wanted(), isSamePlace)]);
    }
    if (last) publish(last);
    assert.deepEqual((await play()).failure, undefined);

    const outcomes = possible.map((one) => afterPlay(one, wanted(), isSamePlace));
    const files = packFilesIn(folder);
    for (const file of [...PATHS, ...ONLY_THE_PLAYERS]) {
      const allowed = outcomes.map((outcome) => outcome.files[file]);
      assert.ok(allowed.includes(files[file]), `round ${round}: ${file} holds ${files[file]}, not one of ${allowed}`);
    }
    const everything = new Set([...Object.values(files), ...backupsIn(folder).map(([, content]) => content)]);
    assert.deepEqual(
      [...precious].filter((content) => !everything.has(content)),
      [],
      'the player lost a file',
    );
    assert.deepEqual(
      Object.keys(files).filter((file) => ![...PATHS, ...ONLY_THE_PLAYERS].includes(file)),
      [],
    );
    state = { files, installed: outcomes[0].installed };
  }
}

export const packRulesHold = (root) =>
  fc.asyncProperty(PackHistory, (history) => {
    const folder = fs.mkdtempSync(path.join(root, 'run-'));
    return followHistory(history, folder).finally(() => fs.rmSync(folder, { recursive: true }));
  });
