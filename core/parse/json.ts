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
