import { LIMIT_KIND_LABELS } from '../../formats/level-limits/measures';
import type { Field } from '../../formats/survey/block';
import type { Sight } from '../../formats/survey/options';
import { type Phrase, phrase } from '../../profile/phrase';

export type LabelledField = Field | Sight;

export const FIELD_LABELS: Record<LabelledField, Phrase> = {
  chainage: phrase('Chainage', '里程'),
  kilometre: phrase('Whole km', '整公里'),
  level: phrase('Level', '轨面高程'),
  leftRail: phrase('Left rail', '左轨高程'),
  rightRail: phrase('Right rail', '右轨高程'),
  easting: phrase('Easting', '东坐标'),
  northing: phrase('Northing', '北坐标'),
  rightEasting: phrase('Right easting', '右轨东坐标'),
  rightNorthing: phrase('Right northing', '右轨北坐标'),
  pointNumber: phrase('Point number', '点号'),
  design: phrase('Design level', '设计高程'),
  track: phrase('Track name', '股道名称'),
  weight: phrase('Weight', '权重'),
  ...LIMIT_KIND_LABELS,
  backsight: phrase('Backsight', '后视'),
  intermediate: phrase('Intermediate', '中视'),
  foresight: phrase('Foresight', '前视'),
};

export const SEPARATOR_LABELS: Record<string, Phrase> = {
  comma: phrase('comma', '逗号'),
  semicolon: phrase('semicolon', '分号'),
  tab: phrase('tab', '制表符'),
  pipe: phrase('vertical bar', '竖线'),
  space: phrase('spaces, fixed width', '空格或定宽'),
};
