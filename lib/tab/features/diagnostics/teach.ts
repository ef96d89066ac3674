import { t } from '@/lib/shared/i18n';
import { saveTaughtLayout } from '@/lib/shared/storage/taught-layouts';
import { sleep } from '@/lib/shared/wait';
import { faceOf } from '@/lib/sites/fallback/control-roles';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { findFields } from '@/lib/sites/fallback/pick-editor';
import {
  ancestorsOf,
  controlsIn,
  findBox,
  inReadingOrder,
  isEmptyField,
} from '@/lib/sites/fallback/surroundings';
import { readDraft } from '@/lib/tab/draft/draft';
import { removeStart, typeText } from '@/lib/tab/draft/editing';
import { type Examined, examine } from './examine';
import type { DiagnosticsNeeds } from './needs';
import { askToPoint } from './point';
import { selectorFor } from './selector-for';

/** Some layouts show Send only while there is text. */
const SAMPLE = 'SIS';
const CATCH_UP_MS = 300;

function controlUnder(under: Element): HTMLElement | undefined {
  const control = controlsIn(document.body).find((each) => each.contains(under));
  // A control that nothing marks as one is known by its icon.
  return control ?? under.closest('svg, img')?.parentElement ?? undefined;
}

/** Has the user point at the composer and at Send, and remembers them for this site. Cancelling changes nothing. */
export async function teach(tab: DiagnosticsNeeds, guesser: Guesser): Promise<Examined> {
  const { site } = tab;
  const found = tab.findComposer();
  const fields = findFields();
  const editor = await askToPoint(tab, {
    text: t('teachComposer'),
    choices: found ? [found.editor, ...fields.filter((field) => field !== found.editor)] : fields,
    // An empty editor can be far smaller than the box that looks like it.
    resolve(under) {
      const around = [under, ...ancestorsOf(under)];
      return (
        fields.find((field) => field.contains(under)) ??
        fields.find((field) => around.includes(findBox(field)))
      );
    },
  });
  if (!editor) return examine(tab, guesser);

  const needsSample = isEmptyField(editor) && readDraft(editor, site) === '';
  if (needsSample) {
    editor.focus({ preventScroll: true });
    typeText(editor, SAMPLE);
    await sleep(CATCH_UP_MS);
  }
  try {
    const send = await askToPoint(tab, {
      text: t('teachSend'),
      choices: inReadingOrder(controlsIn(findBox(editor))).reverse(),
      resolve: controlUnder,
    });
    if (send) {
      const layout = { editor: selectorFor(editor), send: selectorFor(send), sendFace: faceOf(send) };
      await saveTaughtLayout(site.id, layout);
      guesser.teach(layout);
      tab.notices.show({ tone: 'info', text: t('teachDone', site.name) });
    }
    return examine(tab, guesser);
  } finally {
    if (needsSample && editor.isConnected && readDraft(editor, site) === SAMPLE)
      removeStart(editor, site, SAMPLE.length);
  }
}
