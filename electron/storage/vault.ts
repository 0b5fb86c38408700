import * as v from 'valibot';
import { Failed } from '../../shared/failure';
import type { Clock } from '../../core/async/clock';
import { within } from '../../core/async/waiting';
import type { Log } from '../log/log';
import { parseJson } from '../../core/parse/json';
import type { Keychain } from './keychain';
import { KEYCHAIN_FORMAT, SavedSignIn, Versioned } from './records';

/** Windows holds 2,560 bytes per entry. Entries are kept to ASCII, so a character is a byte. */
export const MAX_ENTRY_BYTES = 2560;
const WAIT_MS = 5000;
const PROBE = 'probe';

const SLOTS = ['a', 'b'] as const;
type Slot = (typeof SLOTS)[number];
const SplitHead = v.object({ slot: v.picklist(SLOTS), parts: v.pipe(v.number(), v.maxValue(1000)) });

const partName = (entry: string, slot: Slot, index: number): string => `${entry}/${slot}${index}`;

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Sign-ins in the keychain. A long one is split over the parts of one slot, and its head entry names that slot.
 * A write fills the other slot and then replaces the head, so a crash leaves the old value or the new one.
 */
export class Vault {
  // One call at a time: a write that lands late cannot overtake a newer one, and a hung keychain holds one thread.
  private queue: Promise<unknown> = Promise.resolve();
  private pendingCalls = 0;

  constructor(
    private readonly keychain: Keychain,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  get isBusy(): boolean {
    return this.pendingCalls > 0;
  }

  /** Resolves when every call made so far has ended. */
  async idle(): Promise<void> {
    await this.queue;
  }

  /**
   * `undefined` only when the keychain is open and holds no usable sign-in.
   * With `onSlow` there is no time-out: the player may be typing the keychain's password.
   */
  read(entry: string, onSlow?: () => void): Promise<SavedSignIn | undefined> {
    return this.enqueue(() => this.readWhole(entry), onSlow);
  }

  write(entry: string, saved: SavedSignIn): Promise<void> {
    const text = asciiJson({ format: KEYCHAIN_FORMAT, ...saved });
    return this.enqueue(async () => {
      const oldSlot = parseJson(SplitHead, await this.readHead(entry))?.slot;
      let head = text;
      if (text.length > MAX_ENTRY_BYTES) {
        const slot = oldSlot === 'a' ? 'b' : 'a';
        const parts = Math.ceil(text.length / MAX_ENTRY_BYTES);
        for (let index = 0; index < parts; index++) {
          const part = text.slice(index * MAX_ENTRY_BYTES, (index + 1) * MAX_ENTRY_BYTES);
          await this.keychain.set(partName(entry, slot, index), part);
        }
        head = JSON.stringify({ format: KEYCHAIN_FORMAT, slot, parts });
      }
      await this.keychain.set(entry, head);
      if (oldSlot) await this.deleteSlot(entry, oldSlot).catch(() => this.log('Old keychain parts were left behind'));
    });
  }

  delete(entry: string, unless?: (saved: SavedSignIn) => boolean): Promise<void> {
    return this.enqueue(async () => {
      const saved = await this.readWhole(entry);
      if (saved && unless?.(saved)) return;
      await this.requireUnlocked();
      await this.keychain.delete(entry);
      for (const slot of SLOTS) await this.deleteSlot(entry, slot);
    });
  }

  /** A short secret that is no sign-in. A `/` in its name keeps it out of the list of entries. */
  readText(name: string): Promise<string | null> {
    return this.enqueue(() => this.keychain.get(name));
  }

  writeText(name: string, text: string): Promise<void> {
    return this.enqueue(() => (text ? this.keychain.set(name, text) : this.keychain.delete(name)));
  }

  entriesStartingWith(prefix: string): Promise<string[]> {
    return this.enqueue(async () => {
      await this.requireUnlocked();
      return (await this.keychain.names()).filter((name) => name.startsWith(prefix) && !name.includes('/'));
    });
  }

  private async readWhole(entry: string): Promise<SavedSignIn | undefined> {
    const head = await this.readHead(entry);
    const split = parseJson(SplitHead, head);
    let text = split ? '' : head;
    for (let index = 0; split && index < split.parts; index++)
      text += await this.readSurely(partName(entry, split.slot, index));
    return parseJson(SavedSignIn, text);
  }

  /** "Not there" counts only when it is said again by a keychain known to be open. */
  private async readSurely(name: string): Promise<string> {
    return (await this.keychain.get(name)) ?? (await this.requireUnlocked().then(() => this.keychain.get(name))) ?? '';
  }

  private async readHead(entry: string): Promise<string> {
    const head = await this.readSurely(entry);
    if ((parseJson(Versioned, head)?.format ?? 0) > KEYCHAIN_FORMAT) throw new Failed('newerData');
    return head;
  }

  /** A locked Secret Service reads as empty and crashes keytar's listing. Only a write tells that it is open. */
  private async requireUnlocked(): Promise<void> {
    await this.keychain.set(PROBE, PROBE);
    await this.keychain.delete(PROBE);
  }

  private async deleteSlot(entry: string, slot: Slot): Promise<void> {
    let count = 0;
    while ((await this.keychain.get(partName(entry, slot, count))) !== null) count++;
    // Last first, so that what an interruption leaves can still be found by counting.
    while (count-- > 0) await this.keychain.delete(partName(entry, slot, count));
  }

  private enqueue<T>(operation: () => Promise<T>, onSlow?: () => void): Promise<T> {
    this.pendingCalls++;
    const result = this.queue
      .then(operation)
      .catch((error: unknown) => {
        this.log('A keychain call failed', error);
        throw error instanceof Failed ? error : new Failed('keychainUnavailable');
      })
      .finally(() => this.pendingCalls--);
    this.queue = result.catch(() => {});
    if (onSlow) return result.finally(this.clock.after(WAIT_MS, onSlow));
    return within(this.clock, WAIT_MS, result, () => {
      throw new Failed('keychainUnavailable');
    });
  }
}
