import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GameFolder } from '../../../electron/install/game-folder';
import { finishMove } from '../../../electron/install/move-folder';
import { failureIn, tempFolder } from '../../support/computer';
import { withDiskFault } from '../../support/disk-faults';
import { filesUnder, readFiles, writeFiles } from '../../support/files';

const { signal } = new AbortController();
const FILES = { 'saves/My world/level.dat': 'world', 'options.txt': 'keys', 'mods/own.jar': 'mod' };

function setUp({ otherDisk = true } = {}) {
  const [data, disk] = [tempFolder(), tempFolder()];
  writeFiles(path.join(data, 'game'), FILES);
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (otherDisk && from.startsWith(data) && to.startsWith(disk)) throw Object.assign(new Error(), { code: 'EXDEV' });
    rename(from, to);
  });
  onTestFinished(() => void vi.restoreAllMocks());
  return { data, disk, moved: path.join(disk, 'oak'), open: () => new GameFolder(data, 'oak') };
}

test.each([true, false])('a move takes everything along and is remembered; to another disk: %s', async (otherDisk) => {
  const { data, disk, moved, open } = setUp({ otherDisk });
  await open().moveInto(disk, signal);
  expect(await open().open()).toBe(moved);
  expect(readFiles(moved)).toEqual(FILES);
  expect([fs.readdirSync(data), fs.readdirSync(disk)]).toEqual([['game-folder.json'], ['oak']]);
});

test('a move that is killed at any write loses nothing, and leaves one copy', async () => {
  for (let step = 0, wasKilled = true; wasKilled; step++) {
    const { data, disk, open } = setUp();
    wasKilled = await withDiskFault({ step, kind: 'kill' }, () => open().moveInto(disk, signal));
    expect(readFiles(await open().open())).toEqual(FILES);
    expect([data, disk].flatMap(filesUnder).filter((file) => file.endsWith('level.dat'))).toHaveLength(1);
    vi.restoreAllMocks();
  }
});

test('opening the folder during a move to another disk disturbs nothing', async () => {
  const { disk, moved, open } = setUp();
  const [folder, openings] = [open(), []];
  await folder.moveInto(disk, signal, ({ doneFiles }) => doneFiles === 2 && openings.push(folder.open()));
  await Promise.all(openings);
  expect([openings.length > 0, readFiles(moved)]).toEqual([true, FILES]);
});

test('a taken folder and the folder itself are refused', async () => {
  const { data, disk, moved, open } = setUp();
  writeFiles(moved, { 'other.txt': 'other' });
  expect((await failureIn(open().moveInto(disk, signal))).code).toBe('folderTaken');
  expect((await failureIn(open().moveInto(path.join(data, 'game/saves'), signal))).code).toBe('moveIntoItself');
  expect(readFiles(open().path)).toEqual(FILES);
});

test('a disk that is away is named, and found again under another name', async () => {
  const { disk, moved, open } = setUp();
  await open().moveInto(disk, signal);
  const elsewhere = tempFolder();
  fs.renameSync(moved, path.join(elsewhere, 'oak'));
  expect(await failureIn(open().open())).toEqual({ code: 'gameFolderMissing', subject: moved });
  await open().moveInto(elsewhere, signal);
  expect(readFiles(await open().open())).toEqual(FILES);
});

test('with its disk away another place is asked about, and the old folder can be taken up again under any name', async () => {
  const { disk, moved, open } = setUp();
  await open().moveInto(disk, signal);
  const [away, elsewhere] = [path.join(tempFolder(), 'My Minecraft'), tempFolder()];
  fs.renameSync(writeFiles(moved, { 'verified.txt': '' }), away);
  expect([open().questionAbout(away), open().questionAbout(elsewhere)?.kind]).toEqual([undefined, 'startEmpty']);
  await open().moveInto(elsewhere, signal);
  writeFiles(open().path, { 'saves/New/level.dat': 'new' });
  expect(open().questionAbout(away).kind).toBe('takeUp');
  await open().moveInto(away, signal);
  expect([open().path, readFiles(elsewhere)]).toEqual([away, { 'oak/saves/New/level.dat': 'new' }]);
});

test('an original whose copy is missing or cut short is not deleted', async () => {
  const [from, to] = [
    writeFiles(tempFolder(), FILES),
    writeFiles(tempFolder(), { 'options.txt': 'ke', 'mods/own.jar': 'mod' }),
  ];
  await finishMove(from, to);
  expect(Object.keys(readFiles(from)).sort()).toEqual(['options.txt', 'saves/My world/level.dat']);
});
