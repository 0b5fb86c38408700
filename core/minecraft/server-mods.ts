// The mods that a Forge server lists in its status, in the three ways that it has had.
import * as v from 'valibot';
import { lenient } from '../parse/json';
import { Fields } from './packets';
import type { Status } from './ping';

interface ListedMod {
  id: string;
  version?: string;
}

const Listing = v.object({
  modinfo: lenient(v.object({ modList: v.array(v.object({ modid: v.string(), version: lenient(v.string()) })) })),
  forgeData: lenient(
    v.object({
      mods: lenient(v.array(v.object({ modId: v.string(), modmarker: lenient(v.string()) }))),
      d: lenient(v.string()),
    }),
  ),
});

/** Since 1.18 the list is bytes, with fifteen bits to a character. Mods that players do not need are marked, and left out here. */
function unpack(packed: string): ListedMod[] {
  const bytes: number[] = [];
  for (let at = 2, bits = 0, held = 0; at < packed.length; at++) {
    held |= (packed.charCodeAt(at) & 0x7fff) << bits;
    for (bits += 15; bits >= 8; bits -= 8, held >>>= 8) bytes.push(held & 0xff);
  }
  const mods: ListedMod[] = [];
  try {
    const [head, fields] = [Buffer.from(bytes), new Fields(Buffer.from(bytes.slice(3)))];
    while (mods.length < head.readUInt16BE(1)) {
      const [flags, id] = [fields.varInt(), String(fields.sized())];
      mods.push({ id, version: flags & 1 ? undefined : String(fields.sized()) });
      for (let channel = 0; channel < flags >>> 1; channel++) void [fields.sized(), fields.sized(), fields.varInt()];
    }
  } catch {
    // A long list is cut off.
  }
  return mods.filter(({ version }) => version);
}

export function modsListedIn(status: Status): ListedMod[] {
  const { modinfo, forgeData } = v.parse(Listing, status);
  return [
    ...(modinfo?.modList.map(({ modid, version }) => ({ id: modid, version })) ?? []),
    ...(forgeData?.mods?.flatMap(({ modId, modmarker = '' }) =>
      /^OHNOES|^SERVER_ONLY/.test(modmarker)
        ? []
        : { id: modId, version: /^\d/.test(modmarker) ? modmarker : undefined },
    ) ?? []),
    ...unpack(forgeData?.d ?? ''),
  ];
}
