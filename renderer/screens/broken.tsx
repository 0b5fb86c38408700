import type { JSX } from 'react';
import { describeProblem } from '../../shared/problem-text';
import type { BrokenView } from '../../shared/view';
import { Callout } from '../components/feedback';
import { ScreenHeading } from '../components/heading';
import { useTranslate } from '../state/translation';

export function BrokenScreen({ view }: { view: BrokenView }): JSX.Element {
  const t = useTranslate();
  return (
    <main className="panel broken stack" tabIndex={0}>
      <ScreenHeading>{t('broken.title')}</ScreenHeading>
      <p className="muted">{t('broken.hint')}</p>
      <Callout tone="danger" role="alert">
        <p className="detail">{view.file}</p>
        {view.problems.map((problem, index) => (
          <p key={index}>{describeProblem(t, problem)}</p>
        ))}
      </Callout>
    </main>
  );
}
