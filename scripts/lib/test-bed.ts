import {
  ensureSystemPackages,
  HEADLESS_PACKAGES,
  KEYRING_PACKAGES,
  PACKAGING_PACKAGES,
  WINDOW_PACKAGES,
} from '../../operator/system/system-packages';
import { bundle } from './bundle';
import { startVirtualDisplay } from './desktop';
import { linkElectron } from './linked-electron';

/** Installs and builds what the tests and the benchmark need, and returns the environment to run them in. */
export async function prepareTestBed(): Promise<NodeJS.ProcessEnv> {
  await ensureSystemPackages([...WINDOW_PACKAGES, ...KEYRING_PACKAGES, ...HEADLESS_PACKAGES, ...PACKAGING_PACKAGES]);
  await linkElectron();
  const env = { ...(await startVirtualDisplay()) };
  await bundle();
  return env;
}
