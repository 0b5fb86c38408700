// A server's message, from chat components and § codes to styled runs of plain text.
import * as v from 'valibot';
import type { TextRun } from '../../shared/view';
import { lenient } from '../parse/json';
import { GAME_TEXTS } from './game-texts';

type Style = Omit<TextRun, 'text'>;

const MAX_LENGTH = 400;
const MAX_DEPTH = 64;
/** A translation can repeat its values, so that a small message would take for ever to spell out. */
const MAX_PARTS = 5000;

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
  text: v.optional(v.unknown()),
  // How a list of mixed kinds wraps its plain entries.
  '': v.optional(v.unknown()),
  translate: lenient(v.string()),
  fallback: lenient(v.string()),
  with: lenient(v.array(v.unknown())),
  keybind: lenient(v.string()),
  selector: lenient(v.string()),
  score: lenient(v.object({ value: v.optional(v.unknown()) })),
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

/** A translation's text and its values, in reading order. */
function filled(pattern: string, values: unknown[] = []): unknown[] {
  let next = 0;
  return pattern.split(/(%(?:\d+\$)?s|%%)/).map((part, index) => {
    if (index % 2 === 0) return part;
    return part === '%%' ? '%' : values[part === '%s' ? next++ : parseInt(part.slice(1)) - 1];
  });
}

function contentOf(component: v.InferOutput<typeof Component>): unknown[] {
  const { text, translate, fallback, keybind, selector, score } = component;
  if (text === undefined && translate !== undefined)
    return filled(GAME_TEXTS.get(translate) ?? fallback ?? translate, component.with);
  return [text ?? component[''] ?? keybind ?? selector ?? score?.value];
}

/** The first entry of a list is the parent of the others. */
function fromList([first, ...rest]: unknown[]): object {
  const parent = v.safeParse(Component, first);
  if (!parent.success || Array.isArray(first)) return { extra: [first, ...rest] };
  return { ...parent.output, extra: [...(parent.output.extra ?? []), ...rest] };
}

function* runsOf(component: unknown, inherited: Style, depth: number, budget: { parts: number }): Generator<TextRun> {
  if (depth > MAX_DEPTH || budget.parts-- <= 0) return;
  if (typeof component === 'string' || typeof component === 'number' || typeof component === 'boolean') {
    let style = inherited;
    for (const [, code, text] of String(component).matchAll(/§(x(?:§[\da-f]){6}|.?)|([^§]+)/gis)) {
      if (text) yield { ...style, text };
      else style = styleAfter(code?.toLowerCase() ?? '', style, inherited);
    }
    return;
  }

  const parsed = v.safeParse(Component, Array.isArray(component) ? fromList(component) : component);
  if (!parsed.success) return;
  const { extra = [], color = '', bold, italic, underlined, strikethrough } = parsed.output;
  const own = {
    bold,
    italic,
    underlined,
    strikethrough,
    color: /^#[\da-f]{6}$/i.test(color) ? color : COLORS.find(([name]) => name === color)?.[1],
  };
  const style = { ...inherited, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
  for (const child of [...contentOf(parsed.output), ...extra]) yield* runsOf(child, style, depth + 1, budget);
}

export function parseMotd(description: unknown): TextRun[] {
  const runs: TextRun[] = [];
  let room = MAX_LENGTH;
  for (const run of runsOf(description, {}, 0, { parts: MAX_PARTS })) {
    runs.push({ ...run, text: run.text.slice(0, room) });
    room -= run.text.length;
    if (room <= 0) break;
  }
  return runs;
}
