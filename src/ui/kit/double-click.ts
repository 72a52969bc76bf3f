const CONTROLS = 'a[href], button, [role=option], [role=menuitem], [data-opens]';

const controlOf = ({ target }: Event): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null;

const nameOf = (control: Element): string | null => control.getAttribute('aria-label') ?? control.textContent;

/**
 * A click often puts another control under the pointer, such as the next row's, or Stop in place of Run. The rest of a
 * double click must not press that. A control that stays what it was, such as Next page, can be pressed in quick succession.
 */
export function ignoreStrayClicks(): void {
  let first: { control: Element; name: string | null } | undefined;
  const onClick = (event: MouseEvent): void => {
    const control = controlOf(event);
    // The keyboard and scripts count no clicks.
    if (event.detail === 1) first = control ? { control, name: nameOf(control) } : undefined;
    if (event.detail < 2 || !first || (control === first.control && nameOf(control) === first.name)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', onClick, { capture: true });
}
