import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { storeFile } from '../../../electron/storage/store-file';
import { tempFolder } from '../../support/computer';

// Before the import, because the store takes hold of the function when it loads.
const rename = await vi.hoisted(async () => vi.spyOn((await import('node:fs')).default, 'renameSync'));

test('a rename that a virus scanner blocks is retried', () => {
  const folder = tempFolder();
  const file = storeFile(folder, 'config');
  file.write({ format: 1, clientToken: 'old' });
  const refuse = () => {
    throw Object.assign(new Error('held'), { code: 'EPERM' });
  };
  rename.mockClear().mockImplementationOnce(refuse).mockImplementationOnce(refuse);

  file.write({ format: 1, clientToken: 'new' });
  expect(rename).toHaveBeenCalledTimes(3);
  expect(file.read()).toEqual({ format: 1, clientToken: 'new' });
  expect(fs.readdirSync(folder)).toEqual(['config.json']);
});
