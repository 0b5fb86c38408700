import { type Grant, type Provider, Refused } from '../../accounts/provider';
import type { Http } from '../../net/http';
import type { Profile } from '../../profiles/profile';
import type { Secret } from '../../storage/records';
import { type TokenReply, YggdrasilClient } from './client';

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

export function yggdrasilProvider(http: Http): Provider {
  return {
    validate: ({ account, secret }) => new YggdrasilClient(http, account).validate(secret),

    async refresh({ account, secret }) {
      const reply = await new YggdrasilClient(http, account).refresh(secret);
      return grantFrom(reply, { id: account.uuid, name: account.name }, secret);
    },

    async revoke({ account, secret }) {
      try {
        await new YggdrasilClient(http, account).invalidate(secret);
      } catch (error) {
        // Drasl refuses a token that is already dead, which is what we asked for.
        if (!(error instanceof Refused)) throw error;
      }
      return true;
    },
  };
}
