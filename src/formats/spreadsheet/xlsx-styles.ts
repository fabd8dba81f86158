export const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const MOST_DECIMALS = 4;
const FIRST_CUSTOM_FORMAT = 164;
/** A space as wide as a W, in place of the indent that LibreOffice applies to some numbers only. */
const FIGURE_MARGIN = '_W';
const DECIMALS = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => decimals);

const font = (extra: string) => `<font>${extra}<sz val="10"/><name val="Arial"/></font>`;
const RED = '<color rgb="FFC00000"/>';
const FONTS = { plain: font(''), red: font(RED), bold: font('<b/>'), boldRed: font(`<b/>${RED}`) };

function format(fontName: keyof typeof FONTS, attributes: string, alignment: string): string {
  const fontId = Object.keys(FONTS).indexOf(fontName);
  return `<xf fontId="${fontId}" ${attributes} applyFont="1" applyAlignment="1"><alignment ${alignment}/></xf>`;
}

// `quotePrefix` keeps a name such as "=1+1" text even after someone edits its cell.
const TEXT = 'numFmtId="0" quotePrefix="1"';
const LEFT = 'horizontal="left" vertical="center" wrapText="1" indent="1"';
const RIGHT = 'horizontal="right" vertical="center" wrapText="1" indent="1"';
const SHADED = `${TEXT} fillId="2" applyFill="1"`;

const TEXT_FORMATS = {
  text: format('plain', TEXT, LEFT),
  redText: format('red', TEXT, LEFT),
  textAmongFigures: format('plain', TEXT, RIGHT),
  banner: format('bold', TEXT, 'horizontal="left"'),
  redBanner: format('boldRed', TEXT, 'horizontal="left"'),
  textHeading: format('bold', SHADED, LEFT),
  figureHeading: format('bold', SHADED, RIGHT),
};

const FIGURE_FORMATS = (['plain', 'red'] as const).flatMap((fontName) =>
  DECIMALS.map((decimals) =>
    format(fontName, `numFmtId="${FIRST_CUSTOM_FORMAT + decimals}" applyNumberFormat="1"`, 'vertical="center"'),
  ),
);

/** The first format is the default of every empty cell. */
const CELL_FORMATS = ['<xf numFmtId="0" fontId="0"/>', ...FIGURE_FORMATS, ...Object.values(TEXT_FORMATS)];

export function textStyle(name: keyof typeof TEXT_FORMATS): number {
  return CELL_FORMATS.indexOf(TEXT_FORMATS[name]);
}

export function figureStyle(decimals: number, red: boolean): number {
  return 1 + Math.min(decimals, MOST_DECIMALS) + (red ? DECIMALS.length : 0);
}

const counted = (name: string, items: string[]) => `<${name} count="${items.length}">${items.join('')}</${name}>`;

export const STYLES_XML = [
  `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
  counted(
    'numFmts',
    DECIMALS.map(
      (decimals) =>
        `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + decimals}" formatCode="${(0).toFixed(decimals)}${FIGURE_MARGIN}"/>`,
    ),
  ),
  counted('fonts', Object.values(FONTS)),
  // Excel reserves the first two fills.
  counted('fills', [
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    '<fill><patternFill patternType="solid"><fgColor rgb="FFE7EBF0"/></patternFill></fill>',
  ]),
  counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  counted('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  counted('cellXfs', CELL_FORMATS),
  counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  '</styleSheet>',
].join('');
