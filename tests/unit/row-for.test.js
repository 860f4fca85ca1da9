import { noticesOfRow, rowFor } from '@shared/config-file/row-for';
import { expect, test } from 'vitest';
import { relay } from '../support/sheets.js';

const TARGET = { port: 'COM3', address: 7 };

test.each([
  [['COM9 7', 'com3 7'], 'com3 7', false],
  [['COM3 1', ' 7'], ' 7', false],
  [['COM9 7', 'COM3 1'], 'COM9 7', true],
  [['COM3 1'], 'COM3 1', true],
  [['COM9 7', 'COM3 '], undefined],
  [[' 7', 'COM3 '], undefined],
  [['COM9 7', 'COM8 7'], undefined],
  [['COM3 1', 'COM3 '], undefined],
])('of the rows at %j, the unit at COM3 7 gets that at %s', (places, meant, isTold) => {
  const rows = places.map((place) => {
    const [port, address] = place.split(' ');
    return relay(place, port || undefined, address ? { address: Number(address) } : {});
  });
  const site = { devices: [...rows, { type: 'tr600', settings: {} }] };
  const row = rowFor(rows, TARGET);
  expect([row?.name, row && noticesOfRow(site, row, TARGET).length > 0]).toEqual([meant, isTold]);
});
