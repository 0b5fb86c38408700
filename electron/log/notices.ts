import type { NoticeCode } from '../../shared/view';

/** Things the player should know that belong to no single action. */
export class Notices {
  private readonly codes = new Set<NoticeCode>();

  constructor(private readonly onChange: () => void) {}

  list(): NoticeCode[] {
    return [...this.codes];
  }

  raise(code: NoticeCode): void {
    this.codes.add(code);
    this.onChange();
  }

  set(code: NoticeCode, isRaised: boolean): void {
    if (isRaised) this.raise(code);
    else this.clear(code);
  }

  clear(...codes: string[]): void {
    const cleared = this.list().filter((code) => codes.includes(code) && this.codes.delete(code));
    if (cleared.length > 0) this.onChange();
  }
}
