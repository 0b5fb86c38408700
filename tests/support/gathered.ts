import { onTestFinished, vi } from 'vitest';
import { gather } from '../../operator/packs/gather';
import { Memory } from '../../operator/packs/memory';
import { tempFolder } from './computer';

/** A game's pack as the operator's commands see it, without any network. */
export async function gathered(keys, side = 'client') {
  vi.stubEnv('XDG_CACHE_HOME', tempFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  const result = await gather(
    { id: '', name: 'Oak', ...keys },
    { downloads: 'none', isOffline: true, side },
    new Memory(),
  );
  const texts = (isError) => result.findings.filter((one) => Boolean(one.isError) === isError).map(({ text }) => text);
  return {
    ...result,
    paths: result.pack?.files.map(({ path }) => path).sort(),
    errors: texts(true),
    warnings: texts(false),
  };
}
