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
  const body = Buffer.from(await encoded.arrayBuffer());
  return {
    headers: { 'content-type': encoded.headers.get('content-type') ?? '' },
    // Older Node leaves out the last line break, without which Blessing Skin fails.
    body: body.at(-1) === 0x0a ? body : Buffer.concat([body, Buffer.from('\r\n')]),
  };
}
