import { hostOf } from '../../../shared/address';
import type { PasswordInput } from '../../../shared/commands';
import { Failed, failureOf } from '../../../shared/failure';
import { isAccepted, type NewSignIn } from '../../accounts/provider';
import type { SignInPrompts } from '../../accounts/sign-in-flow';
import type { Clock } from '../../../core/async/clock';
import type { Http } from '../../../core/net/http';
import type { Api } from '../../../core/yggdrasil/api';
import type { Profile } from '../../profiles/profile';
import type { Account } from '../../storage/records';
import { YggdrasilClient } from './client';
import { grantFrom } from './provider';

const LOCKOUT_MS = 10_000;

interface Attempt extends PasswordInput {
  loginName: string;
  clientToken: string;
  /** Where to make a character, for an account that has none. */
  homepage?: string;
  tokenPage?: string;
}

/** The two calls that carry a password. Neither is ever retried, and a rate limit pauses both. */
export class PasswordCalls {
  private readonly lockouts = new Map<string, number>();
  /** Servers that have answered that they take no passwords. */
  private readonly switchedOff = new Set<string>();

  constructor(
    private readonly http: Http,
    private readonly clock: Clock,
    private readonly onChange: () => void,
  ) {}

  lockedUntil(root: string): number | undefined {
    return this.lockouts.get(root);
  }

  isSwitchedOff(root: string): boolean {
    return this.switchedOff.has(root);
  }

  async signIn(api: Api, attempt: Attempt, prompts: SignInPrompts): Promise<NewSignIn> {
    const client = new YggdrasilClient(this.http, api, prompts.signal);
    const { loginName, clientToken, homepage, tokenPage } = attempt;
    const reply = await this.guarded(api, attempt, (password) =>
      client.authenticate({ username: loginName, password }, clientToken),
    ).catch((error: unknown) => {
      const failure = failureOf(error);
      const mayNeedToken = failure.code === 'wrongPassword' && tokenPage;
      throw mayNeedToken ? Failed.from({ ...failure, advice: 'minecraftToken', link: tokenPage }) : error;
    });
    const account = { provider: 'yggdrasil', root: api.root, layout: api.layout, loginName } as const;
    if (reply.selectedProfile) return { ...account, ...grantFrom(reply, reply.selectedProfile, { clientToken }) };

    const profiles = (reply.availableProfiles ?? []).filter((profile): profile is Profile => profile !== undefined);
    const named = profiles.find(({ name }) => name.toLowerCase() === loginName.toLowerCase());
    const chosenId = named?.id ?? (profiles.length > 1 ? await prompts.choose(profiles) : profiles[0]?.id);
    const profile = profiles.find(({ id }) => id === chosenId);
    if (!profile) throw new Failed('noProfile', { host: hostOf(api.root), link: homepage });

    const { secret: unbound } = grantFrom(reply, profile, { clientToken });
    const bound = await client.refresh(unbound, profile);
    if (bound.selectedProfile?.id !== profile.id) throw new Failed('wrongProfile', { host: hostOf(api.root) });
    const grant = grantFrom(bound, profile, unbound);
    // Blessing Skin can issue a token that it then refuses. Play would ask for the password again, for ever.
    if (!(await isAccepted(client.validate(grant.secret)).catch(() => true))) throw new Failed('newTokenRefused');
    return { ...account, ...grant };
  }

  signOutEverywhere(account: Account, input: PasswordInput, signal: AbortSignal): Promise<void> {
    const client = new YggdrasilClient(this.http, account, signal);
    return this.guarded(account, input, (password) => client.signOut({ username: account.loginName, password }));
  }

  private async guarded<T>(
    { root }: Api,
    { password, code }: PasswordInput,
    call: (password: string) => Promise<T>,
  ): Promise<T> {
    if (this.clock.now() < (this.lockouts.get(root) ?? 0)) throw new Failed('tooManyAttempts', { host: hostOf(root) });
    const digits = code?.normalize('NFKC').replace(/\s/g, '');
    try {
      // Ely.by takes its two-factor code as a suffix of the password.
      return await call(digits ? `${password}:${digits}` : password);
    } catch (error) {
      const failure = failureOf(error);
      if (failure.code === 'passwordSignInOff') this.switchedOff.add(root);
      if (failure.code === 'tooManyAttempts' || failure.code === 'serverBusy') {
        this.lockouts.set(root, this.clock.now() + (failure.retryAfterMs ?? LOCKOUT_MS));
      }
      this.onChange();
      throw failure.code === 'wrongPassword' && digits ? new Failed('wrongPasswordOrCode') : error;
    }
  }
}
