import { encodeAscii } from '@main/bus/framing/ascii';
import { ziehlFrameAt } from '@main/bus/framing/ziehl';
import { readAlarms, readCode, readDatabase, readMeasurement } from '@main/drivers/pit-me/functions';
import { DRIVERS } from '@main/drivers/registry';
import { writeUnlocked } from '@main/drivers/s100-ro8';
import { sendLinkCommand, testEcho } from '@main/drivers/tr100m/diagnostics';
import { asciiBytes, asciiText, fromHex, toHex } from '@shared/bytes';
import { codeOf as setpointCode } from '@shared/devices/pit-me/database';
import { exceptionName } from '@shared/traffic/exceptions';
import { describe, expect, test } from 'vitest';
import { framed, pitMe, s100, scripted, tr100m, useSimulatedTime } from '../support/rig.js';

/** Plays the device's side of a transcript, and checks that ours is sent byte for byte. */
async function replay(transcript, route, work) {
  const { use, sent } = scripted((hex, send) => transcript[hex] && send(transcript[hex]), { route });
  const result = await use(work);
  expect(sent).toEqual(Object.keys(transcript));
  return result;
}

describe('S-100-RO8', () => {
  const SET_ADDRESS = {
    '03 44 4E 21 00 01 02 A5 5A E8 21': '03 44 4E 21 00 01 76 C5',
    '03 06 AF C8 00 05 E8 C1': '03 06 AF C8 00 05 E8 C1',
  };

  test('unlock, then a new address', () =>
    replay(SET_ADDRESS, { address: 3 }, (station) => writeUnlocked(station, 45000, [5])));

  test('unlock, then baud and format by function 16, with the 00 that the manual drops', () =>
    replay(
      {
        '05 44 4E 21 00 01 02 A5 5A C3 81': '05 44 4E 21 00 01 76 A3',
        '05 10 AF C9 00 03 06 00 C0 00 00 00 01 CE D0': '05 10 AF C9 00 03 70 A6',
      },
      { address: 5 },
      (station) => writeUnlocked(station, 45001, [192, 0, 1]),
    ));

  test('functions 3, 4 and 16', async () => {
    const transcript = {
      '01 03 00 05 00 02 D4 0A': '01 03 04 00 0A 00 14 DA 3E',
      '01 04 00 01 00 02 20 0B': '01 04 04 13 88 00 64 7E C1',
      '01 10 00 1B 00 02 04 15 0A 04 0C 95 DB': '01 10 00 1B 00 02 31 CF',
    };
    const values = await replay(transcript, {}, async (station) => [
      await station.readHolding(5, 2),
      await station.readInput(1, 2),
      await station.writeRegisters(0x1b, [0x150a, 0x040c]),
    ]);
    expect(values).toEqual([[10, 20], [5000, 100], undefined]);
  });

  test('the virtual module answers the same, and its unlock covers one request', () => {
    useSimulatedTime();
    const unit = s100(3);
    for (const [request, reply] of Object.entries(SET_ADDRESS))
      expect(toHex(unit.hear(fromHex(request)))).toBe(reply);
    expect(toHex(unit.hear(fromHex('03 06 AF C8 00 05 E8 C1')))).toBe(framed('03 86 01'));
  });
});

describe('TR-100M', () => {
  test('functions 3, 6 and 8', async () => {
    const transcript = {
      '01 03 00 A0 00 02 C4 29': '01 03 04 44 7A 00 00 CF 1A',
      '01 06 00 A0 03 E8 89 56': '01 06 00 A0 03 E8 89 56',
      '01 08 00 00 A0 3C 98 1A': '01 08 00 00 A0 3C 98 1A',
      '01 08 00 04 00 00 A1 CA': '',
      '01 08 00 01 00 00 B1 CB': '',
    };
    await replay(transcript, {}, async (station) => {
      expect(await station.readHolding(0xa0, 2)).toEqual([0x447a, 0]);
      await station.writeRegisters(0xa0, [1000]);
      await testEcho(station);
      await sendLinkCommand(station, 'listenOnly');
      await sendLinkCommand(station, 'restart');
    });
  });

  test("the standard LRC, and the manual's routine, which is one more", () => {
    const pdu = fromHex('03 00 A0 00 02');
    expect([false, true].map((printed) => asciiText(encodeAscii(1, pdu, printed)))).toEqual([
      ':010300A000025A\r\n',
      ':010300A000025B\r\n',
    ]);
  });

  test('the virtual unit has no function 16, and reads at most 50 registers', () => {
    const unit = tr100m(1);
    expect(toHex(unit.hear(fromHex(framed('01 10 00 64 00 01 02 00 91'))))).toBe(framed('01 90 01'));
    expect(toHex(unit.hear(fromHex(framed('01 03 00 64 00 33'))))).toBe(framed('01 83 03'));
  });
});

describe('PIT ME (its manual prints no checksums)', () => {
  const ask = (request, reply, work) => replay({ [framed(request)]: framed(reply) }, { address: 0x11 }, work);

  test.each(['01', '02'])('function 1, answered as function %s: bit 0 is setpoint 2', async (fn) => {
    expect(await ask('11 01 00 00 00 02', `11 ${fn} 01 01`, readAlarms)).toEqual([false, true]);
  });

  test.each([
    ['FF B0', -80],
    ['20 48', 8264],
    ['20 4F', 8271],
  ])('function 3 is signed and not clamped: %s', async (word, code) => {
    expect(await ask('11 03 00 00 00 01', `11 03 02 ${word}`, readCode)).toBe(code);
  });

  test.each(['09', '05'])('function 71, with the count printed as %s', async (count) => {
    const measurement = await ask(
      '11 47 00 01',
      `11 47 ${count} 10 00 80 F6 E0 08 00 DD 00`,
      readMeasurement,
    );
    expect(measurement).toMatchObject({
      code: 4096,
      adc: -2336,
      coldJunctionCode: 2048,
      coldJunctionAdc: -8960,
      quality: { overflow: true, adcLow: false, adcHigh: false },
    });
  });

  test('functions 17 and 68', async () => {
    const database = toHex(pitMe(17).database);
    const transcript = {
      [framed('11 11')]: framed('11 11 03 01 02 64'),
      [framed('11 44')]: framed(`11 44 28 ${database}`),
    };
    expect((await replay(transcript, { address: 0x11 }, DRIVERS['pit-me'].identify)).identity).toEqual({
      model: 'rtd',
      modificationCode: 0x64,
    });
  });

  test('function 69 has no count and no reply, and function 14 follows it', async () => {
    const cells = Object.fromEntries([...pitMe(17).database].map((byte, index) => [index + 1, byte]));
    const after = { ...cells, 5: 0x42 };
    let held = cells;
    const replies = {
      [framed('11 44')]: () => framed(`11 44 28 ${toHex(Object.values(held))}`),
      [framed('11 0E')]: () => ((held = after), framed('11 0E')),
    };
    const { use, sent } = scripted((hex, send) => replies[hex] && send(replies[hex]()), {
      route: { address: 0x11 },
    });
    await use((station) =>
      DRIVERS['pit-me']
        .steps({ cells, facts: {} }, { cells: after, facts: {} })[0]
        .run(station)
        .then(() => readDatabase(station)),
    );
    expect(sent.slice(1, 3)).toEqual([framed(`11 45 ${toHex(Object.values(after))}`), framed('11 0E')]);
  });

  test('setpoint codes, and the three spellings of "illegal data address"', () => {
    expect([20, 80].map((celsius) => setpointCode(celsius, { start: 0, end: 100 }))).toEqual([1638, 6553]);
    expect([exceptionName(22), exceptionName(0x22)]).toEqual([exceptionName(2), exceptionName(2)]);
  });
});

describe('TR600', () => {
  const BODY = 'TR600;01;0;+154;-055;+268;+999;+980;-999;1;0;0;1;0;0;1;02;';

  test('the request and the telegram', async () => {
    const transcript = { [toHex(asciiBytes('s01r0048\r\n'))]: toHex(asciiBytes(`s${BODY}119\r\n`)) };
    expect(await replay(transcript, { protocol: 'ziehl', format: '8E1' }, DRIVERS.tr600.readLive)).toEqual({
      type: 'tr600',
      channels: [
        ...[154, -55, 268].map((temperature) => ({ state: 'ok', temperature })),
        ...['open', 'off', 'short'].map((state) => ({ state, temperature: null })),
      ],
      alarms: [true, false, false, true, false, false, true],
      errorNumber: 2,
    });
  });

  test('after STX the checksum may count it or not, and no other is taken', () => {
    const accepted = (check) => ziehlFrameAt(asciiBytes(`\x02${BODY}${check}\r\n`), 0) !== undefined;
    expect(['006', '004', '119'].map(accepted)).toEqual([true, true, false]);
  });
});
