import { render } from 'preact';
import { browser } from 'wxt/browser';
import '@/components/base.css';
import { Popup } from '@/components/popup/popup';
import { followTab } from '@/lib/pages/follow-tab';

const tab = followTab();
// Needed before the click that opens the side panel, which cannot wait for it.
void browser.windows.getCurrent().then(({ id = browser.windows.WINDOW_ID_CURRENT }) => {
  render(<Popup tab={tab} windowId={id} />, document.body);
});
