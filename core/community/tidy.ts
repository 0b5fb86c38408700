import type { Node } from 'jsonc-parser';
import type * as v from 'valibot';
import type { FileProblem } from '../../shared/view';
import { UNREADABLE } from '../parse/encoding';
import { fold, nearestKey } from './nearest-key';
import { PATH_KEYS } from './schema';
import { lineAt } from './syntax';

/** As much of a valibot schema as it takes to walk it. */
type Shape = v.GenericSchema & {
  wrapped?: Shape;
  getter?: (input: unknown) => Shape;
  item?: Shape;
  entries?: Record<string, Shape>;
};

const MAX_REPORTED = 50;

/** Turns the file as it was typed into the values that the schema expects, wherever the meaning is certain. */
export class Tidier {
  readonly errors: FileProblem[] = [];
  readonly warnings: FileProblem[] = [];
  private readonly offsets = new Map<string, number>();

  constructor(private readonly text: string) {}

  /** The line of a key such as `game.version`; for a missing key, that of what should hold it. */
  lineOf(path: string): number {
    const offset = this.offsets.get(path);
    if (offset !== undefined || !path) return lineAt(this.text, offset ?? 0);
    return this.lineOf(path.replace(/\.?[^.[]+$|\[\d+\]$/, '').replace(/\[$/, ''));
  }

  value(node: Node, shape: Shape, path = ''): unknown {
    this.offsets.set(path, node.offset);
    const text = node.type === 'string' ? String(node.value).trim() : undefined;
    if (node.type === 'null' || text === '') return undefined;
    if (shape.wrapped) return this.value(node, shape.wrapped, path);

    if (shape.getter) return this.value(node, shape.getter(text ?? []), path);
    const { item, entries } = shape;
    if (item) {
      if (path === 'links' && this.isMapOfLinks(node)) {
        this.checkReadable(node, path);
        return (node.children ?? []).map(({ children = [] }) => ({
          label: children[0]?.value as unknown,
          url: children[1]?.value as unknown,
        }));
      }
      const items = node.type === 'array' ? (node.children ?? []) : [node];
      return items.map((child, index) => this.value(child, item, `${path}[${index}]`));
    }
    if (entries) {
      if (node.type === 'object') return this.object(node, entries, path);
      if (text && 'until' in entries) return { text };
      if (text && 'url' in entries) return { ['title' in entries ? 'title' : 'url']: text };
      this.report(this.errors, node, { code: 'needsObject', key: path || 'community.json' });
      return {};
    }
    return text === undefined ? this.unquoted(node, shape, path) : this.quoted(node, text, shape, path);
  }

  /** `{ "Discord": "discord.gg/oak" }` rather than a list. */
  private isMapOfLinks({ type, children = [] }: Node): boolean {
    return (
      type === 'object' &&
      children.every((property) => !/^(label|url)$/.test(fold(String(property.children?.[0]?.value))))
    );
  }

  private quoted(node: Node, text: string, shape: Shape, path: string): unknown {
    this.checkReadable(node, path);
    if (shape.type === 'number' && /^\d+$/.test(text)) return Number(text);
    if (shape.type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    if (shape.type === 'picklist') return text.toLowerCase();
    if (!PATH_KEYS.includes(path.replace(/^.*\.|\[\d+\]$/g, ''))) return text;
    // Read from the source, because JSON takes the `\b` of `art\background.png` for a control character.
    return this.source(node)
      .slice(1, -1)
      .replace(/\\(?:u([\da-f]{4})|[\\/])?/gi, (_, hex?: string) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : '/',
      )
      .trim();
  }

  private unquoted(node: Node, shape: Shape, path: string): unknown {
    if (node.type !== 'number' || shape.type !== 'string') return node.value ?? {};
    const typed = this.source(node);
    // Other tools would turn 1.20 into 1.2, which is another version.
    if (!/^\d+$/.test(typed)) this.report(this.errors, node, { code: 'needsQuotes', key: path, subject: typed });
    return typed;
  }

  private object(node: Node, entries: Record<string, Shape>, path: string): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const seen = new Set<string>();
    for (const [keyNode, valueNode] of (node.children ?? []).map((property) => property.children ?? [])) {
      if (!keyNode || !valueNode) continue;
      const typed = String(keyNode.value);
      const [key, shape] = Object.entries(entries).find(([known]) => fold(known) === fold(typed)) ?? [];
      const keyPath = `${path && `${path}.`}${key ?? typed.slice(0, 80)}`;
      if (!key || !shape) {
        const { key: subject, isNear } = nearestKey(typed, Object.keys(entries));
        this.report(this.warnings, keyNode, { code: 'unknownKey', key: keyPath, subject, ...(isNear && { isNear }) });
      } else if (seen.has(key)) {
        this.report(this.errors, keyNode, { code: 'duplicateKey', key: keyPath });
      } else {
        seen.add(key);
        const value = this.value(valueNode, shape, keyPath);
        if (value !== undefined) result[key] = value;
      }
    }
    return result;
  }

  private checkReadable(node: Node, key: string): void {
    if (this.source(node).includes(UNREADABLE)) this.report(this.errors, node, { code: 'unreadableText', key });
  }

  private source(node: Node): string {
    return this.text.slice(node.offset, node.offset + node.length);
  }

  private report(list: FileProblem[], node: Node, problem: FileProblem): void {
    if (list.length < MAX_REPORTED) list.push({ ...problem, line: lineAt(this.text, node.offset) });
  }
}
