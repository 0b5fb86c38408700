import * as v from 'valibot';
import { writeWhole } from './disk';
import { readJsonFile } from './json-file';

/** Results that are slow to work out, kept in one file. Losing it only costs time. The oldest go when it is full. */
export class KeptMap<Value> {
  private readonly values: Map<string, Value>;
  private isChanged = false;

  constructor(
    private readonly file: string,
    schema: v.GenericSchema<unknown, Value>,
    private readonly limit: number,
  ) {
    this.values = new Map(readJsonFile(v.array(v.tuple([v.string(), schema])), file));
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  set(key: string, value: Value): Value {
    this.values.delete(key);
    this.values.set(key, value);
    this.isChanged = true;
    return value;
  }

  async obtain(key: string, workOut: () => Promise<Value>): Promise<Value> {
    return this.get(key) ?? this.set(key, await workOut());
  }

  async save(): Promise<void> {
    if (!this.isChanged) return;
    this.isChanged = false;
    await writeWhole(this.file, JSON.stringify([...this.values].slice(-this.limit))).catch(() => {});
  }
}
