// A server's message, from chat components and § codes to styled runs of plain text.
import * as v from 'valibot';
import type { TextRun } from '../../../shared/view';
import { lenient } from '../../support/parse';

type Style = Omit<TextRun, 'text'>;

const MAX_LENGTH = 400;
const MAX_DEPTH = 16;

// In the order of their codes, §0 to §f.
const COLORS = Object.entries({
  black: '#000000',
  dark_blue: '#0000aa',
  dark_green: '#00aa00',
  dark_aqua: '#00aaaa',
  dark_red: '#aa0000',
  dark_purple: '#aa00aa',
  gold: '#ffaa00',
  gray: '#aaaaaa',
  dark_gray: '#555555',
  blue: '#5555ff',
  green: '#55ff55',
  aqua: '#55ffff',
  red: '#ff5555',
  light_purple: '#ff55ff',
  yellow: '#ffff55',
  white: '#ffffff',
});
const FLAGS = new Map<string, keyof Style>(
  Object.entries({ l: 'bold', m: 'strikethrough', n: 'underlined', o: 'italic' } as const),
);

const Flag = lenient(v.boolean());
const Component = v.object({
  text: lenient(v.string()),
  extra: lenient(v.array(v.unknown())),
  color: lenient(v.string()),
  bold: Flag,
  italic: Flag,
  underlined: Flag,
  strikethrough: Flag,
});

function styleAfter(code: string, style: Style, base: Style): Style {
  if (code.length > 1) return { color: `#${code.replace(/[x§]/g, '')}` };
  const color = COLORS[parseInt(code, 16)]?.[1];
  const flag = FLAGS.get(code);
  return color ? { color } : flag ? { ...style, [flag]: true } : code === 'r' ? base : style;
}

function* runsOf(component: unknown, inherited: Style, depth: number): Generator<TextRun> {
  if (depth > MAX_DEPTH) return;
  if (typeof component === 'string') {
    let style = inherited;
    for (const [, code, text] of component.matchAll(/§(x(?:§[\da-f]){6}|.?)|([^§]+)/gis)) {
      if (text) yield { ...style, text };
      else style = styleAfter(code?.toLowerCase() ?? '', style, inherited);
    }
    return;
  }

  const parsed = v.safeParse(Component, Array.isArray(component) ? { extra: component } : component);
  if (!parsed.success) return;
  const { text, extra = [], color = '', ...flags } = parsed.output;
  const own = { ...flags, color: /^#[\da-f]{6}$/i.test(color) ? color : COLORS.find(([name]) => name === color)?.[1] };
  const style = { ...inherited, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
  for (const child of [text, ...extra]) yield* runsOf(child, style, depth + 1);
}

export function parseMotd(description: unknown): TextRun[] {
  const runs: TextRun[] = [];
  let room = MAX_LENGTH;
  for (const run of runsOf(description, {}, 0)) {
    runs.push({ ...run, text: run.text.slice(0, room) });
    room -= run.text.length;
    if (room <= 0) break;
  }
  return runs;
}
