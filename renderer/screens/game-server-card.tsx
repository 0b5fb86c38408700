import { type CSSProperties, type JSX, useEffect, useState } from 'react';
import type { GameServerStatus, TextRun } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { readableOn } from '../styles/accent';

const FIRST_PING_MS = 300;
const PING_INTERVAL_MS = 60_000;
/** Servers write their messages for the game's dark list, so the card of one that answers is this dark in both themes. */
const CARD = '#17141f';

function styleOf({ color, bold, italic, underlined, strikethrough }: TextRun): CSSProperties {
  return {
    color: color && readableOn(CARD, color),
    fontWeight: bold ? 700 : undefined,
    fontStyle: italic ? 'italic' : undefined,
    textDecoration: [underlined && 'underline', strikethrough && 'line-through'].filter(Boolean).join(' '),
  };
}

export function GameServerCard({ address }: { address: string }): JSX.Element {
  const t = useTranslate();
  const [status, setStatus] = useState<GameServerStatus>();
  useEffect(() => {
    const ping = (): void =>
      void bridge.pingGameServer().then((result) => setStatus(result.ok ? result.value : { online: false }));
    const first = setTimeout(ping, FIRST_PING_MS);
    const later = setInterval(() => document.hidden || ping(), PING_INTERVAL_MS);
    return () => [first, later].forEach(clearTimeout);
  }, []);

  const summary = status?.online
    ? t(status.players ? 'gameServer.players' : 'gameServer.online', { ...status.players, latency: status.latencyMs })
    : t(status ? 'gameServer.offline' : 'gameServer.asking');
  return (
    <div className={`game-server ${status?.online ? 'lit' : ''}`}>
      <div className="row spread">
        <strong className="one-line">{address}</strong>
        <span className={`state ${status ? (status.online ? 'ready' : 'offline') : ''}`}>{summary}</span>
      </div>
      <p className="motd">
        {status?.online === false && t('gameServer.down')}
        {(status?.online ? status.message : []).map((run, index) => (
          <span key={index} style={styleOf(run)}>
            {run.text}
          </span>
        ))}
      </p>
    </div>
  );
}
