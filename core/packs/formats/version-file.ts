// The release that one of the game's own version files stands for, as the official launcher and HMCL keep them.
import * as v from 'valibot';
import { lenient, parseJson } from '../../parse/json';

const VersionFile = v.object({
  id: lenient(v.string()),
  inheritsFrom: lenient(v.string()),
  jar: lenient(v.string()),
  clientVersion: lenient(v.string()),
});

const LOADERS = {
  fabric: /"net\.fabricmc:fabric-loader:([^":]+)"/,
  quilt: /"org\.quiltmc:quilt-loader:([^":]+)"/,
  neoforge: /"--fml\.neoForgeVersion",\s*"([^"]+)"/,
  forge: /"--fml\.forgeVersion",\s*"([^"]+)"|"net\.minecraftforge:(?:forge|fmlloader):[^-"]+-([^-":]+)/,
};

export function versionsIn(text: string, stated?: string): Record<string, string> {
  const file = parseJson(VersionFile, text);
  const patched = /"id":\s*"game",\s*"version":\s*"([^"]+)"|"--fml\.mcVersion",\s*"([^"]+)"/
    .exec(text)
    ?.slice(1)
    .find(Boolean);
  const minecraft = [stated, file?.inheritsFrom, patched, file?.clientVersion, file?.jar, file?.id].find((id) =>
    /^\d+\.\d+(\.\d+)?$/.test(id ?? ''),
  );
  const loaders = Object.entries(LOADERS).flatMap(([id, pattern]) => {
    const version = pattern.exec(text)?.slice(1).find(Boolean);
    // NeoForge for 1.20.1 still uses Forge's flag.
    return version ? [[id === 'forge' && text.includes('"net.neoforged') ? 'neoforge' : id, version] as const] : [];
  });
  return minecraft ? { minecraft, ...Object.fromEntries(loaders) } : {};
}
