import type { Field } from '../../formats/survey/block';
import { type Phrase, phrase } from '../../profile/phrase';

export const FIELD_LABELS: Record<Field, Phrase> = {
  chainage: phrase('Chainage', '里程'),
  kilometre: phrase('Whole km', '整公里'),
  level: phrase('Level', '轨面高程'),
  leftRail: phrase('Left rail', '左轨高程'),
  rightRail: phrase('Right rail', '右轨高程'),
  easting: phrase('Easting', '东坐标'),
  northing: phrase('Northing', '北坐标'),
  pointNumber: phrase('Point number', '点号'),
  design: phrase('Design level', '设计高程'),
  track: phrase('Track name', '股道名称'),
};

export const SEPARATOR_LABELS: Record<string, Phrase> = {
  comma: phrase('comma', '逗号'),
  semicolon: phrase('semicolon', '分号'),
  tab: phrase('tab', '制表符'),
  pipe: phrase('vertical bar', '竖线'),
  space: phrase('spaces, fixed width', '空格或定宽'),
};
