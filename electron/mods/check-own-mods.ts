import path from 'node:path';
import { readIfPresent, writeWhole } from '../../core/disk/disk';
import { hashOf } from '../../core/disk/wanted-file';
import { isMod, STORE_FOLDER } from '../../core/packs/paths';
import { readRecord, type Release } from '../../core/packs/record';
import { Failed } from '../../shared/failure';
import type { Culprit } from '../../shared/view';
import { InstalledMods } from './installed-mods';
import { ownMods } from './own-mods';

export class OwnModFault extends Failed {
  constructor(readonly culprit: Culprit) {
    super('ownModFault');
  }
}

/** Stops at a certain fault among the player's own mods. A set that passed, or that they chose to try, is not checked again. */
export async function requireOwnModsFit(folder: string, release: Release, isOverruled = false): Promise<void> {
  const own = release.loader ? ownMods(folder) : [];
  if (own.length === 0) return;
  const [mods, record] = [new InstalledMods(folder), readRecord(folder)];
  const note = path.join(folder, STORE_FOLDER, 'checked-mods.txt');
  const state = hashOf(
    JSON.stringify([
      release,
      record?.found.signature,
      record?.claims.flatMap((claim) => (isMod(claim.path) ? claim.path : [])),
      own.map((file) => mods.stampOf(file)),
    ]),
  );
  if ((await readIfPresent(note)) === state) return;
  const faults = isOverruled ? [] : await mods.faultsOf(await mods.all(), release);
  const fault = faults.find(({ owner, finding }) => owner === 'own' && finding?.isCertain);
  if (fault) throw new OwnModFault(fault);
  await writeWhole(note, state);
}
