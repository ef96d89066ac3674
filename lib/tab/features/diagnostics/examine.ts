import type { Findings, Outline } from '@/lib/shared/messages/diagnostics';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { findFields } from '@/lib/sites/fallback/pick-editor';
import { isEmptyField } from '@/lib/sites/fallback/surroundings';
import { findTranscript, readTail } from '@/lib/sites/transcript';
import { findVisible } from '@/lib/sites/visible';
import type { DiagnosticsNeeds } from './needs';
import { outlinePage } from './outline';

/** The findings before their outline is masked. */
export type Examined = Omit<Findings, 'outline'> & { outline: Outline };

export function examine(tab: DiagnosticsNeeds, guesser: Guesser): Examined {
  const { site, chat } = tab;
  const composer = tab.findComposer();
  const route = chat.get()?.route.kind;
  const transcript = route && findTranscript(site);
  const run = transcript ? readTail(transcript, site) : [];
  const marks = new Map<Element | undefined, string>();
  for (const field of route ? findFields() : [])
    marks.set(field, `field (${guesser.picker.objectionTo(field) ?? 'possible'})`);
  for (const { userMessage, replyParts } of run)
    marks.set(userMessage, 'message').set(replyParts[0], 'reply');
  marks.set(composer?.box, 'box').set(composer?.editor, 'editor').set(composer?.findSend(), 'send');
  return {
    site: site.id,
    route,
    layout: composer?.layout,
    isAtLimit: findVisible(document, site.noComposer) !== undefined,
    ...(composer && guesser.sources()),
    isSendDue: composer !== undefined && !isEmptyField(composer.editor) && !composer.showsStop(),
    transcript: transcript && {
      layout: transcript.isGuessed ? undefined : transcript.layout.name,
      messages: run.filter(({ message }) => message).length,
      replies: run.filter(({ readReply }) => readReply).length,
    },
    hasMessages: route === 'chat' || Boolean(chat.get()?.record.trail.length),
    window: `${innerWidth} × ${innerHeight}`,
    outline: outlinePage(marks),
  };
}
