import * as v from 'valibot';
import { Line, type ModFormat, parseModJson } from '../facts';

const Mods = v.array(v.object({ modid: v.string(), version: Line, name: Line, description: Line, logoFile: Line }));
const McmodInfo = v.union([Mods, v.object({ modList: Mods })]);

/** Forge up to 1.12. What such a mod needs is mostly written in its classes, so none of that is read. */
export const legacy: ModFormat = (text) => {
  const info = v.parse(McmodInfo, parseModJson(text));
  return {
    mods: (Array.isArray(info) ? info : info.modList).map(({ modid, version = '', logoFile, ...texts }) => ({
      ...texts,
      format: 'legacy',
      id: modid,
      version,
      icon: logoFile?.replace(/^\//, ''),
      provides: [],
      relations: [],
    })),
  };
};
