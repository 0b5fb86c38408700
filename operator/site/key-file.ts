import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { statIfPresent } from '../../core/disk/disk';
import { errorCode } from '../../core/log/error-code';
import { publicKeyOf } from '../../core/feed/signatures';

/** Every Ed25519 private key in PEM begins so. */
const PRIVATE_KEY = /MC4CAQAwBQYDK2VwBCIEI[A-Za-z\d+/]{43}/;
const MAX_KEY_FILE_BYTES = 64 * 1024;

/** Also as UTF-16, which is how PowerShell saves a copy. */
export const keyIn = (bytes: Buffer): string | undefined =>
  PRIVATE_KEY.exec(bytes.toString('latin1').replace(/[\0\s]/g, ''))?.[0];

export const holdsPrivateKey = (file: string): boolean =>
  fs.statSync(file).size <= MAX_KEY_FILE_BYTES && keyIn(fs.readFileSync(file)) !== undefined;

/** Returns the public key. */
export function writeNewKey(file: string): string {
  const { privateKey } = generateKeyPairSync('ed25519');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(file, privateKey.export({ type: 'pkcs8', format: 'pem' }), {
      flag: 'wx',
      mode: 0o600,
      flush: true,
    });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new Error(`${file} already exists, and is left as it is.`) : error;
  }
  return publicKeyOf(privateKey);
}

export function readKey(file: string): KeyObject {
  if (!statIfPresent(file)?.isFile())
    throw new Error(
      `There is no key file ${file}. If it is lost, keys.md in the manual has the steps. "ashgate keygen" makes a first one.`,
    );
  const key = holdsPrivateKey(file) && keyIn(fs.readFileSync(file));
  if (!key) throw new Error(`${file} holds no private key. Give the file that "ashgate keygen" wrote.`);
  return createPrivateKey({ key: Buffer.from(key, 'base64'), format: 'der', type: 'pkcs8' });
}
