/** What a tool gives the view. `better` decides which way an axis runs: better is always up or to the right. */
export interface Axis {
  label: string;
  better: 'high' | 'low';
  min?: number;
  max?: number;
}

export interface Mark {
  label: string;
  value: number | null;
  color?: string;
}

export type Chart =
  | { kind: 'line'; title: string; axis: Axis; marks: Mark[]; color?: string }
  | { kind: 'bar'; title: string; axis: Axis; marks: Mark[] }
  | { kind: 'scatter'; title: string; axis: Axis; across: Axis; marks: (Mark & { across: number | null })[] };

/** With several charts, the reader picks one. */
export interface ViewData {
  charts: Chart[];
}

/** Those of the charts that have something to draw. */
export function charts(...all: Chart[]): ViewData {
  return { charts: all.filter((chart) => chart.marks.some((mark) => mark.value !== null)) };
}
