import { app, type ContextMenuParams, Menu, type MenuItemConstructorOptions } from 'electron';
import { loadLanguage } from '../../shared/load-language';
import type { Translate } from '../../shared/translate';

const EDIT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;
type Role = (typeof EDIT_ROLES)[number] | 'quit' | 'hide' | 'close' | 'minimize' | 'zoomIn' | 'zoomOut' | 'resetZoom';

const item = (t: Translate, role: Role): MenuItemConstructorOptions => ({ role, label: t(`menu.${role}`) });

/** Hidden on Windows and Linux until Alt is pressed. On macOS, copy and paste work only through these roles. */
export async function setApplicationMenu(language: string): Promise<void> {
  const t = await loadLanguage(language);
  const items = (...roles: Role[]): MenuItemConstructorOptions[] => roles.map((role) => item(t, role));
  const isMac = process.platform === 'darwin';
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      { label: isMac ? app.name : t('menu.file'), submenu: isMac ? items('hide', 'quit') : items('quit') },
      { label: t('menu.edit'), submenu: items(...EDIT_ROLES) },
      {
        label: t('menu.view'),
        submenu: [{ ...item(t, 'zoomIn'), accelerator: 'CommandOrControl+=' }, ...items('zoomOut', 'resetZoom')],
      },
      { label: t('menu.window'), submenu: items('minimize', 'close') },
    ]),
  );
}

export async function showContextMenu(
  language: string,
  { isEditable, selectionText, editFlags }: ContextMenuParams,
): Promise<void> {
  if (!isEditable && !selectionText) return;
  const t = await loadLanguage(language);
  const enabled = {
    cut: editFlags.canCut,
    copy: editFlags.canCopy,
    paste: editFlags.canPaste,
    selectAll: editFlags.canSelectAll,
  };
  const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
  Menu.buildFromTemplate(roles.map((role) => ({ ...item(t, role), enabled: enabled[role] }))).popup();
}
