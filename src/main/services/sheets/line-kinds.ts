import { namesUnit } from '@shared/devices/parse-value';
import { findType, type KnownType } from '@shared/devices/registry';
import { UNITS, type Unit } from '@shared/devices/setting';
import { isOneOf } from '@shared/devices/spelling';
import { ownCell, ownCells, type Cell, type Line } from './sheet';

const types = new WeakMap<Cell, KnownType | undefined>();

export function typeIn(cell: Cell | undefined): KnownType | undefined {
  if (!cell || cell.number !== undefined) return undefined;
  if (!types.has(cell)) types.set(cell, findType(cell.text));
  return types.get(cell);
}

export const holdsType = (line: Line): boolean =>
  [...line.cells.keys()].some((column) => typeIn(ownCell(line, column)));

/** "Not applicable", which is as good as blank. */
export const isDash = (text: string): boolean => /^([-−–—―‒]+|n\/a|н\/п)$/i.test(text);

const isForeignUnit = isOneOf('F, degF, min, h, мин, ч, хв, год, Hz, Гц, V, kbit/s, кбит/с, кбіт/с');
const headsUnits = isOneOf('unit, units, ед. изм, единица измерения, од. вим, одиниця виміру, Einheit');

/** Ours or any other that may stand under a heading. */
export const isUnit = (text: string): boolean =>
  /[\p{L}%°]/u.test(text) &&
  (isForeignUnit(text) ||
    headsUnits(text) ||
    Object.keys(UNITS).some((unit) => namesUnit(text, unit as Unit)));

/** The row of 1, 2, 3 that a standard form has under its headings. */
export function isNumbering(line: Line): boolean {
  const numbers = ownCells(line).map(({ text }) => Number(/^\(?(\d+)[).]?$/.exec(text)?.[1]));
  const [first = NaN] = numbers;
  return numbers.length > 1 && first <= 2 && numbers.every((number, index) => number === first + index);
}

const TOTAL =
  /^((sub|grand )?totals?|sum|count|итого|всего|разом|усього|всього|підсумок|summe|gesamt|insgesamt)(?!\p{L})/iu;

const SIGNATURE = new RegExp(
  `_{3}|^(checked|approved|prepared|drawn|designed|compiled|signed|signature|date|engineer|провери|утвер|разраб|состави|` +
    `выполни|исполни|согласова|подпись|дата|инженер|н\\. ?контр|переві|затвер|розроб|скла[вл]|викона|погодж|підпис|` +
    `інженер|geprüft|erstellt|freigegeben|unterschrift|datum)`,
  'iu',
);

export const saysTotal = (line: Line): boolean =>
  TOTAL.test(ownCells(line).find(({ text }) => /\p{L}/u.test(text))?.text ?? '');

export const saysSignature = (line: Line): boolean => ownCells(line).some(({ text }) => SIGNATURE.test(text));
