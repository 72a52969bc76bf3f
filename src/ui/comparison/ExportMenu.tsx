import { Download } from 'lucide-react';
import { useState, type ReactNode, type RefObject } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import type { Steering } from '../../answers/source.ts';
import { download, Menu, type MenuItem } from '../kit/index.ts';
import type { PictureHandle } from '../picture/Picture.tsx';
import { useDataset, useLens } from '../state/index.ts';

interface Props {
  comparison: Comparison;
  steering?: Steering;
  picture: RefObject<PictureHandle | undefined>;
  onError(error: unknown): void;
}

export function ExportMenu({ comparison: { a, b }, steering, picture, onError }: Props): ReactNode {
  const { source, ended, name } = useDataset();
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
        item('Both subgraphs as Turtle', 'ttl', turtle),
      ]}
    />
  );
}
