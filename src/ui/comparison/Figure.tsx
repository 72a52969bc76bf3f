import { ChevronsDownUp, RotateCcw } from 'lucide-react';
import { useState, type ReactNode, type RefObject } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import { canOpen, IconButton } from '../kit/index.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { Picture, type PictureHandle } from '../picture/Picture.tsx';
import { navigate } from '../state/index.ts';
import styles from './ComparisonPanel.module.css';
import { Inspector } from './Inspector.tsx';
import { useExpansion } from './use-expansion.ts';
import type { Exploration } from './use-exploration.ts';
import { ZoomButtons } from './ZoomButtons.tsx';

interface Props {
  comparison: Comparison;
  exploration: Exploration;
  onlyShared: boolean;
  picture: RefObject<PictureHandle | undefined>;
  onDrawn(comparison?: Comparison): void;
}

function open(subject: Subject): void {
  if ('node' in subject && canOpen(subject.node)) navigate({ entity: subject.node.term });
}

/** The picture, with the strip of words and buttons under it. */
export function Figure({ comparison, exploration, onlyShared, picture, onDrawn }: Props): ReactNode {
  const { pointed, selected, select } = exploration;
  const expansion = useExpansion(comparison);
  const [legend, setLegend] = useState<string[]>([]);
  const [moved, setMoved] = useState(false);
  const expand = (subject: Subject): void => {
    select(subject);
    expansion.toggle(subject);
  };
  const press = (subject?: Subject): void => {
    if (subject?.kind === 'fold') exploration.more(subject.side);
    else if (subject?.kind === 'words') expand(subject);
    else select(subject);
  };
  const foldAgain = (): void => {
    exploration.fewer();
    expansion.foldAll();
  };
  return (
    <div className={styles.figure}>
      <Picture
        ref={picture}
        comparison={comparison}
        onlyShared={onlyShared}
        extra={exploration.extra}
        lit={pointed ?? selected}
        selected={selected}
        onPoint={exploration.point}
        onPress={press}
        onOpen={open}
        expanded={expansion.expanded}
        onExpand={expand}
        onLegend={setLegend}
        onMoved={setMoved}
        onDrawn={onDrawn}
      />
      <div className={styles.strip}>
        <Inspector comparison={comparison} exploration={exploration} expansion={expansion} legend={legend} />
        <div className={styles.tools}>
          {moved && (
            <IconButton
              size="small"
              icon={RotateCcw}
              label="Restore the layout"
              onClick={() => picture.current?.restore()}
            />
          )}
          {(exploration.opened || expansion.expanded.size > 0) && (
            <IconButton size="small" icon={ChevronsDownUp} label="Fold again" onClick={foldAgain} />
          )}
          <ZoomButtons picture={picture} />
        </div>
      </div>
    </div>
  );
}
