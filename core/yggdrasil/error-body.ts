import * as v from 'valibot';
import { lenient } from '../parse/json';

export const ErrorBody = v.pipe(
  v.object({
    error: lenient(v.string()),
    errorMessage: lenient(v.string()),
    errormessage: lenient(v.string()),
    cause: lenient(v.string()),
  }),
  v.transform(({ error, errorMessage, errormessage, cause }) => ({
    error: error ?? '',
    message: (errorMessage ?? errormessage ?? '').trim(),
    cause,
  })),
  v.check(({ error, message }) => Boolean(error || message)),
);
export type ErrorBody = v.InferOutput<typeof ErrorBody>;
