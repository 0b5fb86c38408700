// A laptop with two graphics cards gives Java the slow one unless it is told otherwise.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, writeWhole } from '../../../core/disk/disk';
import { runSystemTool } from '../../install/windows/system';

const [NVIDIA, INTEL] = ['0x10de', '0x8086'];
const NVIDIA_OFFLOAD = {
  __NV_PRIME_RENDER_OFFLOAD: '1',
  __GLX_VENDOR_LIBRARY_NAME: 'nvidia',
  __VK_LAYER_NV_optimus: 'NVIDIA_only',
};

/** Linux. Nothing where the screen's own card is the fast one, or the player has set a variable themselves. */
export function offloadVariables(env: NodeJS.ProcessEnv, root = '/'): NodeJS.ProcessEnv {
  const drm = path.join(root, 'sys/class/drm');
  const names = fs.existsSync(drm) ? fs.readdirSync(drm) : [];
  const factOf = (card: string, fact: string): string => {
    const file = path.join(drm, card, 'device', fact);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : '';
  };
  const cards = names.filter((name) => /^card\d+$/.test(name) && factOf(name, 'vendor'));
  const usual = cards.find((card) => factOf(card, 'boot_vga') === '1');
  const [own, other] = [usual, cards.find((card) => card !== usual)].map((card) => card && factOf(card, 'vendor'));
  if (
    cards.length !== 2 ||
    !own ||
    own === NVIDIA ||
    ['DRI_PRIME', ...Object.keys(NVIDIA_OFFLOAD)].some((name) => env[name])
  )
    return {};
  if (other === NVIDIA && fs.existsSync(path.join(root, 'proc/driver/nvidia'))) return NVIDIA_OFFLOAD;
  // On a desktop the second card is usually the processor's, and the slow one.
  const isLaptop = names.some((name) => name.startsWith(`${usual}-eDP`) || name.startsWith(`${usual}-LVDS`));
  return isLaptop && (other !== INTEL || own === INTEL) ? { DRI_PRIME: '1' } : {};
}

const KEY = 'HKCU\\Software\\Microsoft\\DirectX\\UserGpuPreferences';
const FAST = 'GpuPreference=2;';

/** Windows. A note beside the runtime says whose the setting is, so that the registry is asked once and only ours is taken back. */
export async function preferFastCard(java: string, isOn: boolean, run = runSystemTool): Promise<void> {
  const note = `${path.resolve(java, '../..')}.graphics`;
  const noted = await readIfPresent(note);
  if (isOn === Boolean(noted)) return;
  const present = await run('reg', ['query', KEY, '/v', java]).catch(() => '');
  if (isOn) {
    if (!present) await run('reg', ['add', KEY, '/v', java, '/t', 'REG_SZ', '/d', FAST, '/f']);
    return writeWhole(note, present ? 'theirs' : 'ours');
  }
  if (noted === 'ours' && present.includes(FAST)) await run('reg', ['delete', KEY, '/v', java, '/f']);
  fs.rmSync(note);
}
