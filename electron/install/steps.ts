import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { parseJson } from '../../core/parse/json';
import { readIfPresent, writeWhole } from '../../core/disk/disk';
import type { Downloader } from '../../core/download/downloader';
import { hashOfFile, type WantedFile } from '../../core/disk/wanted-file';

/** Work on files that are already there, such as unpacking one. */
export interface Step {
  /** Resolves to the files that it made. */
  run(downloader: Downloader): Promise<string[]> | string[];
  /** With this, the step is skipped while its inputs are the same and what it made is intact. */
  once?: { record: string; inputs: string };
}

export interface Installation {
  files: WantedFile[];
  steps: Step[];
}

const StepRecord = v.object({
  inputs: v.string(),
  products: v.array(v.object({ name: v.string(), hash: v.string() })),
});

/** The record is written last, so a step that was cut short runs again. */
export async function runStep(step: Step, downloader: Downloader): Promise<void> {
  const { verified, signal } = downloader;
  if (!step.once) return void (await step.run(downloader));
  const { record, inputs } = step.once;
  const folder = path.dirname(record);
  const done = parseJson(StepRecord, await readIfPresent(record));
  const made = done?.products.map(({ name, hash }) => ({ file: path.join(folder, name), hash, urls: [] }));
  if (made && done?.inputs === inputs && (await verified.missingAmong(made, signal)).length === 0) return;

  await fsp.rm(record, { force: true });
  const products: { name: string; hash: string }[] = [];
  for (const file of await step.run(downloader)) {
    const hash = await hashOfFile(file);
    verified.record({ file, hash, urls: [] });
    products.push({ name: path.relative(folder, file), hash });
  }
  await writeWhole(record, JSON.stringify({ inputs, products }));
}

export async function makeDiskMatch({ files, steps }: Installation, downloader: Downloader): Promise<void> {
  await downloader.ensure(files);
  for (const step of steps) await runStep(step, downloader);
}
