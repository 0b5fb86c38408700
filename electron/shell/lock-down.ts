import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Session, WebContents } from 'electron';

/** Every session has a spell checker, which fetches dictionaries from Google even where there is no page. */
export function silenceSpellChecker(session: Session): void {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') session.setSpellCheckerDictionaryDownloadURL('about:blank/');
}

/** The page gets its own files and the community's artwork, and nothing else: no network, pop-up or permission. */
export function lockDown(
  contents: WebContents,
  allowed: { folder: string; files(): (string | undefined)[]; devServer?: string },
): void {
  const isAllowed = (url: string): boolean => {
    if (allowed.devServer && url.replace(/^ws/, 'http').startsWith(allowed.devServer)) return true;
    if (!url.startsWith('file:')) return /^(data|blob|devtools):/.test(url);
    try {
      const file = fileURLToPath(url);
      return file.startsWith(allowed.folder + path.sep) || allowed.files().includes(file);
    } catch {
      return false;
    }
  };

  const { session } = contents;
  session.webRequest.onBeforeRequest(({ url }, respond) => respond({ cancel: !isAllowed(url) }));
  session.setPermissionRequestHandler((_contents, _permission, respond) => respond(false));
  session.setPermissionCheckHandler(() => false);
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => {
    if (!allowed.devServer || !isAllowed(event.url)) event.preventDefault();
  });
}
