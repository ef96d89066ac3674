import { findCommands } from '@/lib/protocol/commands/commands';
import { isExecutable, parseModuleLanguage } from '@/lib/protocol/commands/module-language';
import { isBlank } from './blank';
import { isOnlyBlocks, type Stretch, splitBlocks } from './blocks';
import { isFraming } from './decoration';
import { COLLECT_OPENING } from './is-collect';

const textsOf = (stretches: Stretch[]): string[] =>
  stretches.map(({ text }) => text).filter((text) => !isBlank(text));

/** The items of a Collect, in order. Text between its blocks is an item too, since the draft will be cleared. */
export function itemsOfCollect(message: string): string[] {
  const stretches = splitBlocks(message.replace(COLLECT_OPENING, ''));
  const hasContent = ({ text }: Stretch): boolean => !text.split('\n').every(isFraming);
  return textsOf(stretches.length > 1 ? stretches.filter(hasContent) : stretches);
}

/** A selection or a form's text is one item, unless it is made only of blocks. */
export function itemsOfText(text: string): string[] {
  return isOnlyBlocks(text) ? itemsOfCollect(text) : [text].filter((item) => item.trim());
}

/** The delimited blocks of a longer message that holds a Collect. */
export function itemsWithin(message: string): string[] {
  const commands = findCommands(message, { modes: [], templates: [] });
  if (!commands.some((command) => command.kind === 'function' && command.name === 'Collect')) return [];
  const inert = parseModuleLanguage(message).regions.filter((region) => !isExecutable(region));
  const isInert = ({ offset }: Stretch): boolean =>
    inert.some(({ start, end }) => start < offset && offset < end);
  return textsOf(splitBlocks(message).filter((stretch) => stretch.kind === 'closed' && !isInert(stretch)));
}
