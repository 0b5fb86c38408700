import type { JSX } from 'react';
import type { Translate } from '../../shared/translate';
import type { Progress } from '../../shared/view';
import { useLanguage, useTranslate } from '../state/translation';
import { Waiting } from './feedback';

function sizeIn(language: string, bytes: number): string {
  const [unit, scale, digits] =
    bytes >= 1e9 ? ['gigabyte', 1e9, 2] : bytes >= 1e6 ? ['megabyte', 1e6, 1] : ['kilobyte', 1e3, 0];
  return (bytes / scale).toLocaleString(language, {
    style: 'unit',
    unit,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

function describe(
  t: Translate,
  language: string,
  { doneBytes, totalBytes, doneFiles, totalFiles, bytesPerSecond }: Progress,
): string {
  const size = (bytes: number): string => sizeIn(language, bytes);
  const speed = size(bytesPerSecond);
  if (totalBytes === 0) return t('play.downloadingFiles', { done: doneFiles, total: totalFiles, speed });
  const amount = t('play.downloading', { done: size(doneBytes), total: size(totalBytes), speed });
  const seconds = (totalBytes - doneBytes) / bytesPerSecond;
  if (!(seconds < 86_400)) return amount;
  const left =
    seconds < 90
      ? t('play.secondsLeft', { count: Math.ceil(seconds) })
      : t('play.minutesLeft', { count: Math.round(seconds / 60) });
  return `${amount} · ${left}`;
}

export function ProgressBar({ label, progress }: { label: string; progress: Progress | undefined }): JSX.Element {
  const t = useTranslate();
  const language = useLanguage();
  if (!progress) return <Waiting task="play">{label}</Waiting>;
  const [value, max] = progress.totalBytes
    ? [progress.doneBytes, progress.totalBytes]
    : [progress.doneFiles, progress.totalFiles];
  return (
    <>
      <progress aria-label={label} value={value} max={max || 1} />
      <Waiting task="play">
        {progress.phase === 'loader'
          ? t('play.installingLoader', { done: progress.doneFiles + 1, total: progress.totalFiles })
          : [
              progress.phase && t(progress.phase === 'pack' ? 'mods.title' : 'play.backingUp'),
              describe(t, language, progress),
            ]
              .filter(Boolean)
              .join(' · ')}
      </Waiting>
    </>
  );
}
