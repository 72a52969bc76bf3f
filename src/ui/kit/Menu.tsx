import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check, type LucideIcon } from 'lucide-react';
import { useState, type DOMAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './Button.tsx';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** Set on every item of a menu that chooses one of several. */
  checked?: boolean;
  onSelect: () => void;
}

interface Props extends Pick<ButtonProps, 'variant' | 'size' | 'icon' | 'disabled' | 'className' | 'title'> {
  label: string;
  /** Shows the icon alone, with the label as its name. */
  iconOnly?: boolean;
  items: MenuItem[];
  /** Further listeners for the open list. */
  listeners?: DOMAttributes<HTMLElement>;
}

const GAP = 6;

const focus = (item: HTMLElement | null): void => item?.focus();

/** A button with a list of actions. It opens on the checked item, if there is one. */
export function Menu({ label, iconOnly, icon, items, listeners, disabled, ...look }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') setOpen(false);
    // Or the panel that holds the button would close too, or its list move on.
    else event.stopPropagation();
  };
  return (
    <Dropdown.Root modal={false} open={open} onOpenChange={setOpen}>
      <Dropdown.Trigger asChild disabled={disabled}>
        {iconOnly && icon ? (
          <IconButton icon={icon} label={label} {...look} />
        ) : (
          <Button icon={icon} {...look}>
            {label}
          </Button>
        )}
      </Dropdown.Trigger>
      {/* Outside the panels, which would clip it. In full screen, nothing outside that element shows. */}
      <Dropdown.Portal container={document.fullscreenElement}>
        <Dropdown.Content
          className={styles.menu}
          align="end"
          sideOffset={GAP}
          collisionPadding={GAP}
          loop
          {...listeners}
          onKeyDown={onKeyDown}
        >
          {items.map(({ label, icon: Icon, checked, onSelect }, index) => (
            <Dropdown.Item
              key={index}
              ref={checked ? focus : undefined}
              role={checked === undefined ? 'menuitem' : 'menuitemradio'}
              aria-checked={checked}
              className={styles.item}
              onSelect={onSelect}
            >
              {Icon && <Icon size={16} aria-hidden />}
              <span>{label}</span>
              {checked && <Check size={16} aria-hidden />}
            </Dropdown.Item>
          ))}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}
