import * as v from 'valibot';
import { NonEmpty, Uuid } from '../../core/parse/json';

export const Profile = v.object({ id: Uuid, name: NonEmpty });
export type Profile = v.InferOutput<typeof Profile>;
