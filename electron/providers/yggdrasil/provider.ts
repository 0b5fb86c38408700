import { failureOf } from '../../../shared/failure';
import { type Grant, isAccepted, type Provider } from '../../accounts/provider';
import type { Http } from '../../../core/net/http';
import type { Profile } from '../../profiles/profile';
import type { Secret } from '../../storage/records';
import { type TokenReply, YggdrasilClient } from './client';
import type { ServerKind } from '../../../core/yggdrasil/server-kinds';

/** Servers leave out what has not changed, so the rest comes from what was sent. */
export function grantFrom(reply: TokenReply, profile: Profile, before: Partial<Secret>): Grant {
  const userProperties = reply.user?.properties ?? before.userProperties;
  return {
    profile: reply.selectedProfile ?? profile,
    secret: { accessToken: reply.accessToken, clientToken: reply.clientToken ?? before.clientToken, userProperties },
    preferredLanguage: userProperties
      ?.find(({ name }) => name === 'preferredLanguage')
      ?.value.match(/^[a-z]{2,3}([_-]\w{2,4}){0,2}$/i)?.[0],
  };
}

export function yggdrasilProvider(http: Http, kindAt: (root: string) => ServerKind): Provider {
  return {
    validate: ({ account, secret }) => new YggdrasilClient(http, account).validate(secret),

    async refresh({ account, secret }) {
      const reply = await new YggdrasilClient(http, account).refresh(secret);
      return grantFrom(reply, { id: account.uuid, name: account.name }, secret);
    },

    /** Servers say "done" and do nothing, or fail after the deed. So only what the token can still do counts. */
    async revoke({ account, secret }, { isAsked, isReplaced }) {
      const client = new YggdrasilClient(http, account);
      const mustSpareOthers = (!isAsked || isReplaced) && kindAt(account.root).revokesBroadly;
      const saidDone = await (mustSpareOthers ? client.spend(secret) : client.invalidate(secret)).then(
        () => true,
        (error: unknown) => {
          if (!failureOf(error).status) throw error;
          return false;
        },
      );
      if (await isAccepted(client.validate(secret))) return false;
      // A token that is merely stale is refused too, and could still be renewed.
      return !(await isAccepted(client.spend(secret)).catch(() => !saidDone));
    },
  };
}
