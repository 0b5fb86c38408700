import { Failed } from '../../shared/failure';
import type { ProfileChoice, SignInStep } from '../../shared/view';
import { untilAborted } from '../../core/async/waiting';
import type { AccountService } from './account-service';
import type { NewSignIn } from './provider';

/** What a way of signing in may ask of the player. */
export interface SignInPrompts {
  signal: AbortSignal;
  show(step: SignInStep): void;
  /** Resolves to the id of the chosen profile. */
  choose(profiles: ProfileChoice[]): Promise<string>;
}

export type SignInMethod = (prompts: SignInPrompts) => Promise<NewSignIn>;

/** The sign-in in progress. Nothing is saved until a method has ended with a token that is bound to a profile. */
export class SignInFlow {
  step: SignInStep = { step: 'idle' };
  private onChosen: ((id: string) => void) | undefined;

  constructor(
    private readonly accounts: AccountService,
    private readonly onChange: () => void,
  ) {}

  async run(method: SignInMethod, remember: boolean, signal: AbortSignal): Promise<void> {
    let running = true;
    const show = (step: SignInStep): void => {
      if (running) this.show(step);
    };
    const choose = async (profiles: ProfileChoice[]): Promise<string> => {
      show({ step: 'chooseProfile', profiles });
      return untilAborted(signal, new Promise<string>((resolve) => (this.onChosen = resolve)));
    };

    show({ step: 'working' });
    try {
      await this.accounts.adopt(await untilAborted(signal, method({ signal, show, choose })), remember);
    } finally {
      running = false;
      this.show({ step: 'idle' });
    }
  }

  chooseProfile(id: string): void {
    if (this.step.step !== 'chooseProfile' || !this.step.profiles.some((profile) => profile.id === id)) {
      throw new Failed('notOffered');
    }
    this.show({ step: 'working' });
    this.onChosen?.(id);
  }

  /** Heads arrive after the chooser is already on screen. */
  showHead(id: string, skin: string | undefined): void {
    if (this.step.step !== 'chooseProfile') return;
    const profiles = this.step.profiles.map((profile) => (profile.id === id ? { ...profile, skin } : profile));
    this.show({ step: 'chooseProfile', profiles });
  }

  private show(step: SignInStep): void {
    this.step = step;
    this.onChange();
  }
}
