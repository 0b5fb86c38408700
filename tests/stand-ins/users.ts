import { readFileSync } from 'node:fs';

export const art = (name) => readFileSync(new URL(`art/${name}.png`, import.meta.url));

const [ranger, mage, cape] = ['ranger', 'mage', 'cape'].map(art);

export const PASSWORD = 'open-sesame';
export const PROPERTY_SECRET = 'twitch-secret-0123456789';

export const makeUsers = () => [
  {
    login: 'one@example.com',
    password: PASSWORD,
    properties: [{ name: 'twitch_access_token', value: PROPERTY_SECRET }],
    profiles: [{ id: '5f3c9a1e7b2d4c68a90e1d47c3b8f265', name: 'Rowan', skin: ranger, cape }],
  },
  {
    login: 'two@example.com',
    password: PASSWORD,
    profiles: [
      { id: '0b7e4d2a91c64f35b8d27a6e5c1f9034', name: 'Juniper', skin: mage },
      { id: 'c41d8f6b23a74e90a5b1e7d03f9c6a82', name: 'Flint' },
    ],
  },
  { login: 'none@example.com', password: PASSWORD, profiles: [] },
];
