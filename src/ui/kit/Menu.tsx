import { Check, type LucideIcon } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './Button.tsx';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** Set on every item of a menu that chooses one of several. */
  checked?: boolean;
  onSelect: () => void;
}

interface Props extends Pick<ButtonProps, 'variant' | 'size' | 'icon' | 'disabled' | 'className'> {
  label: string;
  /** Shows the icon alone, with the label as its name. */
  iconOnly?: boolean;
  items: MenuItem[];
}

const GAP = 6;

function place(menu: HTMLElement, button: HTMLElement): void {
  const anchor = button.getBoundingClientRect();
  const below = anchor.bottom + GAP;
  const top = below + menu.offsetHeight < innerHeight ? below : anchor.top - GAP - menu.offsetHeight;
  menu.style.top = `${Math.max(GAP, top)}px`;
  menu.style.left = `${Math.max(GAP, anchor.right - menu.offsetWidth)}px`;
}

function nextItem(items: HTMLElement[], key: string): HTMLElement | undefined {
  const at = items.findIndex((item) => item === document.activeElement);
  const index = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[key];
  if (index !== undefined) return items.at(index);
  if (!/^\S$/.test(key)) return undefined;
  const following = [...items.slice(at + 1), ...items];
  return following.find((item) => item.textContent.toLowerCase().startsWith(key.toLowerCase()));
}

/** A button with a list of actions. It is a popover, so no scrolling panel clips it and it shows in full screen. */
export function Menu({ label, iconOnly, icon, items, ...look }: Props): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useEffect(() => {
    if (!open || !menu.current || !button.current) return;
    place(menu.current, button.current);
    const first = menu.current.querySelector('[aria-checked=true]') ?? menu.current.firstElementChild;
    if (first instanceof HTMLElement) first.focus();
  }, [open]);

  const close = (): void => {
    menu.current?.hidePopover();
    button.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.key === 'Tab') return close();
    if (event.key === 'Escape') event.stopPropagation();
    const item = nextItem([...event.currentTarget.querySelectorAll('button')], event.key);
    if (item) event.preventDefault();
    item?.focus();
  };
  const trigger = {
    ...look,
    ref: button,
    popoverTarget: id,
    'aria-haspopup': 'menu',
    'aria-expanded': open,
  } as const;

  return (
    <>
      {iconOnly && icon ? (
        <IconButton icon={icon} label={label} {...trigger} />
      ) : (
        <Button icon={icon} {...trigger}>
          {label}
        </Button>
      )}
      <div
        ref={menu}
        id={id}
        popover="auto"
        role="menu"
        aria-label={label}
        className={styles.menu}
        data-placed={open}
        onToggle={(event) => setOpen(event.newState === 'open')}
        onKeyDown={onKeyDown}
      >
        {open &&
          items.map(({ label, icon: Icon, checked, onSelect }, index) => (
            <button
              key={index}
              type="button"
              role={checked === undefined ? 'menuitem' : 'menuitemradio'}
              aria-checked={checked}
              className={styles.item}
              onClick={() => {
                close();
                onSelect();
              }}
            >
              {Icon && <Icon size={16} aria-hidden />}
              <span>{label}</span>
              {checked && <Check size={16} aria-hidden />}
            </button>
          ))}
      </div>
    </>
  );
}
