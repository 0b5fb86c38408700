import type { JSX, ReactNode } from 'react';
import { describeProblem } from '../../shared/problem-text';
import type { AppView, NoticeCode } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';
import { PackNotice } from './pack-changes';
import { UpdateNotice } from './update-notice';

const GOOD_NEWS: NoticeCode[] = ['signedOutEverywhere', 'notRevocable', 'gameFolderMoved'];
const WORTH_RETRYING: NoticeCode[] = ['notRemembered', 'settingsUnwritable'];

/** Messages lie over the artwork, so that none moves a control. */
export function Notices({ view, children }: { view: AppView; children?: ReactNode }): JSX.Element {
  const t = useTranslate();
  return (
    <div className="notices">
      {children}
      {view.notices.map((code) => (
        <Callout
          key={code}
          tone={GOOD_NEWS.includes(code) ? 'good' : 'warning'}
          role={GOOD_NEWS.includes(code) ? 'status' : 'alert'}
        >
          <p>{t(`notice.${code}`)}</p>
          {code.startsWith('community') &&
            view.communityWarnings
              .slice(0, 5)
              .map((problem, index) => <p key={index}>{describeProblem(t, problem)}</p>)}
          <div className="row">
            {WORTH_RETRYING.includes(code) && (
              <Button look="link" onClick={() => void bridge.retry()}>
                {t('common.tryAgain')}
              </Button>
            )}
            <Button look="link" onClick={() => void bridge.dismissNotice({ code })}>
              {t('common.dismiss')}
            </Button>
          </div>
        </Callout>
      ))}
      {view.packReport && <PackNotice report={view.packReport} />}
      {view.update && <UpdateNotice update={view.update} />}
    </div>
  );
}
