import { campaignList } from './campaigns/list.js';
import { campaignPage } from './campaigns/page.js';
import { deviceList } from './devices/list.js';
import { devicePage } from './devices/page.js';
import { draftPage } from './draft/page.js';
import { isExpected } from './shell/api.js';
import { notify } from './shell/notices.js';
import { startRouter } from './shell/router.js';
import { startTheme } from './shell/theme.js';

// A failure that no page expects, such as a refused action, ends here.
addEventListener('unhandledrejection', (event) => {
  if (event.reason?.name !== 'AbortError') {
    notify(event.reason?.message);
  }
  if (isExpected(event.reason)) {
    event.preventDefault();
  }
});

startTheme();
startRouter({
  campaigns: (visit) => (visit.name ? campaignPage(visit) : campaignList(visit)),
  new: draftPage,
  devices: (visit) => (visit.name ? devicePage(visit) : deviceList(visit)),
});
