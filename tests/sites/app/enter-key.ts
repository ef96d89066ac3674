import type { LayoutName } from '../layouts.ts';
import type { Switches } from '../switches.ts';

const CLAUDE_NARROW_PX = 500;

/** Whether this press of Enter means Send. Any other press breaks the line. */
export function enterSends(event: KeyboardEvent, multiline: boolean, layout: LayoutName, switches: Switches) {
  if (event.shiftKey || event.altKey || switches.touch) return false;
  if (layout === 'guest' && !switches.guestEnterSends) return false;
  if ((layout === 'hub' || layout === 'legacy') && innerWidth < CLAUDE_NARROW_PX) return false;
  const mod = event.ctrlKey || event.metaKey;
  switch (switches.enterKey) {
    case 'outside-blocks': {
      const node = getSelection()?.focusNode;
      return !(node instanceof Element ? node : node?.parentElement)?.closest('li, pre');
    }
    case 'send':
      return true;
    case 'newline':
      return false;
    case 'mod-always':
      return mod;
    case 'mod-if-multiline':
      return mod || !multiline;
  }
}
