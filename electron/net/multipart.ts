import type { HttpRequest } from './http';

/** The body and header of a form with text fields and one PNG, as texture uploads take it. */
export async function pngForm(
  fields: Record<string, string>,
  png: Uint8Array,
): Promise<Pick<HttpRequest, 'body' | 'headers'>> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set('file', new Blob([png], { type: 'image/png' }), 'texture.png');
  const encoded = new Response(form);
  return {
    headers: { 'content-type': encoded.headers.get('content-type') ?? '' },
    body: new Uint8Array(await encoded.arrayBuffer()),
  };
}
