import { createBuilder } from 'vite';

/** `release` leaves out the hooks that only tests and hot reload use. */
export async function bundle(mode: 'production' | 'release' = 'production', outDir = 'dist'): Promise<void> {
  console.log('Building…');
  process.env.ASHGATE_OUT_DIR = outDir;
  const builder = await createBuilder({ mode, logLevel: 'warn' });
  await builder.buildApp();
}
