import {
  type DxfInterface,
  Dxfier,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from '@tarikjabiri/dxf';
import { type PaperSize, toMicron } from './paper';
import { PENS, type Pen } from './pens';
import type { Label, Point, Shape } from './shapes';
import { CAPITAL_HEIGHT } from './text';

const SHEET_GAP_MM = 20;
const LINEWEIGHT_CODE = 370;
const END_OF_ENTITIES = '0\nENDSEC\n0\nSECTION\n2\nOBJECTS';
const LATIN_STYLE = { name: 'GRADELINE', font: 'arial.ttf' };
const CHINESE_STYLE = { name: 'GRADELINE-CJK', font: 'simhei.ttf' };

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

/** CAD reads `%%d`, `\U+00B0` and `^J` as codes. `%%nnn` is the character with that number, and "^ " a caret. */
function escapeText(text: string): string {
  const hasCodes = /%%|\\[UM]\+/i.test(text);
  const literal = hasCodes ? text.replace(/[%\\]/g, (mark) => `%%0${mark.charCodeAt(0)}`) : text;
  return literal.replaceAll('^', '^ ');
}

function addLayer(dxf: DxfWriter, { layer, cadColour, widthMm, dashMm }: Pen): void {
  const lineType = dashMm && dxf.addLType(`${layer}-DASHES`, 'Dashed', [dashMm[0], -dashMm[1]]);
  const record = dxf.addLayer(layer, cadColour, lineType?.name ?? 'Continuous');
  // The library gives every layer a lineweight of 0, which plots as a hairline.
  const writeRecord = record.dxfy.bind(record);
  record.dxfy = (output) => {
    writeRecord(output);
    output.lines[output.lines.lastIndexOf(LINEWEIGHT_CODE) + 1] = Math.round(widthMm * 100);
  };
}

function addLabel(dxf: DxfWriter, { pen, text, sizeMm, align, upwards }: Label, at: vec3_t): void {
  const entity = dxf.addText(at, toMicron(sizeMm * CAPITAL_HEIGHT), escapeText(text), {
    layerName: pen.layer,
    horizontalAlignment: ALIGNMENTS[align],
    secondAlignmentPoint: at,
    rotation: upwards ? 90 : 0,
  });
  entity.textStyle = (/[\u2E80-\uFFEF]/.test(text) ? CHINESE_STYLE : LATIN_STYLE).name;
}

function addShape(dxf: DxfWriter, shape: Shape, sheetTopMm: number): void {
  const place = ([x, y]: Point) => point3d(toMicron(x), toMicron(sheetTopMm - y));
  const layerName = shape.pen.layer;
  if (shape.kind === 'label') addLabel(dxf, shape, place(shape.at));
  else if (shape.kind === 'circle') dxf.addCircle(place(shape.centre), shape.radiusMm, { layerName });
  else {
    const vertices = shape.points.map((point) => ({ point: place(point) }));
    // Plinegen runs a dash pattern on through the vertices, which lie closer than one dash.
    const flags = LWPolylineFlags.Plinegen | (shape.closed ? LWPolylineFlags.Closed : 0);
    dxf.addLWPolyline(vertices, { layerName, flags });
  }
}

function textOf(entities: readonly DxfInterface[]): string {
  const output = new Dxfier();
  for (const entity of entities) entity.dxfy(output);
  return output.stringify();
}

/** AutoCAD 2007 (UTF-8), in millimetres of paper. The first sheet stands at the origin and the rest below it. */
export function renderDxf(sheets: Iterable<readonly Shape[]>, paper: PaperSize): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  // The version alone means UTF-8, but ezdxf's recovering reader heeds it only where a code page is given too.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  for (const { name, font } of [LATIN_STYLE, CHINESE_STYLE]) dxf.tables.addStyle(name).fontFileName = font;
  for (const pen of Object.values(PENS)) addLayer(dxf, pen);
  const { entities } = dxf.modelSpace;
  const laterSheets: string[] = [];
  let sheetTopMm = paper.height;
  for (const shapes of sheets) {
    const held = entities.length;
    for (const shape of shapes) addShape(dxf, shape, sheetTopMm);
    // Only the first sheet stays in the writer, which opens the file on it. The rest take far less memory as text.
    if (held > 0) laterSheets.push(textOf(entities.splice(held)));
    sheetTopMm -= paper.height + SHEET_GAP_MM;
  }
  return `${dxf.stringify().replace(END_OF_ENTITIES, () => [...laterSheets, END_OF_ENTITIES].join('\n'))}\n`;
}
