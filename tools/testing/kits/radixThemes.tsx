import * as R from '@radix-ui/themes';
import type { ReactElement } from 'react';
import { packageFile } from '../cssTools.ts';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

function Page({ other }: Look): ReactElement {
  return (
    <>
      <R.Flex direction="column" gap="4">
        <R.Card>
          <R.Inset side="top" pb="current">
            <img src={picture(other)} alt="" style={{ display: 'block', width: '100%' }} />
          </R.Inset>
          <R.Flex gap="3" align="center" mb="2">
            <R.Avatar fallback="SP" color="red" radius="full" />
            <R.Heading size="3">Sample title</R.Heading>
            <R.Badge color="green">Paid</R.Badge>
          </R.Flex>
          <R.Text as="p" size="2" color="gray">
            {STORY}
          </R.Text>
        </R.Card>
        <R.Card>
          <R.Text as="p" size="2">
            Orders
          </R.Text>
          <R.Heading mb="2">{other ? '123' : '321'}</R.Heading>
          <R.Progress value={other ? 23 : 82} />
        </R.Card>
      </R.Flex>
      <R.Flex direction="column" gap="4">
        <R.Table.Root variant="surface">
          <R.Table.Body>
            {ROWS.map((row) => (
              <R.Table.Row key={row}>
                <R.Table.Cell>{row}</R.Table.Cell>
                <R.Table.Cell>{other ? '12.30' : '32.10'}</R.Table.Cell>
              </R.Table.Row>
            ))}
          </R.Table.Body>
        </R.Table.Root>
        <R.Callout.Root color="amber">
          <R.Callout.Text>A sample warning</R.Callout.Text>
        </R.Callout.Root>
      </R.Flex>
      <R.Card>
        <R.Flex direction="column" gap="4">
          <label htmlFor="name">
            <R.Text size="2">Name</R.Text>
            <R.TextField.Root id="name" defaultValue={other ? '123' : '321'} />
          </label>
          <R.Select.Root>
            <R.Select.Trigger placeholder={other ? '123' : '321'} />
          </R.Select.Root>
          <R.RadioGroup.Root defaultValue={other ? 'a' : 'b'}>
            <R.RadioGroup.Item value="a">Post</R.RadioGroup.Item>
            <R.RadioGroup.Item value="b">Pick up</R.RadioGroup.Item>
          </R.RadioGroup.Root>
          <R.Flex gap="2" align="center">
            <R.Checkbox defaultChecked={other} />
            <R.Text size="2">Send the news</R.Text>
          </R.Flex>
          <R.Flex gap="2" align="center">
            <R.Switch defaultChecked={other} />
            <R.Text size="2">Gift wrap</R.Text>
          </R.Flex>
          <R.Slider defaultValue={[other ? 30 : 70]} />
          <R.Button>Save</R.Button>
        </R.Flex>
      </R.Card>
    </>
  );
}

export const radixThemes: Kit = {
  Page,
  Provider: ({ dark, children }) => (
    <R.Theme appearance={dark ? 'dark' : 'light'}>{children}</R.Theme>
  ),
  css: () => packageFile('@radix-ui/themes/styles.css'),
};
