import { servedProfile } from './served-profile';

export const fabric = servedProfile('fabric', 'https://meta.fabricmc.net/v2');
