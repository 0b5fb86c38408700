import fs from 'node:fs';
import type * as v from 'valibot';
import { parseJson } from '../parse/json';

/** A small record of our own, or nothing where it is absent, unreadable or damaged. */
export function readJsonFile<Schema extends v.GenericSchema>(
  schema: Schema,
  file: string,
): v.InferOutput<Schema> | undefined {
  try {
    return fs.existsSync(file) ? parseJson(schema, fs.readFileSync(file, 'utf8')) : undefined;
  } catch {
    return undefined;
  }
}
