import { toRequest } from './http';
import { startOAuth } from './oauth';
import { XboxSite } from './xbox';

const XBOX_PATHS = /^\/(user|xsts|authentication|minecraft|entitlements|publickeys|textures|session\/minecraft)\b/;

/** Microsoft's OAuth endpoints and the Xbox and Minecraft ones, under one address. */
export async function startMicrosoft() {
  const xbox = new XboxSite(async (token) => (await oauth.provider.AccessToken.find(token))?.accountId);
  const answer = async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const reply = await xbox.handle(toRequest(request.method, oauth.origin + request.url, request.headers, body));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  };
  const oauth = await startOAuth({
    scopes: ['offline_access', 'XboxLive.signin'],
    configuration: { routes: { authorization: '/authorize', device_authorization: '/devicecode' } },
    fallback: (request, response) => XBOX_PATHS.test(request.url) && answer(request, response),
  });
  return { ...oauth, xbox, auth: xbox.sessions.auth };
}
