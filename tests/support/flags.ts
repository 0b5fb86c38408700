import { sandboxFlags } from '../../operator/system/electron-runtime';

/** No default address can lead outside the machine, by name or through a proxy. */
export const CONTAINED = [
  ...sandboxFlags,
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];
