import type { Sample } from './watched-page.js';

type Format = (value: number | undefined) => string;

function withUnit(unit: string): Format {
  return (value) => (value === undefined ? '' : `${Number(value.toPrecision(3))} ${unit}`.trim());
}

const mebibytes = withUnit('MiB');
const kilobytes = withUnit('kB');
const time: Format = (value) =>
  value && value >= 1000 ? withUnit('s')(value / 1000) : withUnit('ms')(value);
const times = (ratio: number): string => `${Number(ratio.toPrecision(2))}×`;
const verdict = (value: number, target: number): string => (value <= target ? 'met' : 'missed');

interface Measure {
  label: string;
  name: string;
  format: Format;
  /** A share of Storybook's figure. */
  share?: number;
  /** In the measure's own unit: for Storybook's stories, and for Tagbook's own. */
  limits?: [number, number];
}

const measures: Measure[] = [
  { label: 'Cold build, analysis included', name: 'coldBuild', format: time, share: 0.35 },
  { label: 'Build after one change', name: 'warmBuild', format: time, share: 0.15 },
  { label: 'Peak memory of the build', name: 'memory', format: mebibytes, share: 0.5 },
  { label: 'Dev server, cold start to first story', name: 'devStart', format: time, share: 0.2 },
  { label: 'The same, to the whole navigation', name: 'devWhole', format: time },
  { label: 'Save to repaint', name: 'repaint', format: time, share: 0.25 },
  { label: "Save to repaint, under the project's Vite", name: 'viteRepaint', format: time, share: 0.6 },
  { label: 'Gzipped bytes to the first story', name: 'kilobytes', format: kilobytes, limits: [70, 60] },
  { label: 'Round trips to the first story', name: 'roundTrips', format: withUnit(''), limits: [4, 4] },
  { label: 'First story on a slow network, `no-cache`', name: 'slowFirstStory', format: time, share: 0.12 },
  { label: 'The same with `max-age=600`', name: 'slowFirstStoryCached', format: time, share: 0.12 },
  { label: 'First story over loopback', name: 'firstStory', format: time, share: 0.25 },
  { label: 'Switch to another component', name: 'switching', format: time, share: 0.25 },
  { label: 'Knob change to DOM', name: 'knob', format: time, share: 0.5 },
];

function markdownTable([head = [], ...rows]: string[][]): string {
  return `${[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`;
}

function cellOf({ name, format, share }: Measure, ours: Sample, theirs: Sample, limit?: number): string {
  const value = ours[name];
  const base = theirs[name];
  if (value === undefined) return '';
  if (limit) return `${format(value)}, ${verdict(value, limit)}`;
  if (!share || !base) return format(value);
  return `${format(value)}, ${times(value / base)}, ${verdict(value / base, share)}`;
}

export function comparison(storybook: Sample, sameProject: Sample, ownStories: Sample): string {
  const rows = measures.map((measure) => {
    const { label, name, format, share, limits = [] } = measure;
    return [
      label,
      format(storybook[name]),
      cellOf(measure, sameProject, storybook, limits[0]),
      cellOf(measure, ownStories, storybook, limits[1]),
      share ? times(share) : [...new Set(limits)].map(format).join(' and '),
    ];
  });
  return markdownTable([
    ['Measure', 'Storybook', 'Tagbook, same project', 'Tagbook, own stories', 'Target'],
    ...rows,
  ]);
}

/** A build may grow with the number of components, and a tenth more. */
export function atScale(title: string, large: Sample, usual: Sample, growth: number): string {
  const target = growth * 1.1;
  const grown = (label: string, name: string, format: Format): string[] => {
    const ratio = (large[name] ?? NaN) / (usual[name] ?? NaN);
    return [label, `${format(large[name])}, ${times(ratio)}`, times(target), verdict(ratio, target)];
  };
  const limited = (label: string, name: string, format: Format, limit: number): string[] => [
    label,
    format(large[name]),
    format(limit),
    verdict(large[name] ?? NaN, limit),
  ];
  const heaps = [large.heap100, large.heap200, large.heap300].map(mebibytes).join(', ');
  return markdownTable([
    [title, 'Tagbook', 'Target', ''],
    grown('Cold build', 'coldBuild', time),
    grown('Peak memory of the build', 'memory', mebibytes),
    limited('Gzipped bytes to the first story', 'kilobytes', kilobytes, 150),
    limited('Search', 'search', time, 50),
    ['Script heap after 100, 200 and 300 stories', heaps, 'bounded', ''],
  ]);
}
