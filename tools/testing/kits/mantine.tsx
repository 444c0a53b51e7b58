import * as M from '@mantine/core';
import type { ReactElement } from 'react';
import { packageFile } from '../cssTools.ts';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

function Page({ other }: Look): ReactElement {
  return (
    <>
      <M.Stack>
        <M.Card withBorder>
          <M.Card.Section>
            <M.Image src={picture(other)} h={90} alt="" />
          </M.Card.Section>
          <M.Group mt="md">
            <M.Avatar color="red">SP</M.Avatar>
            <M.Text fw={600}>Sample title</M.Text>
            <M.Badge color="pink">Sale</M.Badge>
          </M.Group>
          <M.Text size="sm" c="dimmed" my="sm">
            {STORY}
          </M.Text>
          <M.Progress value={other ? 23 : 82} />
        </M.Card>
        <M.Card bg="blue" c="white">
          <M.Text size="sm">Orders</M.Text>
          <M.Title order={2}>{other ? '123' : '321'}</M.Title>
        </M.Card>
      </M.Stack>
      <M.Stack>
        <M.Table
          striped
          data={{
            head: ['Product', 'Price'],
            body: ROWS.map((row) => [row, other ? '12.30' : '32.10']),
          }}
        />
        <M.Alert color="yellow" title="A sample warning" />
      </M.Stack>
      <M.Stack component="form">
        <M.TextInput label="Name" withAsterisk defaultValue={other ? '123' : '321'} />
        <M.Select label="Size" data={['123', '321']} defaultValue={other ? '123' : '321'} />
        <M.Radio.Group defaultValue={other ? 'a' : 'b'}>
          <M.Group>
            <M.Radio value="a" label="Post" />
            <M.Radio value="b" label="Pick up" />
          </M.Group>
        </M.Radio.Group>
        <M.Checkbox label="Send the news" defaultChecked={other} />
        <M.Switch label="Gift wrap" defaultChecked={other} />
        <M.Slider defaultValue={other ? 30 : 70} />
        <M.Button>Save</M.Button>
      </M.Stack>
    </>
  );
}

export const mantine: Kit = {
  Page,
  Provider: ({ dark, children }) => (
    <M.MantineProvider forceColorScheme={dark ? 'dark' : 'light'}>{children}</M.MantineProvider>
  ),
  css: () => packageFile('@mantine/core/styles.css'),
};
