import { toJsonSchema } from '@valibot/to-json-schema';
import { Community } from '../core/community/schema';

/** For editors. It describes the tidy spelling; the reader itself takes more. */
export function communityJsonSchema(): object {
  const schema = toJsonSchema(Community, {
    typeMode: 'input',
    overrideSchema: ({ jsonSchema }) =>
      jsonSchema.type === 'object' ? { ...jsonSchema, additionalProperties: false } : undefined,
  });
  return { title: 'Ashgate community.json', allowComments: true, allowTrailingCommas: true, ...schema };
}
