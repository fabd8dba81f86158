import { describe, expect, it } from 'vitest';
import { readJson, writeJson } from '../../src/formats/json';
import { setupFromJson, setupToJson } from '../../src/formats/setup-file';
import { DEFAULT_SETUP } from '../../src/profile/setup';

const fileOf = (content) => ({ name: 'setup.json', bytes: Buffer.from(content) });

describe('a set-up file', () => {
  it('takes what is missing from the station preset', () => {
    expect(setupFromJson({})).toEqual(DEFAULT_SETUP);
    expect(setupFromJson({ rules: { maxRaise: 0.1 }, weights: { lower: 2 } })).toMatchObject({
      rules: { ...DEFAULT_SETUP.rules, maxRaise: 0.1 },
      weights: { raise: 1, lower: 2 },
    });
  });

  it('reads chainages as metres or text, and sorts the PVIs', () => {
    const { pvis, zones } = setupFromJson({
      pvis: ['K539+200', 538320, { chainage: 'K539+440', radius: null }],
      zones: [{ kind: 'turnout', from: 'K538+008.53', to: '538229.31' }],
    });
    expect(pvis).toEqual([{ chainage: 538320 }, { chainage: 539200 }, { chainage: 539440, radius: null }]);
    expect(zones).toEqual([{ kind: 'turnout', from: 538008.53, to: 538229.31 }]);
  });

  it('applies station equations to text, not to numbers', () => {
    const stationing = { notation: { style: 'km-plus', prefix: 'K' }, equations: [{ chainage: 1000, ahead: 1050 }] };
    expect(setupFromJson({ pvis: ['K1+250', 1500] }, stationing).pvis).toEqual([
      { chainage: 1200 },
      { chainage: 1500 },
    ]);
  });

  it.each([
    [{ pvi: [] }, 'unknown key "pvi"'],
    [{ rules: { maxRise: 1 } }, 'rules: unknown key "maxRise"'],
    [{ zones: [{ kind: 'turnout', form: 1, to: 2 }] }, 'zones[0]: unknown key "form"'],
    [{ zones: [{ kind: 'tunnel', from: 1, to: 2 }] }, 'zones[0].kind: expected one of "turnout"'],
    [{ rules: { maxRaise: '0.1' } }, 'rules.maxRaise: expected a number, found "0.1"'],
    [{ pvis: [100, 'soon'] }, 'pvis[1]: "soon" is not a chainage'],
    [{ pvis: [true] }, 'pvis[0].chainage: expected metres'],
    [{ pvis: [100, 'K0+100'] }, '100 m is given twice'],
    [{ weights: { raise: -1 } }, 'weights.raise must be above 0'],
    [[], 'expected an object'],
  ])('refuses %j', (json, message) => {
    expect(() => setupFromJson(json)).toThrow(message);
  });

  it('reads back what it writes', () => {
    const setup = setupFromJson({
      pvis: [100, { chainage: 400, gradient: 2.5 }],
      startLock: { elevation: 3 },
      end: 'pinned',
    });
    expect(setupFromJson(readJson(fileOf(writeJson(setupToJson(setup)))))).toEqual(setup);
  });
});

describe('JSON as editors save it', () => {
  const text = '{"name": "道岔"}';
  it.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s', (_, content) => {
    expect(readJson(fileOf(content))).toEqual({ name: '道岔' });
  });

  it.each([
    ['', 'empty'],
    ['{\n"a": 1,\n}', 'line 3'],
    [Buffer.from('{"name": "Süd"}', 'latin1'), 'save it as UTF-8'],
  ])('refuses %j', (content, message) => {
    expect(() => readJson(fileOf(content))).toThrow(message);
  });
});
