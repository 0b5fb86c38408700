// What is known of each kind of server, beyond what it announces.
import type { Metadata } from './metadata';

export interface ServerKind {
  resetPage?: string;
  /** Where those who registered through another site find what they must type as their password. */
  tokenPage?: string;
  takesUploadsUnannounced?: boolean;
  /** Its `/invalidate` may end the character's sign-ins on every device. */
  revokesBroadly?: boolean;
}

export function kindOf(root: string, metadata: Metadata | undefined): ServerKind {
  const known = `${new URL(root).hostname} ${metadata?.implementation ?? ''}`;
  const site = (metadata?.homepage ?? root.replace(/\/(api\/yggdrasil|authlib-injector)$/, '')).replace(/\/$/, '');
  if (/^(\w+\.)?ely\.by |Account Ely\.by/.test(known)) return { resetPage: 'https://account.ely.by/forgot-password' };
  if (/^littleskin\.cn |Blessing Skin/i.test(known)) return { resetPage: `${site}/auth/forgot` };
  if (/ .*drasl/i.test(known))
    return { tokenPage: `${site}/web/user`, takesUploadsUnannounced: true, revokesBroadly: true };
  // Drasl also serves the flat layout, where nothing says who is answering.
  return { revokesBroadly: !metadata };
}
