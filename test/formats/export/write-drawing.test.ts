import { spawnSync } from 'node:child_process';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { drawSheet } from '../../../src/drawing/long-section';
import { sheetsOf, writeDxf, writeSvg } from '../../../src/formats/export/write-drawing';
import { AWKWARD_NAME, exportJob, stationTrack } from '../../drawing/jobs';

const job = exportJob([stationTrack('zh'), stationTrack('en')], {
  language: 'zh',
  horizontalScale: 7500,
  verticalScale: 100,
  projectName: AWKWARD_NAME,
  organisation: 'a\r\n0\nEOF\u0000\u0007b',
  designedBy: '%%d \\U+0041',
  checkedBy: '5% a^J C:\\P',
  drawingNumber: '\ud800\uffff"',
});
const labels = sheetsOf(job)
  .flatMap(drawSheet)
  .filter(({ kind }) => kind === 'label');

describe('SVG', () => {
  const svg = writeSvg(job);

  it('holds A3 sheets at true size and needs no style', () => {
    expect(svg).toContain('width="420mm" height="604mm" viewBox="0 0 420 604"');
    expect(svg).not.toMatch(/style|href/);
  });

  it('keeps users’ text as text', () => {
    expect(XMLValidator.validate(svg)).toBe(true);
    const root = new XMLParser({ parseTagValue: false }).parse(svg).svg;
    const texts = root.g.flatMap((sheet) => sheet.g.g.flatMap((layer) => layer.text ?? []));
    expect(texts).toHaveLength(labels.length);
    expect(texts).toEqual(expect.arrayContaining([AWKWARD_NAME, 'a 0 EOF b', '%%d \\U+0041', '\ufffd\ufffd"']));
  });
});

/** Loads as the command `ezdxf audit` does, which has to work out the encoding from the bytes. */
const READ_DXF = `
import io, json, sys
from ezdxf import recover
drawing, audit = recover.read(io.BytesIO(sys.stdin.buffer.read()))
space = drawing.modelspace()
print(json.dumps({
    'problems': [entry.message for entry in audit.errors + audit.fixes],
    'units': drawing.units,
    'weights': {layer.dxf.name: layer.dxf.lineweight for layer in drawing.layers},
    'used': sorted({entity.dxf.layer for entity in space}),
    'texts': [[text.plain_text(), drawing.styles.get(text.dxf.style).dxf.font] for text in space.query('TEXT')],
    'design': [[[float(x), float(y)] for x, y in line.vertices()] for line in space.query('LWPOLYLINE[layer=="DESIGN-LINE"]')],
}))`;

const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import ezdxf']).status === 0);

describe('DXF', () => {
  it('is the same each time', async () => {
    expect(await writeDxf(job)).toBe(await writeDxf(job));
  });

  it('writes control codes in users’ text as plain characters', async () => {
    const values = (await writeDxf(job)).split('\n');
    expect(values).toEqual(expect.arrayContaining(['%%037%%037d %%092U+0041', '5% a^ J C:\\P', 'a 0 EOF b']));
  });

  it.skipIf(!python)(`passes ezdxf's audit and reads back${python ? '' : ' (skipped: ezdxf is absent)'}`, async () => {
    const run = spawnSync(python, ['-c', READ_DXF], { input: await writeDxf(job), encoding: 'utf8' });
    expect(run.status, run.stderr).toBe(0);
    const { problems, units, weights, used, texts, design } = JSON.parse(run.stdout);
    expect(problems).toEqual([]);
    expect(units).toBe(4);
    expect(weights).toMatchObject({ 'DESIGN-LINE': 35, 'EXISTING-LINE': 25, GRID: 13 });
    expect(Object.keys(weights)).toEqual(expect.arrayContaining(used));
    expect(used).not.toContain('0');
    expect(texts).toHaveLength(labels.length);
    expect(texts).toContainEqual([AWKWARD_NAME, 'simhei.ttf']);
    expect(texts).toContainEqual(['5% a^J C:\\P', 'arial.ttf']);
    // 2120 m at 1:7500, climbing 6.08 m at 1:100.
    const [start, end] = [design[0][0], design[0].at(-1)];
    expect(end[0] - start[0]).toBeCloseTo(282.667, 2);
    expect(end[1] - start[1]).toBeCloseTo(60.8, 2);
  });
});
