import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { IconButton } from '../kit/index.ts';
import type { PictureHandle } from '../picture/Picture.tsx';

export function ZoomButtons({ picture }: { picture: RefObject<PictureHandle | undefined> }): ReactNode {
  return (
    <>
      <IconButton size="small" icon={ZoomOut} label="Zoom out" onClick={() => picture.current?.zoom(-1)} />
      <IconButton size="small" icon={ZoomIn} label="Zoom in" onClick={() => picture.current?.zoom(1)} />
      <IconButton size="small" icon={Scan} label="Fit" onClick={() => picture.current?.fit()} />
    </>
  );
}
