import { type JSX, useEffect, useRef, useState } from 'react';
import { describeFinding } from '../../shared/problem-text';
import type { ModView } from '../../shared/view';
import { Button } from '../components/button';
import { Icon } from '../components/icon';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';

/** Read from its jar only once it is in sight. */
function ModIcon({ id, hasIcon }: ModView): JSX.Element {
  const frame = useRef<HTMLSpanElement>(null);
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      void bridge.getModIcon({ id }).then((result) => result.ok && setUrl(result.value));
    });
    if (hasIcon && frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [id, hasIcon]);
  return (
    <span className="mod-icon" ref={frame}>
      {url ? <img src={url} alt="" onError={() => setUrl(undefined)} /> : <Icon name="block" />}
    </span>
  );
}

interface Props {
  mod: ModView;
  onChoose: (isOn: boolean) => void;
  onRemove: () => void;
}

export function ModRow({ mod, onChoose, onRemove }: Props): JSX.Element {
  const t = useTranslate();
  const { id, kind, owner, name, version, description, isOn, finding } = mod;
  const Frame = owner === 'community' ? 'div' : 'label';
  return (
    <li className="mod">
      <Frame className="check" title={id}>
        {owner !== 'community' && (
          <input type="checkbox" checked={isOn} onChange={(event) => onChoose(event.target.checked)} />
        )}
        <ModIcon {...mod} />
        <span>
          <strong>{name}</strong> <span className="hint">{kind === 'mod' ? version : t(`mods.${kind}`)}</span>
          {description && <small className="excerpt">{description}</small>}
          {finding && (
            <small className="misfit" role="alert">
              {describeFinding(t, finding)}
            </small>
          )}
        </span>
      </Frame>
      {owner === 'own' && (
        <Button icon="bin" onClick={onRemove}>
          {t('mods.remove', { name })}
        </Button>
      )}
    </li>
  );
}
