// Mojang's API layout, and authlib-injector's variant of it. Every provider's session server has one of the two.
export type Layout = 'injector' | 'flat';

export interface Api {
  root: string;
  layout: Layout;
}

export function serviceUrl(
  { root, layout }: Api,
  service: 'authserver' | 'sessionserver' | 'api',
  path: string,
): string {
  return layout === 'flat' ? `${root}/${path}` : `${root}/${service}/${path}`;
}
