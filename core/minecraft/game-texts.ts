/** What the texts that servers name by key mean. The game's own language files are not ours to ship. */
export const GAME_TEXTS = new Map(
  Object.entries({
    'multiplayer.disconnect.not_whitelisted': 'You are not white-listed on this server!',
    'multiplayer.disconnect.banned': 'You are banned from this server.',
    'multiplayer.disconnect.banned.reason': 'You are banned from this server.\nReason: %s',
    'multiplayer.disconnect.banned.expiration': '\nYour ban ends on %s',
    'multiplayer.disconnect.banned_ip.reason': 'Your IP address is banned from this server.\nReason: %s',
    'multiplayer.disconnect.banned_ip.expiration': '\nYour ban ends on %s',
    'multiplayer.disconnect.unverified_username': 'Failed to verify username!',
    'multiplayer.disconnect.authservers_down': 'Authentication servers are down.',
    'multiplayer.disconnect.server_full': 'The server is full!',
    'multiplayer.disconnect.incompatible': 'Incompatible client! Please use %s',
    'multiplayer.disconnect.outdated_client': 'Incompatible client! Please use %s',
    'multiplayer.disconnect.outdated_server': 'Incompatible client! Please use %s',
    'multiplayer.disconnect.missing_public_key': 'Missing profile public key.',
    'disconnect.genericReason': '%s',
  }),
);
