import * as v from 'valibot';
import type { Log } from '../log/log';
import type { Notices } from '../log/notices';
import { SETTINGS_FORMAT, SettingsData, Versioned } from './records';

export interface JsonFile {
  /** `undefined` when there is no file, `null` when it is not JSON. Throws when it cannot be read at all. */
  read(): unknown;
  write(data: SettingsData): void;
  /** Keeps a damaged file under another name. */
  setAside(): void;
}

type Loaded = SettingsData | 'absent' | 'damaged' | 'unreadable' | 'newer';

function load(file: JsonFile): Loaded {
  let content: unknown;
  try {
    content = file.read();
  } catch {
    return 'unreadable';
  }
  if (content === undefined) return 'absent';
  if (v.is(Versioned, content) && content.format > SETTINGS_FORMAT) return 'newer';
  const parsed = v.safeParse(SettingsData, content);
  return parsed.success ? parsed.output : 'damaged';
}

function firstRunData(): SettingsData {
  return {
    format: SETTINGS_FORMAT,
    clientToken: crypto.randomUUID(),
    accounts: [],
    entriesToDelete: [],
    servers: [],
    preferences: {},
  };
}

interface Dependencies {
  file: JsonFile;
  backup: JsonFile;
  notices: Notices;
  log: Log;
  onChange(): void;
}

/** Everything stored that is not a secret. Memory is the truth; the file follows whenever it can be written. */
export class Settings {
  private current: SettingsData;
  private mayWrite = true;
  private unsaved = false;
  /** The file could not be read and its backup stands in, so it may be written once it proves to be ours. */
  private awaitsReread = false;

  constructor(private readonly deps: Dependencies) {
    const main = load(deps.file);
    if (typeof main === 'object') {
      this.current = main;
      return;
    }

    const backup = main === 'newer' ? main : load(deps.backup);
    this.current = typeof backup === 'object' ? backup : firstRunData();
    if (main === 'damaged') {
      this.mayWrite = this.attempt('set config.json aside', () => deps.file.setAside());
      deps.notices.raise(typeof backup === 'object' ? 'settingsRestored' : 'settingsReset');
    }
    // What could not be read or understood is never written over.
    if (backup === 'newer' || main === 'unreadable') this.mayWrite = false;
    this.awaitsReread = main === 'unreadable' && typeof backup === 'object';
    if (!this.mayWrite) deps.notices.raise(backup === 'newer' ? 'settingsNewer' : 'settingsUnwritable');
    this.unsaved = true;
    this.flush();
  }

  get data(): Readonly<SettingsData> {
    return this.current;
  }

  update(changes: Partial<SettingsData>): void {
    const next = { ...this.current, ...changes };
    this.unsaved ||= JSON.stringify(next) !== JSON.stringify(this.current);
    this.current = next;
    this.flush();
    this.deps.onChange();
  }

  flush(): void {
    if (this.awaitsReread && typeof load(this.deps.file) === 'object')
      [this.awaitsReread, this.mayWrite] = [false, true];
    if (!this.unsaved || !this.mayWrite) return;
    this.unsaved = !this.attempt('write config.json', () => this.deps.file.write(this.current));
    if (this.unsaved) return this.deps.notices.raise('settingsUnwritable');
    this.deps.notices.clear('settingsUnwritable');
    this.attempt('write the settings backup', () => this.deps.backup.write(this.current));
  }

  private attempt(what: string, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.deps.log(`Could not ${what}`, error);
      return false;
    }
  }
}
