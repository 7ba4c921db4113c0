// Invented projects in the shapes of three site generators. Each lists its claims, and the first is the one cited.
import { join } from 'node:path';
import { ROOT } from '../support/bundle';
import { filesIn } from './support';

export const PROJECTS = {
  mdBook: {
    files: filesIn(join(ROOT, 'examples/pocketbox-book')),
    page: 'src/timers.md',
    claims: [
      'The alarm clock keeps counting in sleep mode, and wakes the processor within 16 cycles.',
      'The watchdog timer resets the console after 512 frames without a write.',
      'Writing to the divider register clears the whole prescaler.',
      'Noise | 8 Hz',
      'The speaker amplifier switches off after 30 seconds of silence.',
    ],
  },
  MkDocs: {
    files: {
      'mkdocs.yml':
        'site_name: Rain gauge\ndocs_dir: guide\nmarkdown_extensions: [admonition, footnotes, pymdownx.tabbed]\n',
      'README.md': 'The build takes 2 minutes. TODO: verify\n',
      'guide/index.md': `# The rain gauge

The bucket tips once for every 0.2 mm of rain.[^maker] The funnel heater draws 12 watts.[citation needed]

=== "Solar"

    !!! warning "Needs verification"

        The backup battery powers the logger for 40 days without sunlight.

=== "Mains"

    The adapter tolerates surges of 300 volts. FIXME: this may be out of date.

FIXME: write the chapter on snow.

!!! note "Unverified accounts"

    They cannot upload readings.

[^maker]: The maker's leaflet.
`,
    },
    page: 'guide/index.md',
    claims: [
      'The backup battery powers the logger for 40 days without sunlight.',
      'The funnel heater draws 12 watts.',
      'The adapter tolerates surges of 300 volts.',
    ],
  },
  Docusaurus: {
    files: {
      'website/docusaurus.config.js': "export default { title: 'Parcel queue' };\n",
      'website/docs/limits.mdx': `---
title: Limits
---

import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';

# Limits

<Tabs>
  <TabItem value="cloud" label="Cloud">
    A stalled worker loses its lease on a parcel after 90 seconds. {/* TODO: verify */}
  </TabItem>
</Tabs>

:::caution[Unverified]

The broker compacts its journal every 6 hours.

:::

{/* TODO: add a screenshot of the dashboard */}

Our tutorial builds a todo app. A todo: one parcel in the queue.
`,
    },
    page: 'website/docs/limits.mdx',
    claims: [
      'A stalled worker loses its lease on a parcel after 90 seconds.',
      'The broker compacts its journal every 6 hours.',
    ],
  },
};
