import { ChevronsDownUp } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import { canOpen, IconButton } from '../kit/index.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { Picture, type PictureHandle } from '../picture/Picture.tsx';
import { navigate } from '../state/index.ts';
import styles from './ComparisonPanel.module.css';
import { Inspector } from './Inspector.tsx';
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
  const press = (subject?: Subject): void =>
    subject?.kind === 'fold' ? exploration.more(subject.side) : select(subject);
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
        onDrawn={onDrawn}
      />
      <div className={styles.strip}>
        <Inspector comparison={comparison} exploration={exploration} />
        <div className={styles.tools}>
          {exploration.opened && (
            <IconButton size="small" icon={ChevronsDownUp} label="Fold again" onClick={exploration.fewer} />
          )}
          <ZoomButtons picture={picture} />
        </div>
      </div>
    </div>
  );
}
