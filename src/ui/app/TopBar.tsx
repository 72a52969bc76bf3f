import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../kit/index.ts';
import { DatasetBadge } from '../open/DatasetBadge.tsx';
import { useTheme, useThemeChoice } from '../state/index.ts';
import styles from './TopBar.module.css';

const THEMES = [
  { name: 'light', label: 'Light', icon: Sun },
  { name: 'dark', label: 'Dark', icon: Moon },
  { name: 'system', label: 'As the system', icon: Monitor },
];

function ThemeMenu(): ReactNode {
  const [choice, choose] = useThemeChoice();
  const items = THEMES.map(({ name, ...item }) => ({
    ...item,
    checked: name === choice,
    onSelect: () => choose(name),
  }));
  return <Menu iconOnly label="Theme" icon={useTheme() === 'dark' ? Moon : Sun} items={items} />;
}

export function TopBar({ search, tools }: { search?: ReactNode; tools?: ReactNode }): ReactNode {
  return (
    <header className={styles.bar}>
      <div className={styles.source}>
        <a href="#" className={styles.logo} aria-label="Akin: start page">
          <svg viewBox="0 10 64 44" aria-hidden>
            <circle cx="22" cy="32" r="18" fill="none" strokeWidth="4" stroke="var(--color-a)" />
            <circle cx="42" cy="32" r="18" fill="none" strokeWidth="4" stroke="var(--color-b)" />
            <path d="M32 14.68a20 20 0 0 1 0 34.64a20 20 0 0 1 0-34.64z" fill="var(--color-shared)" />
          </svg>
          <span>Akin</span>
        </a>
        <DatasetBadge />
      </div>
      {search && (
        <div role="search" className={styles.search}>
          {search}
        </div>
      )}
      <div className={styles.tools}>
        {tools}
        <ThemeMenu />
      </div>
    </header>
  );
}
