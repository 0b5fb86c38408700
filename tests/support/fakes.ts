export const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Time that passes only when a test says so. */
export class FakeClock {
  time = 1_700_000_000_000;
  timers = new Set();

  now = () => this.time;
  random = () => 0.5;
  after = (ms, action) => {
    const timer = { at: this.time + ms, action };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  };

  async advance(ms) {
    const end = this.time + ms;
    for (;;) {
      await turn();
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      this.timers.delete(next);
      this.time = Math.max(this.time, next.at);
      next.action();
    }
    this.time = end;
  }
}

/** A keychain with Windows' size limit. When `locked`, it reads as empty, as the Secret Service does. */
export class FakeKeychain {
  entries = new Map();
  mode = 'open';

  async get(name) {
    await this.enter();
    return this.mode === 'locked' ? null : (this.entries.get(name) ?? null);
  }

  async set(name, value) {
    await this.enter();
    if (this.mode === 'locked' || Buffer.byteLength(value) > 2560) throw new Error('refused');
    this.entries.set(name, value);
  }

  async delete(name) {
    await this.enter();
    if (this.mode !== 'locked') this.entries.delete(name);
  }

  async names() {
    await this.enter();
    return [...this.entries.keys()];
  }

  private async enter() {
    if (this.mode === 'broken') throw new Error('no keychain');
  }
}

export class FakeFile {
  text;
  writable = true;

  read() {
    try {
      return this.text === undefined ? undefined : JSON.parse(this.text);
    } catch {
      return null;
    }
  }

  write(data) {
    if (!this.writable) throw new Error('ENOSPC');
    this.text = JSON.stringify(data);
  }

  setAside() {
    this.text = undefined;
  }
}
