import { type LengthUnit, unitNamed } from './units';

/** What a column holds. `other` is a quantity that must not be taken for a chainage or a level. */
export type Role =
  | 'chainage'
  | 'continuous'
  | 'back'
  | 'ahead'
  | 'level'
  | 'left'
  | 'right'
  | 'design'
  | 'easting'
  | 'northing'
  | 'number'
  | 'track'
  | 'remark'
  | 'radius'
  | 'other';

export interface Heading {
  text: string;
  role?: Role;
  /** Among columns of one role the highest is meant: a rail level before a level, and that before the ground. */
  rank: number;
  unit?: LengthUnit;
}

const LONGEST_HEADING = 120;

/** Lower case without accents or punctuation, with `camelCase` and `snake_case` as separate words. */
export function foldWords(text: string): string {
  return text
    .slice(0, LONGEST_HEADING)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .normalize('NFC')
    .replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\b(?:[a-z]\.)+[a-z]\b/g, (initials) => initials.replaceAll('.', ''))
    .replace(/\b[ld]['’](?=\p{L})/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/(?<=\p{Script=Han}) (?=\p{Script=Han})/gu, '')
    .replace(/\b(?:us (?:survey )?|survey )(?:ft|feet|foot)\b|\b(?:ft|feet) us\b/, 'usft')
    .trim();
}

/** Latin words match whole; the rest match anywhere, as Chinese has no spaces and German joins its words. */
const words = (whole: string, anywhere = '(?!)') => new RegExp(`\\b(?:${whole})(?![a-z])|${anywhere}`);

const LEVEL = words(
  'elev|elevations?|el|levels?|lvl|heights?|ht|rl|tor|top of rail|alt|altitudes?|altimetrie|cotes?|niveau|nivellement|hauteur|sok?|cota|quota|hoogte|rzedna|z|h|(?:existing|finished|proposed|profile) grade',
  'hoe?he|kote|oberkante|高程|标高|標高|轨面|軌面|轨顶|軌頂|海拔|高度|отметка|высота|표고',
);
const CHAINAGE = words(
  'chainages?|chainge|chn|ch|stations?|stationing|sta|stn|mileage|milepost|mp|pk|kp|abscisses?|chainage|progressiva|progresiva|stake|pickets?',
  'stationierung|kilometr(?:ierung|age|ique|az)|里程|桩号|樁號|公里标|キロ程|пикет|^пк$',
);
const DISTANCE = words(
  'dist|distances?|distanz|position|pos|entfernung|strecke|lange|laenge|length',
  '距离|距離|累距|位置',
);
const DESIGN = words(
  'design|designed|proposed|planned|finished|target|new|final|fitted|projet|projete|projetee|theorique|neu|gradiente',
  'soll|entwurf|planung|设计|設計|拟合|计划|計画|проект',
);
const SURVEYED = words(
  'existing|exist|surveyed|survey|measured|actual|rail|tor|track|ist|sok?|existante?|mesuree?|releve|voie',
  'bestand|isthoe?he|schiene|gleis|既有|实测|實測|现状|测点|轨|軌',
);
const GROUND = words(
  'ground|terrain|tn|formation|ballast|platform|sleeper|wire',
  'ellipsoid|gelae?nde|地面|路肩|路基|道床|站台',
);
const LEFT = words('left|lh|lr|l|links|linke[rs]?|li|gauche|g', '左');
const RIGHT = words('right|rh|rr|r|rechts|rechte[rs]?|re|droite?|d', '右');
const BACK = words('back|bk|behind|incoming', '断链前|断前|斷鏈前|来向');
const AHEAD = words('ahead|ah|ahd|forward|outgoing', '断链后|断后|斷鏈後|去向');
const RAIL_ONLY =
  /^(?:(?:rail|file|schiene) )?(?:left|right|links|rechts|linke|rechte|gauche|droite?|l|r)(?: (?:rail|schiene))?$|^[左右][轨股侧軌]?$/;
const AROUND_WORKS = /\b(?:before|after) (?:lift|tamp)|(?:[起抬]道|调整|捣固)[前后]/;
/** Cant raises the outer rail, so the inner one has the track's level. */
const INNER_RAIL = /\b(?:low|lower|inner) rail\b|内[轨股]|下股/;
const OUTER_RAIL = /\b(?:high|higher|outer) rail\b|外[轨股]|上股/;

/** In order of precedence. */
const ROLE_WORDS: [Role, RegExp][] = [
  [
    'remark',
    words(
      'remarks?|notes?|comments?|description|desc|code|remarques?|observations?|commentaires?',
      'bemerkung|kommentar|备注|備註|说明|附注',
    ),
  ],
  ['radius', words('radius|radii|rayon', 'halbmesser|ausrundung|半径|半徑')],
  [
    'other',
    words(
      'lift|diff|difference|delta|dz|dh|error|residual|accuracy|rms|sd|cant|superelevation|cross ?level|gauge|gradient|(?<!(?:existing|finished|proposed|profile) )grade(?! (?:elev|level))|slope|offset|date|time|(?:back|fore|inter|intermediate) ?sights?|bs|fs|^is$|staff|readings?|collimation|longitudinal level|nivellement longitudinal|instrument|antenna|spacing|interval|curve length|lat|latitude|lon|lng|longitude|type|condition|speed|devers|pente|ecart|relevage|partielle',
      'ue?berhoe?hung|lae?ngshoe?he|differenz|unterschied|neigung|hebung|抬|落道|起道|高差|差值|偏差|超高|轨距|坡度|坡长|间距|日期|时间|仪高|仪器高|视线高|纬度|经度|类型|后视|前视|中视|间视|中间点|读数',
    ),
  ],
  ['easting', words('easting|eastings|east|ost|est', 'rechtswert|ostwert|东坐标|東坐標|横坐标')],
  ['northing', words('northing|northings|north|nord', 'hochwert|nordwert|北坐标|北坐標|纵坐标')],
];
const RAIL_SIDE = /\b(?:left|right|l|r)(?: rail)?\b|[左右][轨股]?/;
const EASTING = /^(?:(?:coord\w*|坐标) ?)?[xe](?: ?(?:coord\w*|koord\w*|坐标))?$/;
const NORTHING = /^(?:(?:coord\w*|坐标) ?)?[yn](?: ?(?:coord\w*|koord\w*|坐标))?$/;
const TRACK = words('track|line|road|alignment|route|voie|ligne', 'gleis|股道|线别|线路|線路|线名|行别|轨道');
const NUMBER = words(
  'no|nr|num|numero|number|id|index|point|pt|pnt|pkt',
  'punkt|nummer|点号|點號|序号|编号|测点|測点|点名',
);

function levelRole(name: string): Pick<Heading, 'role' | 'rank'> {
  if (DESIGN.test(name)) return { role: 'design', rank: 1 };
  if (GROUND.test(name) || OUTER_RAIL.test(name)) return { role: 'level', rank: 0 };
  if (LEFT.test(name)) return { role: 'left', rank: 1 };
  if (RIGHT.test(name)) return { role: 'right', rank: 1 };
  return { role: 'level', rank: SURVEYED.test(name) ? 2 : 1 };
}

function chainageRole(name: string): Pick<Heading, 'role' | 'rank'> {
  if (BACK.test(name)) return { role: 'back', rank: 1 };
  if (AHEAD.test(name)) return { role: 'ahead', rank: 1 };
  if (/continuous|连续|贯通/.test(name)) return { role: 'continuous', rank: 1 };
  return { role: 'chainage', rank: /as written|标注/.test(name) ? 1 : 2 };
}

function roleOf(name: string): Pick<Heading, 'role' | 'rank'> {
  const works = LEVEL.test(name) ? AROUND_WORKS.exec(name) : null;
  if (works) return /after|后/.test(works[0]) ? { role: 'design', rank: 1 } : { role: 'level', rank: 2 };
  const isMeasure = LEVEL.test(name) || CHAINAGE.test(name);
  // "Northbound level" and "East track chainage" are not coordinates.
  const role = ROLE_WORDS.find(([own, pattern]) => pattern.test(name) && !(isMeasure && own.endsWith('ing')))?.[0];
  if (role) return { role, rank: 1 };
  if (LEVEL.test(name) || [RAIL_ONLY, INNER_RAIL, OUTER_RAIL].some((rail) => rail.test(name))) return levelRole(name);
  if (CHAINAGE.test(name) || /^(?:back|ahead|断链[前后])$/.test(name)) return chainageRole(name);
  if (DISTANCE.test(name)) return { role: 'chainage', rank: 0 };
  const axis = name.replace(RAIL_SIDE, '').trim();
  if (EASTING.test(axis)) return { role: 'easting', rank: 0 };
  if (NORTHING.test(axis)) return { role: 'northing', rank: 0 };
  if (/^(?:design|proposed|soll|projet|设计)$/.test(name)) return { role: 'design', rank: 0 };
  if (/^(?:existing|surveyed|measured|rail|ist|bestand|既有|实测)$/.test(name)) return { role: 'level', rank: 1 };
  if (TRACK.test(name)) return { role: 'track', rank: 1 };
  return { role: NUMBER.test(name) ? 'number' : undefined, rank: 0 };
}

/** What a heading in English, Chinese, German, French or a few other languages says of its column. */
export function readHeading(text: string): Heading {
  const all = foldWords(text)
    .replace(/(?<=\p{Script=Han})(?=[a-z])|(?<=[^毫厘千\s])(?=(?:毫米|厘米|千米|米)$)/gu, ' ')
    .replace(/\bkm m\b/, 'km')
    .split(' ');
  // "Ch" is short for chainage, unless it follows a length or a unit.
  const isLength = (word: string) => CHAINAGE.test(word) || DISTANCE.test(word) || unitNamed(word) !== undefined;
  const unitAt = all.findLastIndex((word, at) => unitNamed(word) && (word !== 'ch' || all.slice(0, at).some(isLength)));
  const unit = unitAt < 0 ? undefined : unitNamed(all[unitAt]);
  const name = all.filter((word, index) => index !== unitAt && word !== 'in' && word !== 'en').join(' ');
  const found = roleOf(name);
  // A bare "km" or "miles" heads a chainage.
  const isLong = unit === 'km' || unit === 'mi';
  return { text, unit, ...(isLong && (!found.role || found.role === 'track') ? { role: 'chainage', rank: 1 } : found) };
}

/** How many different kinds of column these cells name. */
export function countRoles(cells: readonly (string | number)[]): number {
  return new Set(cells.flatMap((cell) => (cell === '' ? [] : (readHeading(String(cell)).role ?? [])))).size;
}
