import * as v from 'valibot';
import { NonEmpty, Uuid } from '../parse/json';

export const Profile = v.object({ id: Uuid, name: NonEmpty });
export type Profile = v.InferOutput<typeof Profile>;
