// Finds credentials in a pack's text files. Published rule sets know services' tokens, but not a mod's `password = "…"`.

/** Shapes that are a credential wherever they stand. */
const SHAPES: [string, RegExp][] = [
  ['a Discord webhook', /discord(?:app)?\.com\\?\/api\\?\/(?:v\d+\/)?webhooks\\?\/\d{15,}\\?\/([\w-]{20,})/],
  ['a Slack webhook', /hooks\.slack\.com\/services\/\w+\/\w+\/(\w{16,})/],
  ['a Discord bot token', /\b([MNO][\w-]{23,27}\.[\w-]{6}\.[\w-]{27,40})(?![\w.-])/],
  ['a Telegram bot token', /\b\d{8,10}:(AA[\w-]{33})/],
  [
    'an access token',
    /\b(gh[pousr]_\w{36}|github_pat_\w{50,}|mrp_\w{40,}|xox[abp]-[\w-]{20,}|sk-(?:proj-|ant-)[\w-]{30,}|AKIA[A-Z\d]{16})/,
  ],
  ['a sign-in token', /\b(eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{10,})/],
  ['a private key', /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----)/],
  ['an address with a password', /:\/\/[^\s:/@"']{0,64}:([^\s:/@"']{3,128})@[\w[]/],
  ['a database password', /\bjdbc:[^\s"']{1,300}[?&;]password=([^\s&;"']+)/i],
];

const SETTING =
  /(?:^|[\s{,:"'<])([\w.-]{0,60}?(pass(?:word|wd|phrase)|[._-]pass|pwd|secret(?:[ _-]?key)?|token|(?:api|access|auth)[ _-]?key))["']?\s*[=:>]\s*(?:"([^"]*)"|'([^']*)'|([^\s,;#<]*))/gi;
const PLACEHOLDER =
  /^(true|false|null|none|nil|default|unset|undefined|empty|disabled|pass(word|wd)?|secret|token|admin|root|test|user|string|n\/?a)$|^(.)\3*$|^[<[{($%@!]|your|change.?(me|this|it)|example|here$|insert|enter.?(a|the|pass)|replace|placeholder|goes|xxxx|\*\*\*|todo|^(my|some|the|db|database)?[_-]?pass(word)?$/i;
/** Translations and game data speak of passwords and tokens without holding any. */
const NOT_SETTINGS =
  /(^|\/)(lang|langs|assets|data|locali[sz]ations?|translations?|ftbquests|patchouli_books)\/|(^|[/_])[a-z]{2}_[a-z]{2}\.\w+$|\.(lang|md|html?|fsh|vsh|glsl)$/i;
const SCRIPT = /\.(js|ts|zs|groovy|lua|py|java)$/i;
const HINT = /pass|pwd|secret|token|key|:\/\/|eyJ|gh[pousr]_|_pat_|mrp_|xox|sk-|AKIA|:AA|[\w-]{24}\.[\w-]{6}\./i;

function settingIn(line: string, isScript: boolean): string | undefined {
  for (const [, key = '', word = '', doubled, single, bare] of line.matchAll(SETTING)) {
    const value = (doubled ?? single ?? (isScript ? '' : bare) ?? '').trim();
    if (/^key[._]|bypass|compass|[._-]pass$/i.test(key) && !/(db|sql|auth|user|ftp|smtp|redis)[._-]?pass$/i.test(key))
      continue;
    if (PLACEHOLDER.test(value) || /^[a-z_]+:[a-z\d_/]+$/.test(value)) continue;
    if (/pass|pwd/i.test(word)) {
      if (value.length >= 4 && !/^\p{L}+( \p{L}+)+[.:!?]?$/u.test(value)) return 'a password';
    } else if (value.length >= 12 && /\d/.test(value) && /[a-z]/i.test(value) && !/\s/.test(value))
      return 'a token or key';
  }
  return undefined;
}

/** The line and the kind of each. */
export function secretsIn(path: string, bytes: Buffer): [number, string][] {
  const isUtf16 =
    bytes[0] === 0xff || bytes[0] === 0xfe || (bytes.length > 3 && !bytes[1] !== !bytes[0] && !bytes[3] !== !bytes[2]);
  if (!isUtf16 && bytes.subarray(0, 1000).includes(0)) return [];
  const text = bytes.toString('latin1').replaceAll('\0', '');
  if (!HINT.test(text)) return [];
  const hasSettings = !NOT_SETTINGS.test(path);
  return text.split(/\r\n?|\n/).flatMap((line, index): [number, string][] => {
    if (!HINT.test(line)) return [];
    const shape = SHAPES.find(([, pattern]) => !PLACEHOLDER.test(pattern.exec(line)?.[1] ?? 'none'))?.[0];
    const isComment = /^\s*(#|\/\/|\/?\*|;)/.test(line);
    const kind = shape ?? (hasSettings && !isComment ? settingIn(line, SCRIPT.test(path)) : undefined);
    return kind ? [[index + 1, kind]] : [];
  });
}
