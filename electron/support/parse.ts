import * as v from 'valibot';

/** Outside JSON in the expected shape, or nothing. Never throws, because a parser's error quotes its input. */
export function parseJson<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(text.replace(/^\ufeff/, '')));
  } catch {
    return undefined;
  }
}

/** A field that is nice to have: absent when it is missing, null or malformed. */
export function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> {
  return v.fallback(v.optional(schema), undefined);
}

export const NonEmpty = v.pipe(v.string(), v.nonEmpty());

export const Uuid = v.pipe(
  v.string(),
  v.transform((id) => id.replaceAll('-', '').toLowerCase()),
  v.regex(/^[\da-f]{32}$/),
);

export function shortHash(content: string | Uint8Array): string {
  // Not imported, because loading it is a noticeable part of start-up, which needs no hash.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
