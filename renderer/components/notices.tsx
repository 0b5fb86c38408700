import type { JSX, ReactNode } from 'react';
import { describeProblem } from '../../shared/problem-text';
import type { AppView, NoticeCode } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';
import { PackNotice } from './pack-changes';
import { UpdateNotice } from './update-notice';

const GOOD_NEWS: NoticeCode[] = [
  'signedOutEverywhere',
  'notRevocable',
  'gameFolderMoved',
  'modsTurnedOff',
  'repaired',
  'modSettingsReset',
];
const WORTH_RETRYING: NoticeCode[] = ['notRemembered', 'settingsUnwritable'];

/** The one place for messages. It is theirs alone, so none covers or moves a control. `children` lie nearest to Play. */
export function Notices({ view, children }: { view: AppView; children?: ReactNode }): JSX.Element {
  const t = useTranslate();
  return (
    <div className="notices">
      <UpdateNotice update={view.update} gameState={view.game.state} />
      {view.notices.map((code) => (
        <Callout
          key={code}
          tone={GOOD_NEWS.includes(code) ? 'good' : 'warning'}
          role={GOOD_NEWS.includes(code) ? 'status' : 'alert'}
          onDismiss={() => void bridge.dismissNotice({ code })}
        >
          <p>{t(`notice.${code}`)}</p>
          {code.startsWith('community') &&
            view.communityWarnings
              .slice(0, 5)
              .map((problem, index) => <p key={index}>{describeProblem(t, problem)}</p>)}
          {WORTH_RETRYING.includes(code) && <Button onClick={() => void bridge.retry()}>{t('common.tryAgain')}</Button>}
        </Callout>
      ))}
      {view.packReport && <PackNotice report={view.packReport} />}
      {children}
    </div>
  );
}
