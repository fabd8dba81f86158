import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import { forbidsCurves, ZONE_KIND_NAMES, ZONE_KINDS, type Zone, type ZoneKind } from '../../profile/zones';
import type { Track } from '../../project/project';
import { updateSetup } from '../../project/track-edits';
import { addZone, updateZone } from '../../project/zone-edits';
import { metresFromCm } from '../controls/centimetres';
import { editOrThrow } from '../shell/edit-or-throw';
import { chainageColumn, figureColumn, tickColumn } from './grid/columns';
import type { GridColumn, GridModel, RowRange } from './grid/model';

function readKind(text: string): ZoneKind {
  const kind = ZONE_KINDS.find((id) =>
    [id, ...Object.values(ZONE_KIND_NAMES[id])].some((name) => name.toLowerCase() === text.toLowerCase()),
  );
  if (kind) return kind;
  const { en, zh } = composePhrase((language) => ZONE_KINDS.map((id) => ZONE_KIND_NAMES[id][language]).join(', '));
  throw new InputError(phrase(`"${text}" is not one of ${en}.`, `“${text}”不是以下类型之一：${zh}。`));
}

function writeZones(track: Track, first: number, changes: Partial<Zone>[]): Track {
  return changes.reduce((changed, change, offset) => {
    const index = first + offset;
    const isNew = index >= changed.setup.zones.length;
    // A new row has both its ends, as those columns are required.
    return updateZone(isNew ? addZone(changed, { kind: 'turnout', from: NaN, to: NaN }) : changed, index, change);
  }, track);
}

function removeZones(track: Track, { first, last }: RowRange): Track {
  return updateSetup(track, { zones: track.setup.zones.toSpliced(first, last - first + 1) });
}

export function zonesModel({ setup: { zones }, stationing }: Track, words: (words: Phrase) => string): GridModel<Zone> {
  const liftLimit = (key: 'maxRaise' | 'maxLower', title: Phrase): GridColumn<Zone> =>
    figureColumn<Zone>({
      title,
      unit: 'cm',
      decimals: 1,
      value: (row) => (zones[row][key] ?? NaN) * 100,
      set: (limitCm) => ({ [key]: metresFromCm(limitCm) }),
      cleared: { [key]: undefined },
    });
  return {
    label: phrase('Zones', '区段表'),
    rowCount: zones.length,
    columns: [
      {
        title: phrase('Kind', '类型'),
        width: 100,
        kind: 'text',
        choices: ZONE_KINDS.map((kind) => words(ZONE_KIND_NAMES[kind])),
        text: (row) => words(ZONE_KIND_NAMES[zones[row].kind]),
        read: (text) => ({ kind: readKind(text) }),
      },
      {
        title: phrase('Name', '名称'),
        width: 110,
        kind: 'text',
        text: (row) => zones[row].name ?? '',
        read: (text) => ({ name: text || undefined }),
      },
      chainageColumn(
        phrase('From', '起点'),
        stationing,
        (row) => zones[row].from,
        (from) => ({ from }),
      ),
      chainageColumn(
        phrase('To', '终点'),
        stationing,
        (row) => zones[row].to,
        (to) => ({ to }),
      ),
      tickColumn(
        phrase('No curves', '禁设竖曲线'),
        (row) => forbidsCurves(zones[row]),
        (noCurve) => ({ noCurve }),
      ),
      liftLimit('maxRaise', phrase('Max. raising', '最大抬道量')),
      liftLimit('maxLower', phrase('Max. lowering', '最大落道量')),
      figureColumn<Zone>({
        title: phrase('Max. gradient', '最大坡度'),
        unit: '‰',
        decimals: 2,
        value: (row) => zones[row].maxGradient,
        set: (maxGradient) => ({ maxGradient }),
        cleared: { maxGradient: undefined },
      }),
    ],
    write: (first, changes) => editOrThrow(phrase('Edit zones', '编辑区段'), (old) => writeZones(old, first, changes)),
    remove: (rows) => editOrThrow(phrase('Delete zones', '删除区段'), (old) => removeZones(old, rows)),
  };
}
