import type { JSX } from 'react';
import type { Translate } from '../../shared/translate';
import type { Progress } from '../../shared/view';
import { useTranslate } from '../state/translation';
import { Waiting } from './feedback';

/** Not by `Intl`'s units, whose data would cost the home screen its first frame. */
export function sizeIn(t: Translate, bytes: number): string {
  const [unit, scale, digits] = bytes >= 1e9 ? [2, 1e9, 2] : bytes >= 1e6 ? [1, 1e6, 1] : [0, 1e3, 0];
  const [point = '.', ...units] = t('size.units').split(' ');
  return `${(bytes / scale).toFixed(digits).replace('.', point)} ${units[unit]}`;
}

function describe(
  t: Translate,
  { doneBytes, totalBytes, doneFiles, totalFiles, bytesPerSecond, secondsLeft: seconds = Infinity }: Progress,
): string {
  const size = (bytes: number): string => sizeIn(t, bytes);
  const speed = size(bytesPerSecond);
  if (totalBytes === 0) return t('play.downloadingFiles', { done: doneFiles, total: totalFiles, speed });
  const amount = t('play.downloading', { done: size(doneBytes), total: size(totalBytes), speed });
  if (!(seconds < 86_400)) return amount;
  const left =
    seconds < 90
      ? t('play.secondsLeft', { count: Math.ceil(seconds) })
      : t('play.minutesLeft', { count: Math.round(seconds / 60) });
  return `${amount} · ${left}`;
}

export function ProgressBar({ label, progress }: { label: string; progress: Progress | undefined }): JSX.Element {
  const t = useTranslate();
  if (!progress) return <Waiting task="play">{label}</Waiting>;
  return (
    <>
      <progress aria-label={label} value={progress.fraction} />
      <Waiting task="play">
        {progress.phase === 'loader'
          ? t('play.installingLoader', { done: progress.doneFiles + 1, total: progress.totalFiles })
          : [progress.phase && t(progress.phase === 'pack' ? 'mods.title' : 'play.backingUp'), describe(t, progress)]
              .filter(Boolean)
              .join(' · ')}
      </Waiting>
    </>
  );
}
