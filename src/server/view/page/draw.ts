import {
  BarController,
  BarElement,
  CategoryScale,
  type ChartConfiguration,
  Chart as ChartJs,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
} from 'chart.js';
import type { Axis, Chart } from '../chart.js';
import { markLabels } from './labels.js';
import { currentPalette, type Palette } from './palette.js';

ChartJs.register(
  BarController,
  BarElement,
  CategoryScale,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
);

type Of<Kind> = Extract<Chart, { kind: Kind }>;

const MAX_BARS = 30;

/** Reversed where lower is better, so that better is always up or to the right. */
function valueScale({ label, better, min, max }: Axis, { rule }: Palette): object {
  const title = { display: true, text: `${label} (better →)` };
  return { type: 'linear', reverse: better === 'low', min, max, grace: max ? 0 : '8%', title, grid: { color: rule } };
}

function line({ axis, marks, color }: Of<'line'>, palette: Palette): ChartConfiguration {
  const stroke = palette.team(color);
  const dataset = {
    data: marks.map(({ value }) => value),
    borderColor: stroke,
    backgroundColor: stroke,
    pointRadius: marks.length > 40 ? 0 : 4,
    clip: 8,
    borderJoinStyle: 'round' as const,
  };
  return {
    type: 'line',
    data: { labels: marks.map(({ label }) => label), datasets: [dataset] },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 12 } },
        y: valueScale(axis, palette),
      },
    },
  };
}

function bar({ axis, marks: all }: Of<'bar'>, palette: Palette): ChartConfiguration {
  const marks = all.filter(({ value }) => value !== null).slice(0, MAX_BARS);
  const values = marks.map(({ value }) => value ?? 0);
  // Where lower is better, bars grow from just past the worst value, so that the longest is still the best.
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const base = axis.better === 'low' ? most + (most - least || 1) / 4 : undefined;
  const dataset = {
    data: values,
    base,
    backgroundColor: marks.map(({ color }) => palette.team(color)),
    borderRadius: 3,
    maxBarThickness: 26,
  };
  return {
    type: 'bar',
    data: { labels: marks.map(({ label }) => label), datasets: [dataset] },
    options: {
      indexAxis: 'y',
      layout: { padding: { right: 40 } },
      scales: {
        x: {
          ...valueScale(axis, palette),
          max: base,
          grace: 0,
          beginAtZero: base === undefined,
          ticks: { includeBounds: false },
        },
        y: { grid: { display: false }, ticks: { autoSkip: false } },
      },
    },
    plugins: [markLabels(values.map(String), palette.ink)],
  };
}

function scatter({ axis, across, marks: all }: Of<'scatter'>, palette: Palette): ChartConfiguration {
  const marks = all.filter((mark) => mark.value !== null && mark.across !== null);
  const data = marks.map((mark) => ({ x: mark.across ?? 0, y: mark.value ?? 0 }));
  return {
    type: 'scatter',
    data: {
      labels: marks.map(({ label }) => label),
      datasets: [{ data, backgroundColor: marks.map(({ color }) => palette.team(color)), pointRadius: 6 }],
    },
    options: { scales: { x: valueScale(across, palette), y: valueScale(axis, palette) } },
    plugins: [
      markLabels(
        marks.map(({ label }) => label),
        palette.ink,
      ),
    ],
  };
}

/** Replaces whatever the canvas shows. */
export function draw(canvas: HTMLCanvasElement, frame: HTMLElement, chart: Chart): void {
  const palette = currentPalette();
  const config =
    chart.kind === 'line' ? line(chart, palette) : chart.kind === 'bar' ? bar(chart, palette) : scatter(chart, palette);
  const title = { display: true, text: chart.title, color: palette.ink, font: { size: 14 } };
  frame.style.height = `${chart.kind === 'bar' ? 110 + 24 * (config.data.labels?.length ?? 0) : 340}px`;
  canvas.ariaLabel = `${chart.title}. The tables below give the figures.`;
  ChartJs.getChart(canvas)?.destroy();
  ChartJs.defaults.color = palette.muted;
  new ChartJs(canvas, {
    ...config,
    options: { ...config.options, animation: false, maintainAspectRatio: false, plugins: { title } },
  });
}
