export interface MicrosoftEndpoints {
  oauth: string;
  xboxUser: string;
  xsts: string;
  services: string;
  sessions: string;
}

export const MICROSOFT: MicrosoftEndpoints = {
  oauth: 'https://login.microsoftonline.com/consumers/oauth2/v2.0',
  xboxUser: 'https://user.auth.xboxlive.com',
  xsts: 'https://xsts.auth.xboxlive.com',
  services: 'https://api.minecraftservices.com',
  sessions: 'https://sessionserver.mojang.com',
};

/** Microsoft's page with "Sign out everywhere". */
export const SIGN_OUT_PAGE = 'https://account.live.com/proofs/manage/additional';

export function microsoftEndpoints(standIn: string | undefined): MicrosoftEndpoints {
  return standIn
    ? { oauth: standIn, xboxUser: standIn, xsts: standIn, services: standIn, sessions: standIn }
    : MICROSOFT;
}
