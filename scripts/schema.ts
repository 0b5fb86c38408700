import { writeFileSync } from 'node:fs';
import { communityJsonSchema } from '../operator/json-schema';

writeFileSync('community.schema.json', `${JSON.stringify(communityJsonSchema(), null, 2)}\n`);
