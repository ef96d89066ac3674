import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { ALL_LAYOUTS, type ChatPage, exchange, openReady, screenshot, useApp } from './support/index.ts';
import { openInPagePanel } from './support/surfaces.ts';

const app = useApp();
const LONG_REPLY = `ACK CYCLE: 1\nSTANCE: Terse.\n\n${'A long reply fills every line from edge to edge. '.repeat(90)}`;

/** Sent as source. The site's visible text that lies under the chip or the button beside it. */
function findCovered(): string[] {
  const parts = [...document.querySelector('sis-companion').shadowRoot.querySelectorAll('.bar button')]
    .filter((part) => part.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
    .map((part) => part.getBoundingClientRect());
  if (parts.length === 0) return ['(no chip)'];
  const covered = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement, data } = texts.currentNode as Text;
    if (!data.trim() || !parentElement.checkVisibility({ opacityProperty: true })) continue;
    const range = new Range();
    range.selectNode(texts.currentNode);
    const clips = [];
    for (let above = parentElement; above; above = above.parentElement)
      if (getComputedStyle(above).overflow !== 'visible') clips.push(above.getBoundingClientRect());
    const meet = (boxes: DOMRect[]) =>
      Math.max(...boxes.map(({ left }) => left)) < Math.min(...boxes.map(({ right }) => right)) - 1 &&
      Math.max(...boxes.map(({ top }) => top)) < Math.min(...boxes.map(({ bottom }) => bottom)) - 1;
    if ([...range.getClientRects()].some((line) => parts.some((part) => meet([line, part, ...clips]))))
      covered.push(data.slice(0, 40));
  }
  return covered;
}

const expectClear = (chat: ChatPage) => expect.poll(() => chat.page.evaluate(findCovered)).toEqual([]);

function addToFooter(chat: ChatPage, where: InsertPosition, html: string) {
  return chat.page.$eval(
    chat.selectors.editor,
    (editor, position, markup) => editor.closest('.x-footer').insertAdjacentHTML(position, markup),
    where,
    html,
  );
}

it.each(sample(ALL_LAYOUTS))(
  'the chip covers no text on %s, however the page around the composer changes',
  async (layout) => {
    app.sites.queueReply(LONG_REPLY);
    const chat = await openReady(app, layout, { dark: layout === 'hub' || layout === 'classic' });
    await expectClear(chat);
    await exchange(chat, 'One');
    await addToFooter(
      chat,
      'beforeend',
      `<div style="pointer-events:none">${'It can make mistakes. '.repeat(4)}</div>`,
    );
    await expectClear(chat);
    await chat.insert('A draft\nthat grows\nline by\nline');
    await expectClear(chat);
    await screenshot(chat.page, `chip-${layout}`);
    await addToFooter(
      chat,
      'afterbegin',
      `<div class="x-notice">${'You are near your limit. '.repeat(4)}</div>`,
    );
    await expectClear(chat);
    await chat.page.setViewport({ width: 400, height: 700 });
    await expectClear(chat);
    await screenshot(chat.page, `chip-${layout}-narrow`);
  },
);

it('the chip moves aside, or shrinks, where the messages scroll behind the composer', async () => {
  app.sites.queueReply(LONG_REPLY);
  const chat = await openReady(app, 'classic', { viewport: { width: 1600, height: 500 } });
  await exchange(chat, 'One');
  await chat.addStyle(
    '.x-page { position: relative } .x-footer { position: absolute; inset: auto 0 0 } .x-column { padding-bottom: 140px }',
  );
  for (const width of [1600, 420]) {
    await chat.page.setViewport({ width, height: 500 });
    await chat.page.$eval('.x-scroller', (scroller) => scroller.scrollTo(0, 100));
    // Text behind the composer itself is hidden already.
    await expect
      .poll(() =>
        chat.page.$eval('sis-companion', (host) => {
          const [chip, box] = [host, document.querySelector('.x-box')].map((each) =>
            each.getBoundingClientRect(),
          );
          return chip.left >= box.right ? 'beside' : chip.top >= box.top - 1 && chip.height <= 10 && 'shrunk';
        }),
      )
      .toBe(width > 1000 ? 'beside' : 'shrunk');
    await screenshot(chat.page, `chip-behind-${width}`);
  }
  await openInPagePanel(chat);
});

it('the panel shows its templates without scrolling in a new Claude chat, and none of it prints', async () => {
  const chat = await openReady(app, 'hub', { viewport: { width: 900, height: 760 } });
  await openInPagePanel(chat);
  await screenshot(chat.page, 'panel-900');
  const panel = await chat.page.$eval('sis-companion', ({ shadowRoot }) => {
    const card = shadowRoot.querySelector('[data-part=panel]');
    const { left, right, bottom } = card.getBoundingClientRect();
    return {
      hidden: card.scrollHeight - card.clientHeight,
      isInWindow: left >= 0 && right <= 900 && bottom <= 760,
    };
  });
  expect(panel).toEqual({ hidden: 0, isInWindow: true });
  if (app.isFirefox) return;
  await chat.page.emulateMediaType('print');
  expect([await chat.chipText(), await chat.panelText()]).toEqual(['', '']);
});

it.each(
  sample([
    ['hub', '[data-testid=user-message]'],
    ['legacy', '[data-testid=user-message] p'],
    ['guest', '[data-user-message-copy]'],
    ['classic', '[data-message-author-role=user] .whitespace-pre-wrap'],
  ] as const),
)('a folded bubble on %s follows a user’s style for %s, and its removal', async (layout, selector) => {
  const chat = await openReady(app, layout);
  await exchange(chat, 'שלום, עולם!');
  const look = () =>
    chat.page.$eval('sis-fold', (fold) => {
      const { direction, textAlign, fontFamily } = getComputedStyle(
        fold.querySelector('p') ?? fold.lastElementChild,
      );
      return { direction, textAlign, fontFamily, label: getComputedStyle(fold).direction };
    });
  await expect.poll(() => chat.bubbles()).toEqual(['שלום, עולם!']);
  const plain = await look();
  await chat.addStyle(`${selector} { direction: rtl; text-align: right; font-family: monospace }`);
  // A style that the browser injects changes nothing in the page, so it is noticed when the pointer next moves.
  await chat.page.hover('sis-fold');
  await expect
    .poll(look)
    .toEqual({ direction: 'rtl', textAlign: 'right', fontFamily: 'monospace', label: 'rtl' });
  await screenshot(chat.page, `fold-rtl-${layout}`);
  await chat.page.evaluate(() => void document.adoptedStyleSheets.pop());
  await chat.page.hover(chat.selectors.editor);
  await expect.poll(look).toEqual(plain);
});
