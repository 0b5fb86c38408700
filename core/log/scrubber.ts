const MASK = '[hidden]';
// Masking something shorter, above all the empty string, would wreck the text around it.
const MIN_SECRET_LENGTH = 6;

const PATTERNS = [
  /(\btoken:)[^\s:)]+(?=:)/gi,
  /(--accessToken[\s,="']+)[^\s,"']+/gi,
  /(--userProperties )\{".*?\]\}/g,
  /(\bBearer )[\w.~+/=-]+/g,
  /((?:(?:access|refresh|client|identity|id)_?token|password|device_code)["']?\s*[:=]\s*["']?)[^\s"'&,]+/gi,
  /()\beyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g,
];

/** Masks the given secrets, as they are and as JSON or a URL would spell them. */
export function mask(text: string, secrets: Iterable<string | undefined>): string {
  let masked = text;
  for (const secret of [...secrets].sort((a, b) => (b?.length ?? 0) - (a?.length ?? 0))) {
    if (!secret || secret.length < MIN_SECRET_LENGTH) continue;
    const spellings = [
      secret,
      JSON.stringify(secret).slice(1, -1),
      new URLSearchParams({ _: secret }).toString().slice(2),
    ];
    for (const spelling of spellings) masked = masked.replaceAll(spelling, MASK);
  }
  return masked;
}

/** The one scrubber: every log line, game output and diagnostics text passes through it. */
export class Scrubber {
  private readonly secrets = new Set<string>();

  learn(...secrets: (string | undefined)[]): void {
    for (const secret of secrets) if (secret) this.secrets.add(secret);
  }

  scrub(text: string): string {
    return PATTERNS.reduce((masked, pattern) => masked.replace(pattern, `$1${MASK}`), mask(text, this.secrets));
  }
}
