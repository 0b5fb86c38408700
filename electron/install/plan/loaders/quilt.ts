import { servedProfile } from './served-profile';

export const quilt = servedProfile('quilt', 'https://meta.quiltmc.org/v3');
