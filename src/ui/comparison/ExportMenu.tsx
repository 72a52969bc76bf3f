import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode, type RefObject } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import type { MatchEvidence } from '../../answers/matches.ts';
import type { Steering } from '../../answers/source.ts';
import { download, Menu, type MenuItem } from '../kit/index.ts';
import { onScreen, reportOf } from '../kit/report.ts';
import type { PictureHandle } from '../picture/Picture.tsx';
import { sourceOf } from '../state/dataset.ts';
import { useDataset, useLens } from '../state/index.ts';
import { comparisonReport } from './comparison-report.ts';

interface Props {
  comparison: Comparison;
  evidence?: MatchEvidence;
  steering?: Steering;
  picture: RefObject<PictureHandle | undefined>;
  onError(error: unknown): void;
}

export function ExportMenu({ comparison, evidence, steering, picture, onError }: Props): ReactNode {
  const { a, b } = comparison;
  const dataset = useDataset();
  const { source, ended, name } = dataset;
  const lens = useLens();
  const [saving, setSaving] = useState(false);

  const drawn = (): PictureHandle => {
    if (!picture.current) throw new Error('The picture is not drawn yet. Try again in a moment.');
    return picture.current;
  };
  const turtle = async (): Promise<Blob> =>
    new Blob([await source.subgraphs({ ...lens, ...steering, a: a.term, b: b.term }, { signal: ended })], {
      type: 'text/turtle',
    });
  const content = async (): Promise<Node[]> =>
    comparisonReport(comparison, await drawn().svg(name), evidence);
  useEffect(() => {
    onScreen.comparison = content;
    return () => void (onScreen.comparison = undefined);
  });
  const report = async (): Promise<Blob> =>
    reportOf(`${a.label} and ${b.label}`, await content(), sourceOf(dataset), lens.settings, steering);
  const item = (label: string, extension: string, make: () => Blob | Promise<Blob>): MenuItem => ({
    label,
    async onSelect() {
      setSaving(true);
      try {
        download(`${a.label.slice(0, 50)} and ${b.label.slice(0, 50)}.${extension}`, await make());
      } catch (error) {
        onError(error);
      }
      setSaving(false);
    },
  });

  return (
    <Menu
      label={saving ? 'Exporting…' : 'Export the comparison'}
      icon={Download}
      iconOnly={!saving}
      size="small"
      variant="quiet"
      items={[
        item('Picture as PNG', 'png', () => drawn().png(name)),
        item('Picture as SVG', 'svg', () => drawn().svg(name)),
        item('Page as HTML', 'html', report),
        item('Both subgraphs as Turtle', 'ttl', turtle),
      ]}
    />
  );
}
