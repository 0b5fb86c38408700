import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { REFRESH_TIMEOUT_MS, Refused } from '../../accounts/provider';
import { requireSuccess } from '../../accounts/refusals';
import type { Http, Reply } from '../../../core/net/http';
import { outageFailure } from '../../../core/net/network-failure';
import { lenient, NonEmpty, parseJson } from '../../../core/parse/json';
import { type Api, serviceUrl } from '../../../core/yggdrasil/api';
import { Profile } from '../../profiles/profile';

const TokenReply = v.object({
  accessToken: NonEmpty,
  clientToken: lenient(NonEmpty),
  selectedProfile: lenient(Profile),
  availableProfiles: lenient(v.array(lenient(Profile))),
  user: lenient(v.object({ properties: lenient(v.array(v.object({ name: v.string(), value: v.string() }))) })),
});
export type TokenReply = v.InferOutput<typeof TokenReply>;

interface Tokens {
  accessToken: string;
  clientToken?: string;
}

interface Credentials {
  username: string;
  password: string;
}

/** The five calls of the authentication server. It keeps nothing. */
export class YggdrasilClient {
  constructor(
    private readonly http: Http,
    private readonly api: Api,
    private readonly signal?: AbortSignal,
  ) {}

  async authenticate(credentials: Credentials, clientToken: string): Promise<TokenReply> {
    const agent = { name: 'Minecraft', version: 1 };
    return tokensIn(await this.post('authenticate', { agent, ...credentials, clientToken, requestUser: true }));
  }

  /** `selectedProfile` is only for binding a token that has none. */
  async refresh({ accessToken, clientToken }: Tokens, selectedProfile?: Profile): Promise<TokenReply> {
    const json = { accessToken, clientToken, requestUser: true, selectedProfile };
    return tokensIn(await this.post('refresh', json, REFRESH_TIMEOUT_MS));
  }

  /** A refresh whose new token nobody keeps. */
  async spend({ accessToken, clientToken }: Tokens): Promise<void> {
    await this.post('refresh', { accessToken, clientToken });
  }

  async validate({ accessToken, clientToken }: Tokens): Promise<{ serverTime?: number }> {
    const { serverTime } = await this.post('validate', { accessToken, clientToken });
    return { serverTime };
  }

  async invalidate({ accessToken, clientToken }: Tokens): Promise<void> {
    await this.post('invalidate', { accessToken, clientToken });
  }

  async signOut(credentials: Credentials): Promise<void> {
    await this.post('signout', { ...credentials });
  }

  private async post(
    call: string,
    json: Partial<Tokens & Credentials> & Record<string, unknown>,
    timeoutMs?: number,
  ): Promise<Reply> {
    const reply = await this.http.send({
      url: serviceUrl(this.api, 'authserver', call),
      method: 'POST',
      json,
      signal: this.signal,
      timeoutMs,
    });
    requireSuccess(reply, 'password' in json ? 'password' : 'token', [json.password, json.accessToken]);
    if (call === 'refresh' && reply.text.trim() === 'null')
      throw new Refused({ code: 'invalidToken', host: reply.host });
    return reply;
  }
}

function tokensIn(reply: Reply): TokenReply {
  const tokens = parseJson(TokenReply, reply.text);
  if (!tokens) throw Failed.from(outageFailure(reply));
  return tokens;
}
