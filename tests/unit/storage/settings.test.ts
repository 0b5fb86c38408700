import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Notices } from '../../../electron/log/notices';
import { Settings } from '../../../electron/storage/settings';
import { FakeFile } from '../../support/fakes';

function open(file, backup) {
  const notices = new Notices(() => {});
  return { notices, settings: new Settings({ file, backup, notices, log: () => {}, onChange: () => {} }) };
}

function used() {
  const [file, backup] = [new FakeFile(), new FakeFile()];
  const { settings } = open(file, backup);
  settings.update({ preferences: { memoryMb: 3000 } });
  return { file, backup, data: settings.data };
}

test('a file cut short at any point is restored from the backup', () => {
  fc.assert(
    fc.property(fc.nat(), (cut) => {
      const { file, backup, data } = used();
      file.text = file.text.slice(0, cut % file.text.length);
      const { settings, notices } = open(file, backup);
      expect([settings.data, file.read(), notices.list()]).toEqual([data, data, ['settingsRestored']]);
    }),
  );
});

test('a failed write is told, and made up for', () => {
  const { file, backup } = used();
  const { settings, notices } = open(file, backup);
  file.writable = false;
  settings.update({ chosenServer: 'new' });
  expect([settings.data.chosenServer, notices.list()]).toEqual(['new', ['settingsUnwritable']]);
  file.writable = true;
  settings.flush();
  expect([file.read().chosenServer, notices.list()]).toEqual(['new', []]);
});

test('a file that cannot be read is not written over, and its backup stands in', () => {
  const { file, backup, data } = used();
  const before = file.text;
  vi.spyOn(file, 'read').mockImplementation(() => {
    throw new Error('EBUSY');
  });
  const { settings } = open(file, backup);
  settings.update({ chosenServer: 'new' });
  expect([settings.data.clientToken, file.text]).toEqual([data.clientToken, before]);
});

test('a newer version’s file and backup are left alone', () => {
  const { file, backup } = used();
  file.text = backup.text = '{"format":2}';
  const { settings, notices } = open(file, backup);
  settings.update({ chosenServer: 'new' });
  expect([file.text, backup.text, notices.list()]).toEqual(['{"format":2}', '{"format":2}', ['settingsNewer']]);
});
