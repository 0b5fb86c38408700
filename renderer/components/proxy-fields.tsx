import type { JSX } from 'react';
import type { ProxyChoice } from '../../shared/view';
import { useTranslate } from '../state/translation';
import { Choices, Field } from './form';

const MODES = ['system', 'none', 'manual'] as const;

interface Props {
  saved: ProxyChoice;
  mode: ProxyChoice['mode'];
  onMode: (mode: ProxyChoice['mode']) => void;
  onEdit: () => void;
}

export function ProxyFields({ saved, mode, onMode, onEdit }: Props): JSX.Element {
  const t = useTranslate();
  return (
    <>
      <Choices
        label={t('proxy.title')}
        options={MODES.map((value) => ({ value, label: t(`proxy.${value}`) }))}
        value={mode}
        onChoose={onMode}
      />
      {mode === 'manual' && (
        <div className="stack" onInput={onEdit}>
          <Field
            label={t('proxy.address')}
            hint={t('proxy.addressHint')}
            name="proxyAddress"
            defaultValue={saved.address}
          />
          <div className="pair">
            <Field label={t('proxy.user')} name="proxyUser" autoComplete="off" defaultValue={saved.user} />
            <Field
              label={t('proxy.password')}
              name="proxyPassword"
              type="password"
              autoComplete="off"
              placeholder={saved.user && '••••••••'}
            />
          </div>
        </div>
      )}
    </>
  );
}
