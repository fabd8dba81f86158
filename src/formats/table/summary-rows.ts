import type { Cell } from './sheet';

const TOTAL =
  /^(?:(?:sub|grand )?totals?|sum|mean|average|avg|summe|gesamt|mittel(?:wert)?|moyenne|somme|[合总小] *计|平均值?)\.?[:：]?$/i;
const STATISTIC =
  /^(?:(?:min|max)(?:imum)?|median|count|range|st(?:andard|d)?\.? ?dev(?:iation)?|anzahl|nombre|最[大小高低]值?|标准差|[个点]数)\.?[:：]?$/i;

/** "Total" or "Mean", which no point is called. */
export const namesTotal = (cell: Cell): boolean => TOTAL.test(String(cell));

/** "Max" or "Count", which may also be the name of a point. */
export const namesStatistic = (cell: Cell): boolean => STATISTIC.test(String(cell));
