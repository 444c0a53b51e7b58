import type { Page } from 'playwright';
import type { Field } from '../../workshop/controls/fields.ts';
import { eventsOf, type ExportRequest, type Response } from '../../workshop/messages.ts';
import type { Channel, Preview } from '../../review/src/storybook/previewGlobals.ts';
import { UserError } from '../../review/src/UserError.ts';

declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const __STORYBOOK_PREVIEW__: Preview<{ fields: Field[] }>;

export interface Exporter {
  /** The names of the indicator's props. */
  props: string[];
  /** The file that the "Use it" panel would give. */
  make: (wanted: Omit<ExportRequest, 'name'>) => Promise<Buffer>;
}

/** Opens the Playground of the indicator `name`, in the Storybook at `url`. */
export async function openExporter(
  page: Page,
  url: string,
  name: string,
  theme: string,
): Promise<Exporter> {
  const storyId = `indicators-${name.toLowerCase()}--playground`;
  await page.goto(`${url}iframe.html?id=${storyId}&globals=theme:${theme}`);
  await page.locator('.frame').waitFor();
  const fields = await page.evaluate(
    async (id) => (await __STORYBOOK_PREVIEW__.loadStory({ storyId: id })).parameters.fields,
    storyId,
  );

  async function make(wanted: Omit<ExportRequest, 'name'>): Promise<Buffer> {
    const response = await page.evaluate(
      ([event, reply, question]) =>
        new Promise<Response<'exportFile'>>((resolve) => {
          __STORYBOOK_ADDONS_CHANNEL__.once(reply, resolve);
          __STORYBOOK_ADDONS_CHANNEL__.emit(event, question);
        }),
      [...eventsOf('exportFile'), { ...wanted, name }] as const,
    );
    if ('problem' in response) throw new UserError(`Nothing was written. ${response.problem}`);
    const read = async (address: string): Promise<Uint8Array> =>
      new Uint8Array(await (await fetch(address)).arrayBuffer());
    return Buffer.from(await page.evaluate(read, response.url));
  }
  return { props: fields.map((field) => field.name), make };
}
