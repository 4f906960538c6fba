import type { Plugin } from 'chart.js';

type Box = { left: number; right: number; top: number };

const LINE_HEIGHT = 13;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < LINE_HEIGHT;

/** Writes a label beside each mark, wherever there is room. One that fits nowhere is left to the tooltip. */
export function markLabels(texts: string[], color: string): Plugin {
  return {
    id: 'markLabels',
    afterDatasetsDraw(chart) {
      const { ctx, chartArea } = chart;
      // A bar that points left gets its label past its base, not on top of itself.
      const marks = chart
        .getDatasetMeta(0)
        .data.map((mark) => ({ x: Math.max(mark.x, 'base' in mark ? Number(mark.base) : 0), y: mark.y }));
      const taken: Box[] = marks.map(({ x, y }) => ({ left: x - 5, right: x + 5, top: y - LINE_HEIGHT / 2 }));
      ctx.save();
      Object.assign(ctx, {
        fillStyle: color,
        font: '11px system-ui, sans-serif',
        textBaseline: 'top',
        textAlign: 'left',
      });
      marks.forEach(({ x, y }, at) => {
        const text = texts[at] ?? '';
        const { width } = ctx.measureText(text);
        const places = [
          [8, -6],
          [-8 - width, -6],
          [-width / 2, -20],
          [-width / 2, 8],
        ];
        const free = places
          .map(([right = 0, down = 0]) => ({ left: x + right, right: x + right + width, top: y + down }))
          .find(
            (box) =>
              box.left >= chartArea.left && box.right <= chart.width && !taken.some((other) => overlap(box, other)),
          );
        if (!free) return;
        taken.push(free);
        ctx.fillText(text, free.left, free.top);
      });
      ctx.restore();
    },
  };
}
